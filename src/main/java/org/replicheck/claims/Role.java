package org.replicheck.claims;

/** What a check asserts. */
public enum Role implements Labelled {
    /** What the book says, errors included. */
    AS_PRINTED,
    /** Our correction. */
    CORRECTED,
    /** A near miss, whose falsification shows that the oracle can tell right from wrong. */
    CONTROL
}
