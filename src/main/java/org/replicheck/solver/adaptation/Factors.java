package org.replicheck.solver.adaptation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The factors PM = LU of a square matrix, with partial pivoting. EJML finds the same factors, but takes over twice as
 * long at 100 rows, and cannot solve the transposed system from them.
 */
final class Factors {
    /** A smaller pivot, in a matrix scaled to 1, leaves fewer than four digits of the solution. */
    private static final double SMALLEST_PIVOT = 1e-12;

    private static final int BLOCK = 4;

    /**
     * L below the diagonal, U on and above it. Until an entry is finished, it holds the sum of the products lᵢₘuₘⱼ over
     * the whole blocks of pivots so far.
     */
    private final double[][] rows;

    private final int[] rowOrder;

    private Factors(int n) {
        rows = new double[n][];
        Arrays.setAll(rows, i -> new double[n]);
        rowOrder = IntStream.range(0, n).toArray();
    }

    /** The largest entries of the matrix must be about 1. Empty if it is singular to working precision. */
    static Optional<Factors> of(double[][] matrix) {
        int n = matrix.length;
        Factors factors = new Factors(n);
        for (int k = 0; k < n; k++) {
            factors.exchange(k, factors.finishColumn(k, matrix));
            if (Math.abs(factors.rows[k][k]) < SMALLEST_PIVOT) {
                return Optional.empty();
            }
            factors.finishRow(k, matrix);
            factors.eliminate(k);
        }
        return Optional.of(factors);
    }

    /** Returns the row of the largest entry from the diagonal down. */
    private int finishColumn(int k, double[][] matrix) {
        int best = k;
        double largest = 0;
        for (int i = k; i < rows.length; i++) {
            double[] row = rows[i];
            double sum = row[k];
            for (int m = k - k % BLOCK; m < k; m++) {
                sum += row[m] * rows[m][k];
            }
            row[k] = matrix[rowOrder[i]][k] - sum;
            if (Math.abs(row[k]) > largest) {
                largest = Math.abs(row[k]);
                best = i;
            }
        }
        return best;
    }

    private void exchange(int k, int other) {
        double[] row = rows[other];
        rows[other] = rows[k];
        rows[k] = row;
        int origin = rowOrder[other];
        rowOrder[other] = rowOrder[k];
        rowOrder[k] = origin;
    }

    private void finishRow(int k, double[][] matrix) {
        double[] row = rows[k];
        for (int m = k - k % BLOCK; m < k; m++) {
            Dense.add(row, row[m], rows[m], k + 1, row.length);
        }
        double[] given = matrix[rowOrder[k]];
        for (int j = k + 1; j < row.length; j++) {
            row[j] = given[j] - row[j];
        }
    }

    private void eliminate(int k) {
        double pivot = rows[k][k];
        for (int i = k + 1; i < rows.length; i++) {
            rows[i][k] /= pivot;
        }
        if ((k + 1) % BLOCK == 0) {
            for (int i = k + 1; i < rows.length; i++) {
                addBlock(rows[i], k + 1 - BLOCK);
            }
        }
    }

    /** Adds the products of a block's four pivots in one pass, which the JVM turns into vector instructions. */
    private void addBlock(double[] row, int first) {
        double a = row[first];
        double b = row[first + 1];
        double c = row[first + 2];
        double d = row[first + 3];
        double[] p = rows[first];
        double[] q = rows[first + 1];
        double[] r = rows[first + 2];
        double[] s = rows[first + 3];
        for (int j = first + BLOCK; j < row.length; j++) {
            row[j] = row[j] + a * p[j] + b * q[j] + c * r[j] + d * s[j];
        }
    }

    /** The x with Mx = b. */
    double[] solve(double[] b) {
        int n = rows.length;
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            x[i] = remainder(b[rowOrder[i]], rows[i], x, 0, i);
        }
        for (int i = n - 1; i >= 0; i--) {
            x[i] = remainder(x[i], rows[i], x, i + 1, n) / rows[i][i];
        }
        return x;
    }

    private static double remainder(double total, double[] row, double[] x, int from, int to) {
        double left = total;
        for (int j = from; j < to; j++) {
            left -= row[j] * x[j];
        }
        return left;
    }

    /** The x with Mᵀx = b. */
    double[] solveTransposed(double[] b) {
        int n = rows.length;
        double[] z = b.clone();
        for (int i = 0; i < n; i++) {
            z[i] /= rows[i][i];
            Dense.add(z, -z[i], rows[i], i + 1, n);
        }
        double[] x = new double[n];
        for (int i = n - 1; i >= 0; i--) {
            x[rowOrder[i]] = z[i];
            Dense.add(z, -z[i], rows[i], 0, i);
        }
        return x;
    }
}
