package org.replicheck.solver.quasispecies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ComputationException;

/**
 * The leading eigenpair of a symmetric, non-negative matrix that is known only through its products, by the method of
 * Lanczos (Parlett, <i>The Symmetric Eigenvalue Problem</i>, chapter 13). The steps needed grow as the inverse square
 * root of the spectral gap, and one close rival costs little, so it does not stall at an error threshold.
 *
 * <p>The basis is not reorthogonalised: it stays good until the first pair converges, and only that pair is wanted. A
 * basis too large to keep is generated twice, so memory is a handful of vectors.
 */
final class Lanczos {
    /** A matrix, as the map from x to its product. */
    @FunctionalInterface
    interface Operator {
        void multiply(double[] x, double[] product);
    }

    private static final double AIM = 1e-14;
    private static final double ACCEPTED_RESIDUAL = 2e-14;

    /** Once a pair has converged, a copy of it appears and the residual rises again; a long run can miss the dip. */
    private static final double FIRST_AIM = 1e-11;

    private static final int MOST_STEPS = 3000;
    private static final int MOST_RESTARTS = 6;
    private static final long MOST_KEPT_ENTRIES = 1 << 23;

    /** At this relative gap an accepted residual still leaves six digits of the vector. */
    private static final double SAFE_GAP = 2e-8;

    private static final double AGREEMENT = 1e-6;

    private final Operator matrix;
    private final boolean mirrored;
    private final long mostKeptEntries;
    private final double scale;
    private final double[] vector;
    private final double value;

    /** @param mirrored whether the eigenvector is known to read the same in reverse */
    Lanczos(int size, Operator matrix, boolean mirrored) {
        this(size, matrix, mirrored, MOST_KEPT_ENTRIES);
    }

    Lanczos(int size, Operator matrix, boolean mirrored, long mostKeptEntries) {
        this.matrix = matrix;
        this.mostKeptEntries = mostKeptEntries;
        this.mirrored = mirrored;
        double[] start = new double[size];
        Arrays.fill(start, 1);
        double[] product = new double[size];
        matrix.multiply(start, product);
        scale = product[Vectors.indexOfLargest(product)];
        if (scale < Vectors.NEGLIGIBLE) {
            throw new ComputationException("the population dies out: its growth factor is 0 in double precision");
        }
        vector = converge(start);
        matrix.multiply(vector, product);
        value = Vectors.dot(vector, product);
    }

    double value() {
        return value;
    }

    /** Of unit length, and accurate relative to that length: its tiny entries are noise. Not a copy. */
    double[] vector() {
        return vector;
    }

    /**
     * Refuses a vector that may be a mixture of two with nearly equal eigenvalues, which no residual reveals. Unless
     * the gap is known to be wide, a second run from a disturbed start must arrive at the same vector.
     *
     * @param leastShare entries of at least this share of the largest must each agree to six digits of their own
     */
    void requireIsolated(double boundOnSecondEigenvalue, double leastShare) {
        if (value - boundOnSecondEigenvalue > SAFE_GAP / leastShare * value) {
            return;
        }
        Random random = new Random(1);
        double[] start = new double[vector.length];
        Arrays.setAll(start, i -> vector[i] * (0.5 + random.nextDouble()));
        double[] difference = converge(start);
        Vectors.addMultiple(difference, -1, vector);
        double least = leastShare * vector[Vectors.indexOfLargest(vector)];
        if (Vectors.norm(difference) > AGREEMENT
                || IntStream.range(0, vector.length)
                        .anyMatch(i -> vector[i] >= least && Math.abs(difference[i]) > AGREEMENT * vector[i])) {
            throw LeadingEigenpair.unresolved();
        }
    }

    /** Overwrites its argument with the eigenvector. */
    private double[] converge(double[] x) {
        for (int restart = 0; restart <= MOST_RESTARTS; restart++) {
            if (mirrored) {
                Vectors.addMirrorImage(x);
            }
            Vectors.divide(x, Math.copySign(Vectors.norm(x), Vectors.sum(x)));
            if (!improve(x, restart == 0 ? FIRST_AIM : AIM)) {
                return x;
            }
        }
        throw new ComputationException("the leading eigenvalue did not converge in " + MOST_RESTARTS + " runs of up to "
                + MOST_STEPS + " Lanczos steps");
    }

    /** Replaces x by the best vector of its Krylov space, or returns false if x is good enough as it is. */
    private boolean improve(double[] x, double aim) {
        Basis basis = new Basis(x);
        List<double[]> kept = new ArrayList<>();
        double[] diagonal = new double[MOST_STEPS];
        double[] beside = new double[MOST_STEPS];
        double[] weights = {1};
        int nextLook = 2;
        for (int steps = 1; steps <= MOST_STEPS; steps++) {
            if ((long) steps * x.length <= mostKeptEntries) {
                kept.add(basis.current.clone());
            }
            basis.advance();
            diagonal[steps - 1] = basis.alpha;
            beside[steps - 1] = basis.beta;
            if (steps == 1 && basis.beta <= ACCEPTED_RESIDUAL * basis.alpha) {
                return false;
            }
            // A nearly exhausted space is looked at at once: its next vector would be rounding noise.
            if (steps >= nextLook || steps == MOST_STEPS || basis.beta < 1e-6) {
                nextLook = steps + 1 + steps / 16;
                BandMatrix.Resolvent projected = new BandMatrix(
                                steps, 1, (i, j) -> i == j ? diagonal[i] : beside[Math.min(i, j)])
                        .resolventAtLeadingEigenvalue();
                double[] first = new double[steps];
                first[0] = 1;
                weights = projected.step(projected.step(first));
                if (basis.beta * weights[steps - 1] <= aim * projected.shift() * Vectors.norm(weights)) {
                    break;
                }
            }
        }
        combine(weights, kept, x);
        return true;
    }

    private void combine(double[] weights, List<double[]> kept, double[] x) {
        if (kept.size() >= weights.length) {
            Arrays.fill(x, 0);
            for (int k = 0; k < weights.length; k++) {
                Vectors.addMultiple(x, weights[k], kept.get(k));
            }
            return;
        }
        kept.clear();
        Basis again = new Basis(x);
        Arrays.fill(x, 0);
        for (int k = 0; k < weights.length; k++) {
            if (k > 0) {
                again.advance();
            }
            Vectors.addMultiple(x, weights[k], again.current);
        }
    }

    /** The three-term recurrence β·next = A·current − α·current − β'·previous, for A divided by its scale. */
    private final class Basis {
        private double[] previous;
        private double[] current;
        private double[] next;
        private double alpha;
        private double beta;

        Basis(double[] start) {
            previous = new double[start.length];
            current = start.clone();
            next = new double[start.length];
        }

        void advance() {
            matrix.multiply(current, next);
            Vectors.divide(next, scale);
            Vectors.addMultiple(next, -beta, previous);
            alpha = Vectors.dot(next, current);
            Vectors.addMultiple(next, -alpha, current);
            beta = Vectors.norm(next);
            double[] spare = previous;
            previous = current;
            current = Vectors.divide(next, beta);
            next = spare;
        }
    }
}
