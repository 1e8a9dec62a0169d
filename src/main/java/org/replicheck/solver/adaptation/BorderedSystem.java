package org.replicheck.solver.adaptation;

import java.util.Arrays;
import java.util.Optional;

/**
 * The equations Ax − y·1 = b, Σx = t in the unknowns x and y, factorised once. They can be regular where A is singular,
 * which matters because adaptation drives A towards rank one.
 */
final class BorderedSystem {
    private final int size;
    private final double scale;
    private final Factors factors;

    private BorderedSystem(int size, double scale, Factors factors) {
        this.size = size;
        this.scale = scale;
        this.factors = factors;
    }

    /** Empty if the equations are singular to working precision. */
    static Optional<BorderedSystem> of(double[][] matrix) {
        int n = matrix.length;
        double scale = Dense.unitScale(matrix);
        double[][] bordered = new double[n + 1][];
        for (int i = 0; i < n; i++) {
            bordered[i] = extended(scale, matrix[i], -1);
        }
        bordered[n] = new double[n + 1];
        Arrays.fill(bordered[n], 0, n, 1);
        return Factors.of(bordered).map(factors -> new BorderedSystem(n, scale, factors));
    }

    /** The entries of x, followed by y. */
    double[] solve(double[] b, double t) {
        double[] solution = factors.solve(extended(scale, b, t));
        solution[size] /= scale;
        return solution;
    }

    /** The derivative of (c, x) + d·y with respect to b. */
    double[] sensitivity(double[] c, double d) {
        return Dense.scaled(scale, Arrays.copyOf(factors.solveTransposed(extended(1, c, d / scale)), size));
    }

    /** The entries of factor · x, followed by one more. */
    private static double[] extended(double factor, double[] x, double last) {
        double[] longer = new double[x.length + 1];
        Dense.add(longer, factor, x);
        longer[x.length] = last;
        return longer;
    }
}
