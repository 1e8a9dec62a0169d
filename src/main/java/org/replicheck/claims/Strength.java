package org.replicheck.claims;

/** What kind of evidence decides a verdict. */
public enum Strength implements Labelled {
    /** Decided in rational arithmetic. */
    EXACT,
    /** Survived generated cases, which is no proof even if each case was exact. */
    SAMPLED,
    /** Decided in floating point. */
    NUMERICAL,
    /** No computation can touch the claim: the verdict is a model's reading of the text. */
    READING
}
