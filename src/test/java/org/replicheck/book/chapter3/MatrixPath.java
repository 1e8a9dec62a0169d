package org.replicheck.book.chapter3;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.replicheck.harness.Derivatives;
import org.replicheck.harness.Games;
import org.replicheck.solver.adaptation.Equilibrium;
import org.replicheck.solver.adaptation.Variation;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.Models;

/** The matrices A + τA′ + τ²A″/2, where A is invertible and has one interior equilibrium. All in exact arithmetic. */
record MatrixPath(ExactMatrix a, ExactMatrix velocity, ExactMatrix acceleration, ExactVector u) {
    /** The equilibrium u of A is solved for once, since nearly every formula needs it. */
    MatrixPath(ExactMatrix a, ExactMatrix velocity, ExactMatrix acceleration) {
        this(a, velocity, acceleration, equilibrium(a));
    }

    /**
     * A is 25 times a cycle plus entries of at most 5, which keeps its equilibrium equations well conditioned. Its rows
     * are then shifted to give an uneven equilibrium, and a mean fitness of either sign.
     */
    static Arbitrary<MatrixPath> all() {
        return Games.sizes(2, 4)
                .flatMap(n -> Combinators.combine(
                                Games.matrices(n, -5, 5).list().ofSize(3),
                                Games.interiorPoints(n),
                                Arbitraries.of(-7, -3, 2, 5, 9))
                        .as((matrices, u, f) -> {
                            ExactMatrix base = matrices.get(0).plus(cycle(n).times(Rational.of(25)));
                            return new MatrixPath(
                                    Games.restingAt(base, u, Rational.of(f)).payoffs(),
                                    matrices.get(1),
                                    matrices.get(2));
                        }))
                .withoutEdgeCases();
    }

    static MatrixPath straight(ExactMatrix a, ExactMatrix velocity) {
        return new MatrixPath(a, velocity, a.times(Rational.ZERO));
    }

    static ExactMatrix cycle(int n) {
        return Models.hypercycle(n).payoffs();
    }

    static ExactVector equilibrium(ExactMatrix a) {
        return Game.of(a).interiorRestPoint().orElseThrow();
    }

    static Rational equilibriumFitness(ExactMatrix a) {
        return a.form(equilibrium(a));
    }

    ExactVector ones() {
        return ExactVector.ones(a.rowCount());
    }

    Rational f() {
        return a.form(u);
    }

    /** The solution of (3.10), Aᵀv = I. */
    ExactVector v() {
        return a.transpose().solve(ones()).orElseThrow();
    }

    ExactMatrix inverse() {
        return a.inverse().orElseThrow();
    }

    ExactMatrix at(Rational tau) {
        return a.plus(velocity.times(tau)).plus(acceleration.times(tau.pow(2).over(2)));
    }

    /** The same path with a multiple of A taken from A′, so that f′ = 0. Scaling A by 1 + τ gives f′ = f. */
    MatrixPath stationary() {
        return new MatrixPath(a, velocity.minus(a.times(fitnessRate().over(f()))), acceleration);
    }

    /** f′(0), by Cramer's rule: f is a quotient of two determinants, each a polynomial in τ. */
    Rational fitnessRate() {
        int n = a.rowCount();
        Function<ExactVector, ExactMatrix> matrix = tau -> a.plus(velocity.times(tau.get(0)));
        return Derivatives.upToDegree(n)
                .ratesOfQuotient(
                        tau -> ExactVector.of(matrix.apply(tau).determinant()),
                        tau -> bordered(matrix.apply(tau)).determinant(),
                        ExactVector.of(0),
                        ExactVector.of(1))
                .get(0);
    }

    /** The solver's derivatives, which use neither A⁻¹ nor the adjoint vector. */
    Variation variation() {
        return Equilibrium.of(a.toDoubles()).along(velocity.toDoubles(), acceleration.toDoubles());
    }

    /** The matrix of the equations Au − fI = 0, Σu = 1. */
    private ExactMatrix bordered(ExactMatrix matrix) {
        List<ExactVector> rows = new ArrayList<>();
        matrix.rows().forEach(row -> rows.add(row.append(Rational.of(-1))));
        rows.add(ones().append(Rational.ZERO));
        return ExactMatrix.ofRows(rows);
    }

    @Override
    public String toString() {
        return "A = (" + a + "), A′ = (" + velocity + "), A″ = (" + acceleration + ")";
    }
}
