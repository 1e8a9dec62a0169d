package org.replicheck.solver.adaptation;

import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The programme of one step, handed to ojAlgo: the oracle for our own solvers, and their baseline for speed. */
public final class LibraryProgramme {
    static {
        // Otherwise ojAlgo prints a notice about the hardware.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private LibraryProgramme() {}

    /** The maximum of Σ gᵢⱼxᵢⱼ subject to |xᵢⱼ| ≤ 1, Σ aᵢⱼxᵢⱼ ≤ 0, and Σ rᵢⱼxᵢⱼ ≥ 0 for each floor row r. */
    public static double optimum(double[][] gains, double[][] matrix, List<double[][]> floorRows) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression tangent = model.addExpression().upper(0);
        List<Expression> floors =
                floorRows.stream().map(row -> model.addExpression().lower(0)).toList();
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                Variable x = model.addVariable().lower(-1).upper(1).weight(gains[i][j]);
                tangent.set(x, matrix[i][j]);
                for (int k = 0; k < floors.size(); k++) {
                    floors.get(k).set(x, floorRows.get(k)[i][j]);
                }
            }
        }
        Optimisation.Result result = model.maximise();
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("ojAlgo found no optimum: " + result.getState());
        }
        return result.getValue();
    }

    /** The floor row of a species: by one forward solve an entry, where our programme uses one transposed solve. */
    public static double[][] shareGradient(Equilibrium equilibrium, int species) {
        int n = equilibrium.size();
        double[][] gradient = new double[n][n];
        for (int k = 0; k < n * n; k++) {
            double[][] unit = new double[n][n];
            unit[k / n][k % n] = 1;
            gradient[k / n][k % n] = equilibrium.along(unit, unit).shares(1)[species];
        }
        return gradient;
    }
}
