package org.replicheck.solver.quasispecies;

import java.util.Optional;
import org.replicheck.solver.numerics.ComputationException;

/**
 * A square matrix A that vanishes beyond some distance from its diagonal and is non-negative off it.
 *
 * <p>A shift σ exceeds the leading eigenvalue exactly when elimination on σE − A meets only positive pivots. The
 * factors then solve a system with a positive right side by adding positive terms, which keeps the tiny entries of the
 * solution right in relative terms. Library solvers exchange rows, and lose both properties.
 */
final class BandMatrix {
    /** The entry in row i and column j. */
    @FunctionalInterface
    interface Entry {
        double at(int i, int j);
    }

    private static final int MOST_ITERATIONS = 500;
    private static final double SETTLED = 1e-12;

    private final int width;
    private final double[][] rows;

    /** Asks only for the entries with |i − j| ≤ width. */
    BandMatrix(int size, int width, Entry entry) {
        this.width = width;
        rows = new double[size][];
        for (int i = 0; i < size; i++) {
            int first = first(i);
            rows[i] = new double[last(i) - first + 1];
            for (int j = 0; j < rows[i].length; j++) {
                rows[i][j] = entry.at(i, first + j);
            }
        }
    }

    private int first(int row) {
        return Math.max(0, row - width);
    }

    private int last(int row) {
        return Math.min(rows.length - 1, row + width);
    }

    double get(int i, int j) {
        return rows[i][j - first(i)];
    }

    void multiply(double[] x, double[] product) {
        for (int i = 0; i < rows.length; i++) {
            product[i] = partOfRow(i, first(i), last(i), x);
        }
    }

    private double partOfRow(int i, int from, int to, double[] x) {
        double[] row = rows[i];
        int first = first(i);
        double sum = 0;
        for (int j = from; j <= to; j++) {
            sum += row[j - first] * x[j];
        }
        return sum;
    }

    /** The inverse of shift·E − A, if the shift exceeds the leading eigenvalue. */
    Optional<Resolvent> resolvent(double shift) {
        // Holds the pivots, and the other entries of L and U with their signs reversed.
        BandMatrix factors = new BandMatrix(rows.length, width, (i, j) -> i == j ? get(i, j) - shift : get(i, j));
        for (int k = 0; k < rows.length; k++) {
            double pivot = -factors.get(k, k);
            if (!(pivot > 0)) {
                return Optional.empty();
            }
            factors.rows[k][k - first(k)] = pivot;
            for (int i = k + 1; i <= last(k); i++) {
                factors.eliminate(i, k, pivot);
            }
        }
        return Optional.of(new Resolvent(shift, factors));
    }

    private void eliminate(int i, int k, double pivot) {
        double[] target = rows[i];
        double[] source = rows[k];
        int targetFirst = first(i);
        int sourceFirst = first(k);
        double multiplier = target[k - targetFirst] / pivot;
        target[k - targetFirst] = multiplier;
        // Skips the products that would underflow, which are slow.
        double smallest = Double.MIN_NORMAL / multiplier;
        int last = last(k);
        while (last > k && source[last - sourceFirst] < smallest) {
            last--;
        }
        for (int j = k + 1; j <= last; j++) {
            target[j - targetFirst] += multiplier * source[j - sourceFirst];
        }
    }

    /** The resolvent at a shift within rounding of the leading eigenvalue, which is found by bisection. */
    Resolvent resolventAtLeadingEigenvalue() {
        double low = Double.NEGATIVE_INFINITY;
        double size = 0;
        for (int i = 0; i < rows.length; i++) {
            low = Math.max(low, get(i, i));
            size = Math.max(size, Vectors.sum(rows[i]) - get(i, i) + Math.abs(get(i, i)));
        }
        Resolvent above = resolvent(size > 0 ? 2 * size : Double.MIN_NORMAL)
                .orElseThrow(() -> new ComputationException("the matrix has entries too large for double precision"));
        while (above.shift - low > 2 * Math.ulp(size)) {
            double middle = (low + above.shift) / 2;
            Optional<Resolvent> closer = resolvent(middle);
            if (closer.isPresent()) {
                above = closer.get();
            } else {
                low = middle;
            }
        }
        return above;
    }

    /** The inverse of shift·E − A, a non-negative matrix. */
    record Resolvent(double shift, BandMatrix factors) {
        /** The product with a non-negative vector, scaled to sum 1. */
        double[] step(double[] vector) {
            double[] x = vector.clone();
            for (int i = 0; i < x.length; i++) {
                x[i] += factors.partOfRow(i, factors.first(i), i - 1, x);
            }
            for (int i = x.length - 1; i >= 0; i--) {
                x[i] = (x[i] + factors.partOfRow(i, i + 1, factors.last(i), x)) / factors.get(i, i);
            }
            return Vectors.toFrequencies(x);
        }

        /**
         * The leading eigenvector of A with sum 1, by inverse iteration until every entry has settled.
         *
         * @param mirrored whether the eigenvector is known to read the same in reverse
         */
        double[] leadingVector(double[] start, boolean mirrored) {
            double[] vector = start;
            for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
                double[] next = step(vector);
                if (mirrored) {
                    Vectors.addMirrorImage(next);
                    Vectors.toFrequencies(next);
                }
                if (Vectors.relativeChange(vector, next) <= SETTLED) {
                    return next;
                }
                vector = next;
            }
            throw new ComputationException("the equilibrium frequencies did not settle in " + MOST_ITERATIONS
                    + " steps; a second quasispecies is almost as fit as the leading one");
        }
    }
}
