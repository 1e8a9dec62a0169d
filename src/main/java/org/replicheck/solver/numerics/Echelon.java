package org.replicheck.solver.numerics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The reduced row echelon form of a linear system, by Bareiss's fraction-free Gauss–Jordan elimination.
 *
 * <p>Commons Math factorises only regular square matrices over a field, whereas faces of the simplex give singular
 * systems as a matter of course. Rows are scaled to integers, and every division on the way is exact, so no greatest
 * common divisor is taken until an answer is read off. The cost is O(n³) products of numbers as long as the minors.
 */
final class Echelon {
    private final BigInteger[][] rows;
    private final int unknowns;
    private final List<Integer> pivotColumns = new ArrayList<>();

    /** The value that every pivot has after the latest step. */
    private BigInteger pivot = BigInteger.ONE;

    /** The factor by which scaling and swapping rows has changed the determinant. */
    private BigInteger scale = BigInteger.ONE;

    /** Columns past the unknowns are right-hand sides. */
    Echelon(List<ExactVector> system, int unknowns) {
        this.unknowns = unknowns;
        this.rows = new BigInteger[system.size()][];
        for (int i = 0; i < rows.length; i++) {
            BigInteger multiple = commonDenominator(system.get(i));
            rows[i] = system.get(i).entries().stream()
                    .map(entry -> entry.numerator().multiply(multiple.divide(entry.denominator())))
                    .toArray(BigInteger[]::new);
            scale = scale.multiply(multiple);
        }
        for (int column = 0; column < unknowns; column++) {
            eliminate(column);
        }
    }

    int rank() {
        return pivotColumns.size();
    }

    Rational determinant() {
        return rank() < unknowns ? Rational.ZERO : Rational.of(pivot, scale);
    }

    List<ExactVector> nullSpace() {
        return IntStream.range(0, unknowns)
                .filter(column -> !pivotColumns.contains(column))
                .mapToObj(free -> inPivotColumns(free).negate().with(free, Rational.ONE))
                .toList();
    }

    /** The solution for one right-hand side whose free unknowns are zero. */
    Optional<ExactVector> solution(int rightSide) {
        int column = unknowns + rightSide;
        boolean consistent = IntStream.range(rank(), rows.length).allMatch(i -> rows[i][column].signum() == 0);
        return consistent ? Optional.of(inPivotColumns(column)) : Optional.empty();
    }

    /** The coefficients that write a column as a combination of the pivot columns. */
    private ExactVector inPivotColumns(int column) {
        return ExactVector.tabulate(unknowns, unknown -> {
            int row = pivotColumns.indexOf(unknown);
            return row < 0 ? Rational.ZERO : Rational.of(rows[row][column], pivot);
        });
    }

    private void eliminate(int column) {
        int top = rank();
        int found = top;
        while (found < rows.length && rows[found][column].signum() == 0) {
            found++;
        }
        if (found == rows.length) {
            return;
        }
        BigInteger[] pivotRow = rows[found];
        if (found != top) {
            rows[found] = rows[top];
            rows[top] = pivotRow;
            scale = scale.negate();
        }
        for (int i = 0; i < rows.length; i++) {
            if (i != top) {
                BigInteger factor = rows[i][column];
                for (int j = 0; j < pivotRow.length; j++) {
                    rows[i][j] = rows[i][j]
                            .multiply(pivotRow[column])
                            .subtract(factor.multiply(pivotRow[j]))
                            .divide(pivot);
                }
            }
        }
        pivot = pivotRow[column];
        pivotColumns.add(column);
    }

    private static BigInteger commonDenominator(ExactVector row) {
        BigInteger multiple = BigInteger.ONE;
        for (Rational entry : row.entries()) {
            multiple = multiple.multiply(entry.denominator().divide(multiple.gcd(entry.denominator())));
        }
        return multiple;
    }
}
