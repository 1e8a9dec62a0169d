package org.replicheck.book.chapter3;

import static org.replicheck.book.chapter3.Measures.entries;
import static org.replicheck.book.chapter3.Measures.squaredNorm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.replicheck.solver.adaptation.Equilibrium;
import org.replicheck.solver.numerics.ComputationException;

/** Versions of the adaptation process that the book's text allows or describes, but that the solver does not offer. */
final class Variants {
    private Variants() {}

    /** One step with the objective Σ xᵢⱼuᵢvⱼ, solved by sorting. */
    static double[][] stepWithPrintedIndices(double[][] a, double h) {
        int n = a.length;
        double[] old = entries(a).toArray();
        double[][] gradient = Equilibrium.of(a).gradient();
        double[] gain = IntStream.range(0, n * n)
                .mapToDouble(k -> gradient[k % n][k / n])
                .toArray();
        double[] x = Arrays.stream(gain).map(Math::signum).toArray();
        double excess =
                IntStream.range(0, n * n).mapToDouble(k -> old[k] * x[k]).sum();
        List<Integer> cheapestFirst = IntStream.range(0, n * n)
                .filter(k -> old[k] * x[k] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> gain[k] / old[k]))
                .toList();
        for (int k : cheapestFirst) {
            double given = Math.max(0, Math.min(excess, 2 * Math.abs(old[k])));
            x[k] -= given / old[k];
            excess -= given;
        }
        return tabulate(n, (i, j) -> a[i][j] + h * x[i * n + j]);
    }

    /** Steps inside the ball of squared radius M, where the tangent row is not needed and every entry moves uphill. */
    static double[][] insideTheBall(double[][] start, double m, double h, int steps) {
        double[][] a = start;
        for (int step = 1; step <= steps; step++) {
            double[][] old = a;
            double[][] gradient = Equilibrium.of(old).gradient();
            a = tabulate(a.length, (i, j) -> old[i][j] + h * Math.signum(gradient[i][j]));
            if (squaredNorm(a) > m) {
                throw new ComputationException("the matrix reached the boundary of the ball at step " + step);
            }
        }
        return a;
    }

    /** The matrix of the given species, in that order. Renumbering them changes the order in which ties are broken. */
    static double[][] select(double[][] a, List<Integer> species) {
        return tabulate(species.size(), (i, j) -> a[species.get(i)][species.get(j)]);
    }

    /** The 5-cycle under each of the 24 numberings that keep species 1 first. */
    static List<double[][]> renumberedFiveCycles() {
        double[][] cycle = Path.cycle(5).toDoubles();
        return IntStream.range(0, 256)
                .mapToObj(k -> List.of(0, 1 + k / 64, 1 + k / 16 % 4, 1 + k / 4 % 4, 1 + k % 4))
                .filter(order -> order.stream().distinct().count() == 5)
                .map(order -> select(cycle, order))
                .toList();
    }

    static double[][] tabulate(int n, BiFunction<Integer, Integer, Double> entry) {
        return IntStream.range(0, n)
                .mapToObj(i -> IntStream.range(0, n)
                        .mapToDouble(j -> entry.apply(i, j))
                        .toArray())
                .toArray(double[][]::new);
    }
}
