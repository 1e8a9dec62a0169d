package org.replicheck.solver.adaptation;

import java.util.Arrays;

/** Chapter 4's way of adding a species to a system at equilibrium. */
public final class NewSpecies {
    private NewSpecies() {}

    /**
     * The matrix with one more row and column whose equilibrium is (αu, 1 − α), with a given mean fitness. The old
     * entries stay, and all n + 1 species, the newcomer included, contribute equally to the newcomer's fitness.
     *
     * @param matrix a matrix with an interior equilibrium u
     * @param alpha the joint share left to the old species, strictly between 0 and 1
     * @param meanFitness the mean fitness at the new equilibrium, above zero
     */
    public static double[][] extend(double[][] matrix, double alpha, double meanFitness) {
        if (!(alpha > 0 && alpha < 1)) {
            throw new IllegalArgumentException("alpha is " + alpha + ", but must lie strictly between 0 and 1");
        }
        if (!(meanFitness > 0 && Double.isFinite(meanFitness))) {
            throw new IllegalArgumentException(
                    "a species can enter only at a positive mean fitness, not " + meanFitness);
        }
        Equilibrium old = Equilibrium.of(matrix);
        if (!old.isInterior()) {
            throw new IllegalArgumentException("a species can enter only a system with an interior equilibrium");
        }
        return extend(old, alpha, meanFitness);
    }

    static double[][] extend(Equilibrium old, double alpha, double meanFitness) {
        int n = old.size();
        double[] shares = old.shares();
        double contribution = meanFitness / (n + 1);
        double[][] extended = new double[n + 1][];
        extended[n] = new double[n + 1];
        for (int i = 0; i < n; i++) {
            extended[i] = Arrays.copyOf(old.matrix()[i], n + 1);
            extended[i][n] = (meanFitness - alpha * old.meanFitness()) / (1 - alpha);
            extended[n][i] = contribution / (alpha * shares[i]);
        }
        extended[n][n] = contribution / (1 - alpha);
        return extended;
    }
}
