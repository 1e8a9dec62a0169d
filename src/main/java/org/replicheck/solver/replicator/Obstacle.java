package org.replicheck.solver.replicator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** A fact that rules out permanence. */
public sealed interface Obstacle {
    /** The fact, as a clause for people: species count from 1. */
    String reason();

    /** The time averages of a permanent system tend to an interior rest point, and there is none. */
    record NoInteriorRestPoint() implements Obstacle {
        @Override
        public String reason() {
            return "there is no interior rest point";
        }
    }

    /** Interior rest points come arbitrarily near the boundary. */
    record InteriorContinuum(RestSet restSet) implements Obstacle {
        @Override
        public String reason() {
            return "a continuum of interior rest points reaches the boundary";
        }
    }

    /** Every absent species has a negative invasion rate, so the point's stable manifold meets the interior. */
    record AttractingBoundaryPoint(ExactVector point) implements Obstacle {
        @Override
        public String reason() {
            return "the boundary rest point " + point
                    + " attracts interior orbits: every absent species declines there";
        }
    }

    /**
     * Interior orbits pass the faces of these rest points in turn, ever nearer to the boundary.
     *
     * @param restPoints in the order of the visits; each can be invaded by one species only
     */
    record AttractingBoundaryCycle(List<ExactVector> restPoints) implements Obstacle {
        public AttractingBoundaryCycle {
            restPoints = List.copyOf(restPoints);
        }

        @Override
        public String reason() {
            return "a boundary cycle attracts interior orbits, through the species "
                    + restPoints.stream()
                            .map(point -> point.support().stream()
                                    .map(i -> Integer.toString(i + 1))
                                    .collect(joining(", ", "{", "}")))
                            .collect(joining(" → "));
        }
    }

    /**
     * A permanent flow shrinks volume in the coordinates ln(uᵢ/uₙ), where its divergence is Σaᵢᵢuᵢ − (u, Au). Along an
     * orbit that stays off the boundary, the mean of this is its value at the interior rest point, which is the trace of
     * the Jacobian there. Here that trace is not negative.
     */
    record NoContraction(Rational trace) implements Obstacle {
        @Override
        public String reason() {
            return "the eigenvalues at the interior rest point sum to " + trace
                    + ", and permanence needs a negative sum";
        }
    }
}
