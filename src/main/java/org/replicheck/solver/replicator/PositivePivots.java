package org.replicheck.solver.replicator;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Bareiss's Gauss–Jordan elimination down the diagonal of an integer matrix, for as long as the pivots are positive.
 *
 * <p>The pivots are the leading minors, so on a symmetric matrix this is Sylvester's test of positive definiteness. The
 * work is done in {@code long}s with 128-bit products, and is begun again in {@link BigInteger}s if a minor outgrows
 * them. A search for ESS confirms tens of thousands of small systems, for which general fractions are too slow.
 */
final class PositivePivots {
    private PositivePivots() {}

    /**
     * The columns after the first {@code steps}, once those have been reduced to unit vectors, times the last pivot.
     * Below the pivot rows that is a positive multiple of the Schur complement. Empty if a pivot is not positive.
     */
    static Optional<BigInteger[][]> eliminate(BigInteger[][] matrix, int steps) {
        try {
            return inLongs(matrix, steps);
        } catch (ArithmeticException overflow) {
            return inBigIntegers(matrix, steps);
        }
    }

    private static Optional<BigInteger[][]> inLongs(BigInteger[][] matrix, int steps) {
        long[][] rows = new long[matrix.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new long[matrix[i].length];
            for (int j = 0; j < rows[i].length; j++) {
                rows[i][j] = matrix[i][j].longValueExact();
            }
        }
        long previous = 1;
        for (int step = 0; step < steps; step++) {
            long[] pivotRow = rows[step];
            long pivot = pivotRow[step];
            if (pivot <= 0) {
                return Optional.empty();
            }
            ExactDivisor divisor = new ExactDivisor(previous);
            for (int i = 0; i < rows.length; i++) {
                long[] row = rows[i];
                for (int j = step + 1; i != step && j < row.length; j++) {
                    row[j] = divisor.divideDifference(row[j], pivot, row[step], pivotRow[j]);
                }
            }
            previous = pivot;
        }
        return Optional.of(trailingColumns(matrix, steps, (i, j) -> BigInteger.valueOf(rows[i][j])));
    }

    private static Optional<BigInteger[][]> inBigIntegers(BigInteger[][] matrix, int steps) {
        BigInteger[][] rows = trailingColumns(matrix, 0, (i, j) -> matrix[i][j]);
        BigInteger previous = BigInteger.ONE;
        for (int step = 0; step < steps; step++) {
            BigInteger[] pivotRow = rows[step];
            BigInteger pivot = pivotRow[step];
            if (pivot.signum() <= 0) {
                return Optional.empty();
            }
            for (int i = 0; i < rows.length; i++) {
                BigInteger[] row = rows[i];
                for (int j = step + 1; i != step && j < row.length; j++) {
                    row[j] = row[j].multiply(pivot)
                            .subtract(row[step].multiply(pivotRow[j]))
                            .divide(previous);
                }
            }
            previous = pivot;
        }
        return Optional.of(trailingColumns(matrix, steps, (i, j) -> rows[i][j]));
    }

    private static BigInteger[][] trailingColumns(BigInteger[][] shape, int first, Entry entry) {
        int width = shape.length == 0 ? 0 : shape[0].length - first;
        return tabulate(shape.length, width, (i, j) -> entry.at(i, first + j));
    }

    static BigInteger[][] tabulate(int rowCount, int columnCount, Entry entry) {
        BigInteger[][] matrix = new BigInteger[rowCount][columnCount];
        for (int i = 0; i < rowCount; i++) {
            for (int j = 0; j < columnCount; j++) {
                matrix[i][j] = entry.at(i, j);
            }
        }
        return matrix;
    }

    /** The entry in row i and column j. */
    @FunctionalInterface
    interface Entry {
        BigInteger at(int i, int j);
    }

    /** A positive divisor that leaves no remainder, so that dividing is multiplying by its inverse modulo 2⁶⁴. */
    private static final class ExactDivisor {
        private final long divisor;
        private final int twos;
        private final long inverseOfOddPart;

        ExactDivisor(long divisor) {
            this.divisor = divisor;
            this.twos = Long.numberOfTrailingZeros(divisor);
            long odd = divisor >> twos;
            // An odd number is its own inverse modulo 8, and each Newton step doubles the number of correct bits.
            long inverse = odd;
            while (inverse * odd != 1) {
                inverse *= 2 - odd * inverse;
            }
            this.inverseOfOddPart = inverse;
        }

        /** (ab − cd) / divisor; an {@link ArithmeticException} if that does not fit a {@code long}. */
        long divideDifference(long a, long b, long c, long d) {
            long low = a * b - c * d;
            long borrow = Long.compareUnsigned(a * b, c * d) < 0 ? 1 : 0;
            long high = Math.multiplyHigh(a, b) - Math.multiplyHigh(c, d) - borrow;
            long shifted = twos == 0 ? low : (low >>> twos) | (high << (Long.SIZE - twos));
            long quotient = shifted * inverseOfOddPart;
            if (Math.multiplyHigh(quotient, divisor) != high) {
                throw new ArithmeticException("long overflow");
            }
            return quotient;
        }
    }
}
