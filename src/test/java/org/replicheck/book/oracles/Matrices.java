package org.replicheck.book.oracles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** Operations on exact matrices that the checks need and the solver does not. */
public final class Matrices {
    private Matrices() {}

    /** All entries, row after row. */
    public static ExactVector flat(ExactMatrix a) {
        return ExactVector.of(
                a.rows().stream().flatMap(row -> row.entries().stream()).toList());
    }

    /** Σ aᵢⱼbᵢⱼ. */
    public static Rational inner(ExactMatrix a, ExactMatrix b) {
        return ExactVector.tabulate(a.rowCount(), i -> a.row(i).dot(b.row(i))).sum();
    }

    /** A − λE. */
    public static ExactMatrix minusIdentity(ExactMatrix a, Rational lambda) {
        return a.minus(ExactMatrix.identity(a.rowCount()).times(lambda));
    }

    public static ExactMatrix withDiagonal(ExactMatrix a, ExactVector diagonal) {
        return ExactMatrix.tabulate(a.rowCount(), a.rowCount(), (i, j) -> i == j ? diagonal.get(i) : a.get(i, j));
    }

    public static ExactVector columnSums(ExactMatrix a) {
        return ExactVector.tabulate(a.columnCount(), j -> a.column(j).sum());
    }

    public static ExactMatrix withUnitColumnSums(ExactMatrix a) {
        return a.times(ExactMatrix.diagonal(columnSums(a).map(Rational::reciprocal)));
    }

    /** Whether the graph of the positive entries is strongly connected. */
    public static boolean isIrreducible(ExactMatrix a) {
        return reachesAll(a) && reachesAll(a.transpose());
    }

    /**
     * Whether a power of this non-negative matrix is positive. By Wielandt's bound, the power (l − 1)² + 1 of a matrix
     * of order l decides.
     */
    public static boolean isPrimitive(ExactMatrix a) {
        int order = a.rowCount();
        boolean[][] positive = new boolean[order][order];
        for (int k = 0; k < order * order; k++) {
            positive[k / order][k % order] = a.get(k / order, k % order).signum() > 0;
        }
        for (int exponent = 1; exponent <= (order - 1) * (order - 1); exponent *= 2) {
            positive = positiveInSquare(positive);
        }
        boolean[][] last = positive;
        return IntStream.range(0, order * order).allMatch(k -> last[k / order][k % order]);
    }

    /** Nothing cancels in a product of non-negative matrices, so the signs of the entries are enough. */
    private static boolean[][] positiveInSquare(boolean[][] positive) {
        int order = positive.length;
        boolean[][] square = new boolean[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                for (int k = 0; k < order; k++) {
                    square[i][j] |= positive[i][k] && positive[k][j];
                }
            }
        }
        return square;
    }

    private static boolean reachesAll(ExactMatrix a) {
        List<Integer> reached = new ArrayList<>(List.of(0));
        for (int k = 0; k < reached.size(); k++) {
            ExactVector row = a.row(reached.get(k));
            reached.addAll(row.support().stream()
                    .filter(j -> row.get(j).signum() > 0 && !reached.contains(j))
                    .toList());
        }
        return reached.size() == a.rowCount();
    }
}
