package org.replicheck.book.chapter1;

import java.util.Arrays;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.replicheck.harness.Games;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Ode;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.numerics.Spectrum;
import org.replicheck.solver.quasispecies.MutationSelection;

/** Selection with unsymmetric mutation among a few types, and the oracles that the checks of section 1.5 share. */
final class MutationCases {
    /** Wrightian fitnesses, probabilities from parent j to offspring i, and frequencies. */
    record EigenCase(ExactVector w, ExactMatrix q, ExactVector p) {
        ExactMatrix qw() {
            return q.times(ExactMatrix.diagonal(w));
        }

        MutationSelection model() {
            return MutationSelection.eigen(w, q);
        }

        @Override
        public String toString() {
            return "w = " + w + ", Q = (" + q + "), p = " + p;
        }
    }

    /** Malthusian fitnesses, rates from type j to type i with columns that sum to 0, and frequencies. */
    record CrowKimuraCase(ExactVector m, ExactMatrix mu, ExactVector p) {
        ExactMatrix growth() {
            return ExactMatrix.diagonal(m).plus(mu);
        }

        MutationSelection model() {
            return MutationSelection.crowKimura(m, mu);
        }

        @Override
        public String toString() {
            return "m = " + m + ", μ = (" + mu + "), p = " + p;
        }
    }

    private MutationCases() {}

    /** About half of the entries are 0. A cycle through all types and one loop make the matrix primitive. */
    static Arbitrary<ExactMatrix> primitiveMatrices(int size) {
        return Games.matrices(size, -4, 4)
                .map(a -> ExactMatrix.tabulate(
                        size,
                        size,
                        (i, j) -> a.get(i, j).max(Rational.ZERO).plus(i == (j + 1) % size || i + j == 0 ? 1 : 0)))
                .withoutEdgeCases();
    }

    /** QW is primitive, and p often lies on the boundary. */
    static Arbitrary<EigenCase> eigenCases() {
        return Games.sizes(2, 5)
                .flatMap(l -> Combinators.combine(Games.rates(l), primitiveMatrices(l), Games.points(l))
                        .as((w, flows, p) -> new EigenCase(w, withUnitColumnSums(flows), p)))
                .withoutEdgeCases();
    }

    /** Every type can be reached from every other, fitnesses have either sign, and p often lies on the boundary. */
    static Arbitrary<CrowKimuraCase> crowKimuraCases() {
        return Games.sizes(2, 5)
                .flatMap(l -> Combinators.combine(Games.vectors(l, -5, 5), primitiveMatrices(l), Games.points(l))
                        .as((m, flows, p) ->
                                new CrowKimuraCase(m, flows.minus(ExactMatrix.diagonal(columnSums(flows))), p)))
                .withoutEdgeCases();
    }

    static ExactVector columnSums(ExactMatrix a) {
        return ExactVector.tabulate(a.columnCount(), j -> a.column(j).sum());
    }

    static ExactMatrix withUnitColumnSums(ExactMatrix a) {
        return a.times(ExactMatrix.diagonal(columnSums(a).map(Rational::reciprocal)));
    }

    static double[] times(double[][] a, double[] x) {
        double[] product = new double[a.length];
        Arrays.setAll(product, i -> dot(a[i], x));
        return product;
    }

    static double[] scaled(double[] x, double factor) {
        double[] product = new double[x.length];
        Arrays.setAll(product, i -> factor * x[i]);
        return product;
    }

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** Iterates (1.28), p ↦ QWp/(w, p). */
    static double[] afterGenerations(double[][] qw, double[] w, double[] start, int generations) {
        double[] p = start;
        for (int t = 0; t < generations; t++) {
            p = scaled(times(qw, p), 1 / dot(w, p));
        }
        return p;
    }

    /** Integrates ṗ = Ap − (fitness, p)p, which is (1.29) for A = M + 𝓜 and (1.30) for A = QW. */
    static double[] afterTime(ExactMatrix growth, ExactVector fitness, ExactVector start, double time) {
        double[][] a = growth.toDoubles();
        double[] f = fitness.toDoubles();
        double[] ones = ExactVector.ones(f.length).toDoubles();
        return Ode.of(p -> {
                    // Dividing by Σp = 1 keeps rounding from growing off the simplex when the mean is negative.
                    double mean = dot(f, p) / dot(ones, p);
                    double[] velocity = times(a, p);
                    Arrays.setAll(velocity, i -> velocity[i] - mean * p[i]);
                    return velocity;
                })
                .withTolerance(1e-12, 1e-12)
                .at(start.toDoubles(), time);
    }

    /**
     * The eigenvector with sum 1 for a simple real eigenvalue, by one exact solve at a shift beside it. Nothing in the
     * method favours positive entries.
     */
    static ExactVector eigenvector(ExactMatrix a, double eigenvalue) {
        int size = a.rowCount();
        Rational shift = Rational.exactly(eigenvalue).plus(Rational.of(1, 1L << 55));
        return a.minus(ExactMatrix.identity(size).times(shift))
                .solve(ExactVector.ones(size))
                .orElseThrow()
                .normalised();
    }

    /** The largest real part of an eigenvalue, from the exact characteristic polynomial. */
    static double leadingEigenvalue(ExactMatrix a) {
        return Spectrum.of(a).get(a.rowCount() - 1).re();
    }
}
