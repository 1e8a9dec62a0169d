package org.replicheck.solver.numerics;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The simplex method on a condensed tableau of integers. Every division in a pivot is exact (Edmonds), and choosing the
 * least label at every tie rules out cycling (Bland).
 *
 * <p>Row i says: denominator · (its basic variable) + Σⱼ cell(i, j) · (the variable of column j) = its last cell. The
 * last row does so for the objective. Labels below the number of variables are variables; the rest are slacks.
 */
final class Tableau {
    private final BigInteger[][] cells;
    private final int[] rowLabels;
    private final int[] columnLabels;
    private final int bound;
    private BigInteger denominator = BigInteger.ONE;

    Tableau(ExactVector objective, List<ExactVector> constraints) {
        bound = objective.size();
        cells = new BigInteger[constraints.size() + 1][];
        Arrays.setAll(
                cells,
                i -> Integers.scaled((i < constraints.size()
                                ? constraints.get(i)
                                : objective.negate().append(Rational.ZERO))
                        .entries()));
        columnLabels = IntStream.range(0, bound).toArray();
        rowLabels = IntStream.range(bound, bound + constraints.size()).toArray();
    }

    /** The dual simplex method for a zero objective. False if there is no feasible point. */
    boolean reachFeasibleSet() {
        while (true) {
            Optional<Integer> row = least(rowLabels, i -> cells[i][bound].signum() < 0);
            if (row.isEmpty()) {
                return true;
            }
            Optional<Integer> column = negativeColumn(row.get());
            if (column.isEmpty()) {
                return false;
            }
            pivot(row.get(), column.get());
        }
    }

    /** The primal simplex method from a feasible vertex. False if the objective is unbounded. */
    boolean reachOptimum() {
        while (true) {
            Optional<Integer> entering = negativeColumn(rowLabels.length);
            if (entering.isEmpty()) {
                return true;
            }
            int column = entering.get();
            Comparator<Integer> byRatio = (i, k) ->
                    cells[i][bound].multiply(cells[k][column]).compareTo(cells[k][bound].multiply(cells[i][column]));
            Optional<Integer> row = IntStream.range(0, rowLabels.length)
                    .filter(i -> cells[i][column].signum() > 0)
                    .boxed()
                    .min(byRatio.thenComparingInt(i -> rowLabels[i]));
            if (row.isEmpty()) {
                return false;
            }
            pivot(row.get(), column);
        }
    }

    ExactVector point() {
        return ExactVector.tabulate(
                bound,
                variable -> least(rowLabels, i -> rowLabels[i] == variable)
                        .map(i -> Rational.of(cells[i][bound], denominator))
                        .orElse(Rational.ZERO));
    }

    private Optional<Integer> negativeColumn(int row) {
        return least(columnLabels, j -> cells[row][j].signum() < 0);
    }

    private static Optional<Integer> least(int[] labels, IntPredicate eligible) {
        return IntStream.range(0, labels.length).filter(eligible).boxed().min(Comparator.comparingInt(i -> labels[i]));
    }

    private void pivot(int row, int column) {
        BigInteger[] pivotRow = cells[row];
        BigInteger pivot = pivotRow[column];
        for (int i = 0; i < cells.length; i++) {
            if (i != row) {
                BigInteger factor = cells[i][column];
                for (int j = 0; j <= bound; j++) {
                    cells[i][j] = cells[i][j]
                            .multiply(pivot)
                            .subtract(factor.multiply(pivotRow[j]))
                            .divide(denominator);
                }
                cells[i][column] = factor.negate();
            }
        }
        pivotRow[column] = denominator;
        denominator = pivot.abs();
        if (pivot.signum() < 0) {
            for (BigInteger[] line : cells) {
                Arrays.setAll(line, j -> line[j].negate());
            }
        }
        int label = rowLabels[row];
        rowLabels[row] = columnLabels[column];
        columnLabels[column] = label;
    }
}
