package org.replicheck.solver.replicator;

import java.math.BigInteger;

/**
 * A column of {@code double}s, each with a bound on its distance from the exact number that it stands for.
 *
 * <p>A sign is reported only when the bound makes it certain. An overflow, or a pivot that may be zero, leaves an
 * infinite or NaN bound, and then no sign is certain.
 */
final class BoundedColumn {
    /** Twice the relative error of one rounding. */
    private static final double ROUNDING = 0x1p-52;

    /** Covers the dozen or fewer roundings made in computing a bound. */
    private static final double INFLATION = 1 + 0x1p-48;

    private static final int KEPT_BITS = 300;

    /** Covers underflow and the bits cut off in {@link #set}; it is large enough to keep bounds clear of subnormals. */
    private static final double FLOOR = 0x1p-300;

    private final double[] values;
    private final double[] errors;

    BoundedColumn(int size) {
        this(new double[size], new double[size]);
    }

    /** Works in the given arrays, not in copies. */
    BoundedColumn(double[] values, double[] errors) {
        this.values = values;
        this.errors = errors;
    }

    /** Sets an entry to integer / 2^bits. */
    void set(int row, BigInteger integer, int bits) {
        int cut = Math.max(0, bits - KEPT_BITS);
        values[row] = Math.scalb(integer.shiftRight(cut).doubleValue(), cut - bits);
        errors[row] = ROUNDING * Math.abs(values[row]) + 2 * FLOOR;
    }

    boolean isSurelyPositive(int row) {
        return values[row] > errors[row];
    }

    boolean isSurelyNegative(int row) {
        return -values[row] > errors[row];
    }

    /** Becomes the source column after a Gauss–Jordan step on an entry of the pivot column that is positive. */
    void pivot(BoundedColumn source, BoundedColumn pivotColumn, int pivotRow) {
        double factor = source.values[pivotRow] / pivotColumn.values[pivotRow];
        double factorError = pivotColumn.errorOfQuotient(factor, source.errors[pivotRow], pivotRow);
        subtract(source, factor, factorError, pivotColumn, values.length);
        values[pivotRow] = factor;
        errors[pivotRow] = factorError;
    }

    /** The same for a column of a symmetric matrix, kept only down to its diagonal entry, which is above the pivot. */
    void pivotSymmetric(BoundedColumn source, int diagonalRow, BoundedColumn pivotColumn, int pivotRow) {
        double factor = pivotColumn.values[diagonalRow] / pivotColumn.values[pivotRow];
        double factorError = pivotColumn.errorOfQuotient(factor, pivotColumn.errors[diagonalRow], pivotRow);
        subtract(source, factor, factorError, pivotColumn, diagonalRow + 1);
    }

    private double errorOfQuotient(double quotient, double dividendError, int divisorRow) {
        if (!isSurelyPositive(divisorRow)) {
            return Double.POSITIVE_INFINITY;
        }
        double size = Math.abs(quotient) + FLOOR;
        double inherited = (dividendError + size * errors[divisorRow]) / (values[divisorRow] - errors[divisorRow]);
        return (inherited + ROUNDING * size) * INFLATION + FLOOR;
    }

    private void subtract(BoundedColumn source, double factor, double factorError, BoundedColumn other, int rows) {
        double perValue = factorError + ROUNDING * Math.abs(factor);
        double perError = factorError + Math.abs(factor);
        for (int i = 0; i < rows; i++) {
            double difference = source.values[i] - factor * other.values[i];
            double inherited = source.errors[i] + perValue * Math.abs(other.values[i]) + perError * other.errors[i];
            values[i] = difference;
            errors[i] = (inherited + ROUNDING * Math.abs(difference)) * INFLATION + FLOOR;
        }
    }
}
