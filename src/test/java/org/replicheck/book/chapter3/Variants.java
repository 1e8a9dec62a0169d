package org.replicheck.book.chapter3;

import static org.replicheck.harness.Doubles.entries;
import static org.replicheck.harness.Doubles.squaredNorm;
import static org.replicheck.harness.Doubles.tabulate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.replicheck.solver.adaptation.Equilibrium;
import org.replicheck.solver.numerics.ComputationException;

/** Versions of the adaptation process that the book's text allows or describes, but that the solver does not offer. */
final class Variants {
    private Variants() {}

    /** One step with the objective Σ xᵢⱼuᵢvⱼ. */
    static double[][] stepWithPrintedIndices(double[][] a, double h) {
        double[][] gradient = Equilibrium.of(a).gradient();
        return stepBySorting(a, tabulate(a.length, (i, j) -> gradient[j][i]), h);
    }

    /** One step in which costs are compared to the last bit, so that rounding errors break the ties. */
    static double[][] stepWithRoundedTies(double[][] a, double h) {
        return stepBySorting(a, Equilibrium.of(a).gradient(), h);
    }

    private static double[][] stepBySorting(double[][] a, double[][] objective, double h) {
        int n = a.length;
        double[] old = entries(a).toArray();
        double[] gain = entries(objective).toArray();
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

    /** The last matrix within the ball of squared radius M, when every entry of the unit cycle rises by h a step. */
    static double[][] cycleRaisedTo(int n, double m, double h) {
        return Stream.iterate(
                        MatrixPath.cycle(n).toDoubles(),
                        a -> squaredNorm(a) <= m,
                        a -> insideTheBall(a, Double.POSITIVE_INFINITY, h, 1))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }
}
