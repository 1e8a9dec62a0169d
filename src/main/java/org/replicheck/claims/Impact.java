package org.replicheck.claims;

/** How much an erratum matters, gravest first. */
public enum Impact implements Labelled {
    /** A theorem or conclusion that a reader may rely on is wrong. */
    RESULT,
    /** A formula, number or proof step is wrong, and the conclusions survive. */
    FORMULA,
    /** A careful reader repairs it unaided. */
    WORDING
}
