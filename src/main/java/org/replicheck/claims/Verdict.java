package org.replicheck.claims;

/** What we found. {@link VerdictRules} says what evidence each verdict needs. */
public enum Verdict implements Labelled {
    HOLDS,
    MISPRINT,
    NEEDS_CONDITION,
    REFUTED,
    VACUOUS,
    NOT_REPRODUCED,
    UNDERSPECIFIED,
    OPEN;

    /** Whether we say that the book is wrong here. */
    public boolean isErratum() {
        return this == MISPRINT || this == NEEDS_CONDITION || this == REFUTED || this == VACUOUS;
    }

    /** Whether this is a question for the authors, and no accusation. */
    public boolean isQuestion() {
        return this != HOLDS && !isErratum();
    }
}
