package org.replicheck.solver.adaptation;

import java.util.Arrays;

/** An equilibrium and its derivatives along a path of matrices. The order is 0 for the value itself, 1 or 2. */
public final class Variation {
    /** For each order, the shares followed by the mean fitness. */
    private final double[][] derivatives;

    Variation(double[] value, double[] first, double[] second) {
        this.derivatives = new double[][] {value, first, second};
    }

    /** The same for the linear system and for the bi-hypercycle. */
    public double[] shares(int order) {
        double[] derivative = derivative(order);
        return Arrays.copyOf(derivative, derivative.length - 1);
    }

    public double meanFitness(int order) {
        double[] derivative = derivative(order);
        return derivative[derivative.length - 1];
    }

    /** The derivative of f², which is the mean fitness of the bi-hypercycle. */
    public double biMeanFitness(int order) {
        double outer = meanFitness(0) * meanFitness(order);
        return switch (order) {
            case 0 -> outer;
            case 1 -> 2 * outer;
            default -> 2 * (outer + meanFitness(1) * meanFitness(1));
        };
    }

    private double[] derivative(int order) {
        if (order < 0 || order > 2) {
            throw new IllegalArgumentException("the order of a variation is 0, 1 or 2, not " + order);
        }
        return derivatives[order];
    }
}
