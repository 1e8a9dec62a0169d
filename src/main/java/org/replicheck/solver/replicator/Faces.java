package org.replicheck.solver.replicator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;

/**
 * Finds, face by face, the states at which (Au)ᵢ is the same for all species present. For a payoff matrix these are the
 * rest points; for its symmetric part, the critical points of mean fitness.
 */
final class Faces {
    private Faces() {}

    /**
     * One set for each support that has such states, ordered by the size of the support and then by its species. A
     * point alone on its support is a set with one vertex.
     */
    static List<RestSet> all(ExactMatrix payoffs) {
        int n = payoffs.rowCount();
        Supports.requireFewEnoughToListAll(n);
        ExactMatrix integers = payoffs.withoutDenominators();
        ExactVector[][] gaps = new ExactVector[n][n];
        int[][] ahead = new int[n][n];
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < n; k++) {
                gaps[i][k] = integers.row(i).minus(integers.row(k));
                for (int j = 0; j < n; j++) {
                    ahead[i][k] |= gaps[i][k].get(j).signum() > 0 ? 1 << j : 0;
                }
            }
        }
        List<RestSet> sets = new ArrayList<>();
        for (int face : faces(n)) {
            List<Integer> support = Supports.ofBits(face);
            if (!hasDominatedSpecies(ahead, face, support)) {
                List<ExactVector> equations = support.stream()
                        .map(i -> gaps[i][support.get(0)].select(support))
                        .toList();
                solve(equations, support, n).ifPresent(sets::add);
            }
        }
        return List.copyOf(sets);
    }

    /** The set on one support, if there is any; for any number of species. */
    static Optional<RestSet> on(ExactMatrix payoffs, List<Integer> support) {
        ExactMatrix face = payoffs.select(support, support);
        return solve(face.rows().stream().map(row -> row.minus(face.row(0))).toList(), support, payoffs.rowCount());
    }

    private static Optional<RestSet> solve(List<ExactVector> equations, List<Integer> support, int size) {
        List<ExactVector> vertices = ExactMatrix.ofRows(equations).positiveNullSpace().stream()
                .map(vertex -> Supports.spread(vertex, support, size))
                .sorted(Faces::greaterFirst)
                .toList();
        return vertices.isEmpty() ? Optional.empty() : Optional.of(new RestSet(support, vertices));
    }

    /** If one species is sometimes ahead of another and never behind, the two tie nowhere inside the face. */
    private static boolean hasDominatedSpecies(int[][] ahead, int face, List<Integer> support) {
        for (int i : support) {
            for (int k : support) {
                if ((ahead[i][k] & face) != 0 && (ahead[k][i] & face) == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Integer> faces(int size) {
        return IntStream.range(1, 1 << size)
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount)
                        .thenComparing((a, b) -> Integer.compareUnsigned(Integer.reverse(b), Integer.reverse(a))))
                .toList();
    }

    private static int greaterFirst(ExactVector first, ExactVector second) {
        return IntStream.range(0, first.size())
                .map(i -> second.get(i).compareTo(first.get(i)))
                .filter(order -> order != 0)
                .findFirst()
                .orElse(0);
    }
}
