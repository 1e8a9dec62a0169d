package org.replicheck.solver.adaptation;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/**
 * The equations Ax − y·1 = b, Σx = t in the unknowns x and y, factorised once. They can be regular where A is singular,
 * which matters because adaptation drives A towards rank one.
 */
final class BorderedSystem {
    /** A smaller pivot, in a matrix scaled to 1, leaves fewer than four digits of the solution. */
    private static final double SMALLEST_PIVOT = 1e-12;

    private final int size;
    private final double scale;
    private final double[] factors;
    private final int[] rowOrder;

    private BorderedSystem(int size, double scale, LUDecompositionAlt_DDRM decomposition) {
        this.size = size;
        this.scale = scale;
        this.factors = decomposition.getLU().data;
        this.rowOrder = decomposition.getPivot();
    }

    /** Empty if the equations are singular to working precision. */
    static Optional<BorderedSystem> of(double[][] matrix) {
        int n = matrix.length;
        double scale = Dense.unitScale(matrix);
        DMatrixRMaj bordered = new DMatrixRMaj(n + 1, n + 1);
        for (int i = 0; i < n; i++) {
            System.arraycopy(Dense.scaled(scale, matrix[i]), 0, bordered.data, i * (n + 1), n);
            bordered.set(i, n, -1);
            bordered.set(n, i, 1);
        }
        LUDecompositionAlt_DDRM decomposition = new LUDecompositionAlt_DDRM();
        decomposition.decompose(bordered);
        for (int i = 0; i <= n; i++) {
            if (Math.abs(decomposition.getLU().get(i, i)) < SMALLEST_PIVOT) {
                return Optional.empty();
            }
        }
        return Optional.of(new BorderedSystem(n, scale, decomposition));
    }

    /** The entries of x, followed by y. */
    double[] solve(double[] b, double t) {
        double[] solution = new double[size + 1];
        for (int i = 0; i <= size; i++) {
            solution[i] = rowOrder[i] == size ? t : scale * b[rowOrder[i]];
            for (int j = 0; j < i; j++) {
                solution[i] -= factor(i, j) * solution[j];
            }
        }
        TriangularSolver_DDRM.solveU(factors, solution, size + 1);
        solution[size] /= scale;
        return solution;
    }

    /** The derivative of (c, x) + d·y with respect to b. EJML cannot solve the transposed system from these factors. */
    double[] sensitivity(double[] c, double d) {
        double[] z = Arrays.copyOf(c, size + 1);
        z[size] = d / scale;
        for (int i = 0; i <= size; i++) {
            z[i] /= factor(i, i);
            for (int j = i + 1; j <= size; j++) {
                z[j] -= factor(i, j) * z[i];
            }
        }
        double[] derivative = new double[size + 1];
        for (int i = size; i >= 0; i--) {
            derivative[rowOrder[i]] = scale * z[i];
            for (int j = 0; j < i; j++) {
                z[j] -= factor(i, j) * z[i];
            }
        }
        return Arrays.copyOf(derivative, size);
    }

    private double factor(int i, int j) {
        return factors[i * (size + 1) + j];
    }
}
