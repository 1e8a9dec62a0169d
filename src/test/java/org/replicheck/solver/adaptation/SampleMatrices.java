package org.replicheck.solver.adaptation;

import java.util.Arrays;
import java.util.Random;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Models;

/** Matrices shared by the tests of this package. */
final class SampleMatrices {
    private SampleMatrices() {}

    /** Neither symmetric nor circulant, so a transposed formula fails on it. */
    static double[][] generic() {
        return new double[][] {{0.1, 0.2, 1.1}, {0.9, 0.05, 0.3}, {0.15, 1.3, 0.25}};
    }

    static double[][] anthill() {
        return Models.anthill(Rational.parse("0.1"), ExactVector.parse("0.8 0.8 0.8 0.8"), ExactVector.ones(4))
                .payoffs()
                .toDoubles();
    }

    static double[][] cycle(int n) {
        return Models.hypercycle(n).payoffs().toDoubles();
    }

    /** Entries between −1 and 1. */
    static double[][] random(int n, Random random) {
        double[][] matrix = new double[n][];
        Arrays.setAll(matrix, i -> random.doubles(n, -1, 1).toArray());
        return matrix;
    }

    /** Entries of both signs, each row shifted so that a random interior point is the equilibrium. */
    static double[][] randomWithInteriorEquilibrium(int n, Random random) {
        double[] weights = random.doubles(n, 0.2, 1).toArray();
        double[] shares = Dense.scaled(1 / Arrays.stream(weights).sum(), weights);
        double[][] matrix = random(n, random);
        for (double[] row : matrix) {
            double shift = 0.3 - Dense.dot(row, shares);
            Arrays.setAll(row, j -> row[j] + shift);
        }
        return matrix;
    }

    static double[][] times(double factor, double[][] matrix) {
        return Arrays.stream(matrix).map(row -> Dense.scaled(factor, row)).toArray(double[][]::new);
    }

    static double[] flat(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }
}
