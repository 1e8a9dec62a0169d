package org.replicheck.solver.numerics;

import java.util.List;
import java.util.stream.Stream;

/**
 * Maximise (c, x) over x ≥ 0 under linear constraints, in exact arithmetic. Write a variable of either sign as the
 * difference of two.
 *
 * <p>A floating-point solver cannot tell an optimum of 0 from one of 10⁻²⁰, and a verdict may rest on that. This one
 * is meant for tens of variables and constraints.
 */
public final class LinearProgramme {
    /** What solving a programme shows. */
    public sealed interface Outcome {}

    /** A vertex of the feasible set at which the objective is greatest. */
    public record Optimum(ExactVector point, Rational value) implements Outcome {}

    /** No point meets all the constraints. */
    public record Infeasible() implements Outcome {}

    /** The objective has no upper bound on the feasible set. */
    public record Unbounded() implements Outcome {}

    private final ExactVector objective;

    /** Each is a row followed by its upper bound. */
    private final List<ExactVector> constraints;

    private LinearProgramme(ExactVector objective, List<ExactVector> constraints) {
        this.objective = objective;
        this.constraints = constraints;
    }

    public static LinearProgramme maximise(ExactVector objective) {
        return new LinearProgramme(objective, List.of());
    }

    /** This programme with (row, x) ≤ bound as well. */
    public LinearProgramme atMost(ExactVector row, Rational bound) {
        if (row.size() != objective.size()) {
            throw new IllegalArgumentException(
                    "a constraint has " + row.size() + " coefficients, but the objective has " + objective.size());
        }
        return new LinearProgramme(
                objective,
                Stream.concat(constraints.stream(), Stream.of(row.append(bound)))
                        .toList());
    }

    /** This programme with (row, x) ≥ bound as well. */
    public LinearProgramme atLeast(ExactVector row, Rational bound) {
        return atMost(row.negate(), bound.negate());
    }

    /** This programme with (row, x) = value as well. */
    public LinearProgramme equalTo(ExactVector row, Rational value) {
        return atMost(row, value).atLeast(row, value);
    }

    public Outcome solve() {
        Tableau tableau = new Tableau(objective, constraints);
        if (!tableau.reachFeasibleSet()) {
            return new Infeasible();
        }
        if (!tableau.reachOptimum()) {
            return new Unbounded();
        }
        ExactVector point = tableau.point();
        return new Optimum(point, objective.dot(point));
    }
}
