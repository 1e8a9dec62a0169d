package org.replicheck.solver.replicator;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/**
 * Au in floating point, after each column's entry nearest to zero has been taken from the whole column. That leaves the
 * flow unchanged and a sparse matrix sparse, and it keeps the difference between payoffs of 10¹⁷ and 10¹⁷ + 1.
 */
final class LinearFitness implements UnaryOperator<double[]> {
    private final double[] common;
    private final int[][] columns;
    private final double[][] entries;

    LinearFitness(ExactMatrix payoffs) {
        int n = payoffs.rowCount();
        ExactVector shift = ExactVector.tabulate(
                n,
                j -> Collections.min(
                        payoffs.column(j).entries(),
                        Comparator.comparingDouble(entry -> Math.abs(entry.doubleValue()))));
        common = shift.toDoubles();
        columns = new int[n][];
        entries = new double[n][];
        for (int i = 0; i < n; i++) {
            ExactVector row = payoffs.row(i).minus(shift);
            columns[i] = row.support().stream().mapToInt(Integer::intValue).toArray();
            entries[i] = Arrays.stream(columns[i])
                    .mapToObj(row::get)
                    .mapToDouble(Rational::doubleValue)
                    .toArray();
            if (!Arrays.stream(entries[i]).allMatch(Double::isFinite) || !Double.isFinite(common[i])) {
                throw new IllegalArgumentException(
                        "a payoff beyond ±1e308 cannot be simulated; divide the matrix by a constant");
            }
        }
    }

    /** What was taken from each column. */
    double[] common() {
        return common;
    }

    /** The products in one evaluation. */
    double products() {
        return Arrays.stream(entries).mapToDouble(row -> row.length).sum();
    }

    @Override
    public double[] apply(double[] state) {
        double[] fitness = new double[state.length];
        for (int i = 0; i < fitness.length; i++) {
            double sum = 0;
            for (int k = 0; k < entries[i].length; k++) {
                sum += entries[i][k] * state[columns[i][k]];
            }
            fitness[i] = sum;
        }
        return fitness;
    }
}
