package org.replicheck.solver.replicator;

import org.replicheck.solver.numerics.ExactVector;

/**
 * Whether there is one δ > 0 such that, from every interior start, all shares end up above δ. No known test decides all
 * cases. A yes or a no rests on exact arithmetic, never on a simulation.
 */
public sealed interface Permanence {
    /** The grounds for the answer, as a clause for people: species count from 1. */
    String reason();

    /**
     * Permanent by Jansen's sufficient condition: (weights, Aw) > (w, Aw) at every boundary rest point w.
     *
     * @param weights a point inside the simplex
     */
    record Certified(ExactVector weights) implements Permanence {
        @Override
        public String reason() {
            return "with the weights " + weights + ", the mean growth rate is positive at every boundary rest point";
        }
    }

    /** Not permanent. */
    record Excluded(Obstacle obstacle) implements Permanence {
        @Override
        public String reason() {
            return obstacle.reason();
        }
    }

    /** No certificate exists, and no obstacle was found. The system may be permanent or not. */
    record Undecided() implements Permanence {
        @Override
        public String reason() {
            return "no weights certify permanence, and no obstacle to it was found";
        }
    }
}
