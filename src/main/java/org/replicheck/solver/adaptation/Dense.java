package org.replicheck.solver.adaptation;

import java.util.Arrays;

/** Vectors and square matrices as plain arrays. */
final class Dense {
    /** Products of three entries must not overflow. */
    private static final double LARGEST_ENTRY = 1e100;

    private Dense() {}

    /** A copy of a matrix from outside, which must be square, with entries of a usable size. */
    static double[][] checkedCopy(double[][] matrix) {
        if (matrix.length == 0) {
            throw new IllegalArgumentException("the matrix has no rows");
        }
        for (int i = 0; i < matrix.length; i++) {
            if (matrix[i].length != matrix.length) {
                throw new IllegalArgumentException("row " + (i + 1) + " has " + matrix[i].length
                        + " entries, but a square matrix with " + matrix.length + " rows needs " + matrix.length);
            }
            for (int j = 0; j < matrix.length; j++) {
                if (!(Math.abs(matrix[i][j]) <= LARGEST_ENTRY)) {
                    throw new IllegalArgumentException("entry (" + (i + 1) + ", " + (j + 1) + ") is " + matrix[i][j]
                            + ", but entries must lie between -1e100 and 1e100");
                }
            }
        }
        return copy(matrix);
    }

    static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    static double[] times(double[][] matrix, double[] x) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> dot(matrix[i], x));
        return product;
    }

    /** Adds factor · x to the target. */
    static void add(double[] target, double factor, double[] x) {
        add(target, factor, x, 0, x.length);
    }

    /** The same, from one entry up to, but not including, another. */
    static void add(double[] target, double factor, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += factor * x[i];
        }
    }

    static double[] scaled(double factor, double[] x) {
        double[] product = new double[x.length];
        add(product, factor, x);
        return product;
    }

    static double largestMagnitude(double[] x) {
        double largest = 0;
        for (double entry : x) {
            if (Math.abs(entry) > largest) {
                largest = Math.abs(entry);
            }
        }
        return largest;
    }

    /** The power of two that brings the largest entry between 1 and 2. Multiplying by it rounds nothing. */
    static double unitScale(double[]... rows) {
        double largest = 0;
        for (double[] row : rows) {
            largest = Math.max(largest, largestMagnitude(row));
        }
        return largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    }
}
