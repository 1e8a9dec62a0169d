package org.replicheck.proof.intervals.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.replicheck.proof.intervals.Seed;
import org.replicheck.solver.numerics.Ode;

/** Finds the seed of an attracting rotating wave, by following a solution until it repeats itself one species on. */
public final class WaveSearch {
    private static final int MOST_RETURNS = 2000;
    private static final double LONGEST_RETURN = 1e4;
    private static final double SETTLED = 1e-12;
    private static final double TOLERANCE = 1e-14;
    private static final MathContext DIGITS = new MathContext(13);

    private WaveSearch() {}

    /**
     * The state at which the second species overtakes the first, and the time until the third overtakes the second.
     *
     * @param fitness maps the shares to the fitness of each species
     */
    public static Seed find(int size, UnaryOperator<double[]> fitness, double longestStep) {
        // The logarithms of unnormalised shares grow at the fitnesses, and keep the digits of a tiny share.
        Ode ode = Ode.of(logarithms -> fitness.apply(shares(logarithms))).withTolerance(TOLERANCE, TOLERANCE);
        double[] state =
                IntStream.range(0, size).mapToDouble(i -> i < 2 ? 0 : -1).toArray();
        for (int returns = 0; returns < MOST_RETURNS; returns++) {
            Ode.Crossing crossing = ode.firstRise(state, LONGEST_RETURN, at -> at[2] - at[1], at -> true)
                    .orElseThrow(() -> new IllegalStateException("the third species does not overtake the second"));
            double[] before = state;
            double[] end = crossing.state();
            double[] after = IntStream.range(0, size)
                    .mapToDouble(i -> end[(i + 1) % size] - end[1])
                    .toArray();
            if (IntStream.range(0, size).allMatch(i -> Math.abs(after[i] - before[i]) < SETTLED)) {
                return Seed.of(
                        rounded(crossing.time()),
                        Arrays.stream(shares(after))
                                .mapToObj(WaveSearch::rounded)
                                .toList(),
                        longestStep);
            }
            // Going only half way also settles on a wave that its neighbours circle round without approaching.
            state = IntStream.range(0, size)
                    .mapToDouble(i -> (before[i] + after[i]) / 2)
                    .toArray();
        }
        throw new IllegalStateException("the solution has not settled on a wave after " + MOST_RETURNS + " returns");
    }

    private static double[] shares(double[] logarithms) {
        double largest = StatUtils.max(logarithms);
        double[] weights = new double[logarithms.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = StrictMath.exp(logarithms[i] - largest);
        }
        return MathArrays.normalizeArray(weights, 1);
    }

    private static double rounded(double number) {
        return new BigDecimal(number).round(DIGITS).doubleValue();
    }
}
