package org.replicheck.solver.numerics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
            BigInteger multiple = Integers.commonDenominator(system.get(i).entries());
            rows[i] = Integers.scaled(system.get(i).entries(), multiple);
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

    List<ExactVector> positiveNullSpace() {
        List<BigInteger[]> equations = Arrays.asList(rows).subList(0, rank());
        // An equation whose terms all have one sign has no positive solution; most faces end here.
        if (equations.stream().anyMatch(row -> Stream.of(row).noneMatch(entry -> entry.signum() == -pivot.signum()))) {
            return List.of();
        }
        if (rank() == unknowns - 1) {
            return List.of(nullSpace().get(0).normalised());
        }
        Cone cone = new Cone(unknowns);
        equations.forEach(cone::cut);
        return cone.verticesIfPositive();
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
                    BigInteger entry = rows[i][j];
                    // Left of this column the pivot row is zero, and earlier pivots just take the new value.
                    rows[i][j] = j < column && entry.equals(pivot)
                            ? pivotRow[column]
                            : entry.multiply(pivotRow[column])
                                    .subtract(factor.multiply(pivotRow[j]))
                                    .divide(pivot);
                }
            }
        }
        pivot = pivotRow[column];
        pivotColumns.add(column);
    }
}
