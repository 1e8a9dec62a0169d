package org.replicheck.claims;

/** What sort of assertion a claim is. */
public enum Kind implements Labelled {
    THEOREM,
    FORMULA,
    EXAMPLE,
    FIGURE,
    NUMBER,
    REMARK,
    PROOF_STEP
}
