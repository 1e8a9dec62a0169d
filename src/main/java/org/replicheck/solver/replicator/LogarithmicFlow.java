package org.replicheck.solver.replicator;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.Ode;

/** A replicator system on the face of a given start, in the logarithms of the shares that are present. */
final class LogarithmicFlow {
    private static final double ABSOLUTE_TOLERANCE = 1e-11;

    /** Matters only far from the interior, where a logarithm of −10⁶ has no digit at 10⁻¹¹. */
    private static final double RELATIVE_TOLERANCE = 1e-14;

    private final Dynamics dynamics;
    private final int[] present;
    private final double[] start;

    LogarithmicFlow(Dynamics dynamics, double[] logarithms) {
        dynamics.requireSize(logarithms, "the start has");
        this.dynamics = dynamics;
        present = IntStream.range(0, logarithms.length)
                .filter(i -> logarithms[i] != Double.NEGATIVE_INFINITY)
                .toArray();
        double[] given = Arrays.stream(present).mapToDouble(i -> logarithms[i]).toArray();
        if (given.length == 0 || !Arrays.stream(given).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the logarithm of a share is finite or −∞, and at least one is finite");
        }
        start = normalised(given);
    }

    double[] start() {
        return start.clone();
    }

    Ode ode() {
        return ode(this::growthRates);
    }

    double[] growthRates(double[] logarithms) {
        double[] shares = shares(logarithms);
        double[] rates = new double[present.length];
        fillGrowthRates(shares, rates);
        return rates;
    }

    Trajectory trajectory(double duration, int intervals) {
        Trajectory.Builder trajectory = new Trajectory.Builder(dynamics.size(), present, duration, intervals);
        int m = present.length;
        double[] averages = new double[m];
        Consumer<double[]> keep = point -> {
            trajectory.add(normalised(Arrays.copyOf(point, m)));
            System.arraycopy(point, m, averages, 0, m);
        };
        double positiveDuration = Math.max(duration, Double.MIN_NORMAL);
        ode(point -> withAverages(point, positiveDuration))
                .withIntegrals(m)
                .follow(Arrays.copyOf(start, 2 * m), trajectory.times(), keep, (point, time) -> {});
        return trajectory.build(averages);
    }

    /** Shifts the logarithms so that their shares sum to 1. */
    static double[] normalised(double[] logarithms) {
        double top = Arrays.stream(logarithms).max().orElseThrow();
        double sum = StrictMath.log(
                Arrays.stream(logarithms).map(y -> StrictMath.exp(y - top)).sum());
        return Arrays.stream(logarithms).map(y -> y - top - sum).toArray();
    }

    private Ode ode(UnaryOperator<double[]> field) {
        return Ode.of(field)
                .withTolerance(ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE)
                .withBudget(dynamics.budget());
    }

    /** Integrates u/T beside the logarithms, so that the tolerance applies to the time average itself. */
    private double[] withAverages(double[] point, double duration) {
        double[] shares = shares(point);
        double[] rates = new double[point.length];
        fillGrowthRates(shares, rates);
        for (int i = 0; i < present.length; i++) {
            rates[present.length + i] = shares[present[i]] / duration;
        }
        return rates;
    }

    private void fillGrowthRates(double[] shares, double[] rates) {
        double[] fitness = dynamics.distinctFitness(shares);
        for (int i = 0; i < present.length; i++) {
            rates[i] = fitness[present[i]];
        }
        // The second pass removes the rounding of the first, which nothing damps and which would limit long steps.
        for (int pass = 0; pass < 2; pass++) {
            double mean = 0;
            for (int i = 0; i < present.length; i++) {
                mean += shares[present[i]] * rates[i];
            }
            for (int i = 0; i < present.length; i++) {
                rates[i] -= mean;
            }
        }
    }

    /** The shares of all species, from the logarithms that lead the array. */
    private double[] shares(double[] logarithms) {
        double top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < present.length; i++) {
            top = logarithms[i] > top ? logarithms[i] : top;
        }
        double[] shares = new double[dynamics.size()];
        double sum = 0;
        for (int i = 0; i < present.length; i++) {
            shares[present[i]] = StrictMath.exp(logarithms[i] - top);
            sum += shares[present[i]];
        }
        for (int species : present) {
            shares[species] /= sum;
        }
        return shares;
    }
}
