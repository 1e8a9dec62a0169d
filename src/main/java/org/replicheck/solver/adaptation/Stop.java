package org.replicheck.solver.adaptation;

import java.util.List;

/**
 * Why a run ended early.
 *
 * @param step the step that could not be taken; the run holds all those before it
 * @param cause the kind of failure
 * @param lostSpecies those whose shares that step would have taken to zero or below, indexed from 0
 * @param message the step, the cause and a way out, for people
 */
public record Stop(int step, Cause cause, List<Integer> lostSpecies, String message) {
    /** The ways in which a step can fail. */
    public enum Cause {
        /** The new equilibrium has a share that is not positive. */
        LEFT_SIMPLEX,

        /** The new matrix has no single equilibrium. */
        SINGULAR,

        /** A species was due to enter, but the mean fitness was not positive. */
        ENTRY_IMPOSSIBLE,

        /** The linear programme could not be solved. */
        UNSOLVED
    }

    public Stop {
        lostSpecies = List.copyOf(lostSpecies);
    }
}
