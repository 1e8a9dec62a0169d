package org.replicheck.solver.quasispecies;

import java.util.function.DoubleUnaryOperator;
import org.replicheck.solver.numerics.ComputationException;

/** Richardson's extrapolation of one-sided differences, with steps that shrink until the result settles. */
final class Extrapolation {
    private static final int ORDER = 5;
    private static final int MOST_HALVINGS = 30;
    private static final double SETTLED = 1e-7;

    /** The rounding in f, which the usual last step, a thousandth of the reach, magnifies. */
    private static final double NOISE = 1e-13;

    private Extrapolation() {}

    /**
     * @param f gives NaN at a point that is too far from x to be of use
     * @param reach a distance over which f changes appreciably; its sign is the side on which f is evaluated
     */
    static double derivative(DoubleUnaryOperator f, double x, double fOfX, double reach) {
        double[] previous = {};
        double step = reach / 16;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double[] row = new double[Math.min(halvings + 1, ORDER)];
            row[0] = (f.applyAsDouble(x + step) - fOfX) / step;
            for (int k = 1; k < row.length; k++) {
                row[k] = row[k - 1] + (row[k - 1] - previous[k - 1]) / ((1 << k) - 1);
            }
            if (previous.length == ORDER) {
                double estimate = row[ORDER - 1];
                double noise = NOISE * Math.max(1, Math.abs(fOfX)) / Math.abs(reach / 1024);
                if (Math.abs(estimate - previous[ORDER - 1]) <= SETTLED * Math.abs(estimate) + noise) {
                    return estimate;
                }
            }
            previous = row;
            step /= 2;
        }
        throw new ComputationException(
                "the mean fitness bends too sharply at the rate " + x + " to find its curvature");
    }
}
