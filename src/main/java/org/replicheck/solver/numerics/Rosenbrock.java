package org.replicheck.solver.numerics;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Hairer and Wanner's RODAS: a linearly implicit, L-stable method of order 4 with an embedded one of order 3. Commons
 * Math has no method for stiff systems, and its explicit ones need steps in proportion to the fastest rate.
 */
final class Rosenbrock {
    private static final double GAMMA = 0.25;

    /** Row i combines the earlier stages into the point of stage i; the last row gives the new state. */
    private static final double[][] POINT = {
        {},
        {1.544},
        {0.9466785280815826, 0.2557011698983284},
        {3.314825187068521, 2.896124015972201, 0.9986419139977817},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1, 1}
    };

    /** Row i combines them into the right-hand side of stage i. */
    private static final double[][] FEEDBACK = {
        {},
        {-5.6688},
        {-2.430093356833875, -0.2063599157091915},
        {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
        {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160},
        {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}
    };

    /** The estimate is the error of the third-order result, and the fourth-order one is kept. */
    private static final double SLACK = 10;

    /** Near the cube root of the rounding unit, where a central difference is most accurate. */
    private static final double NUDGE = 0x1p-17;

    /** A step's result, and its error as a multiple of the tolerance. */
    static final class Attempt {
        private final double[] state;
        private final double error;

        Attempt(double[] state, double error) {
            this.state = state;
            this.error = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
        }

        double[] state() {
            return state;
        }

        boolean accepted() {
            return error <= 1;
        }

        /** The factor by which the next step should differ from this one. */
        double growth() {
            return Math.max(0.2, Math.min(6, 0.9 / Math.sqrt(Math.sqrt(error))));
        }
    }

    private final UnaryOperator<double[]> field;
    private final int driving;
    private final double absolute;
    private final double relative;

    /** The field depends only on its first few variables, the driving ones. */
    Rosenbrock(UnaryOperator<double[]> field, int driving, double absolute, double relative) {
        this.field = field;
        this.driving = driving;
        this.absolute = absolute;
        this.relative = relative;
    }

    /** The evaluations of the field in one attempt. */
    long cost() {
        return 2L * driving + FEEDBACK.length;
    }

    Attempt attempt(double[] state, double step) {
        double[][] columns = new double[driving][];
        Arrays.setAll(columns, j -> slope(state, j));
        DMatrixRMaj matrix = new DMatrixRMaj(driving, driving);
        for (int i = 0; i < driving; i++) {
            for (int j = 0; j < driving; j++) {
                matrix.set(i, j, (i == j ? 1 : 0) - GAMMA * step * columns[j][i]);
            }
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(driving);
        // A singular matrix gives stages that are not finite, and so a rejected step.
        solver.setA(matrix);
        double[][] stages = new double[FEEDBACK.length][];
        for (int i = 0; i < stages.length; i++) {
            double[] rates = field.apply(combine(state, POINT[i], stages));
            Arrays.setAll(rates, k -> step * rates[k]);
            double[] stage = combine(rates, FEEDBACK[i], stages);
            DMatrixRMaj solved = new DMatrixRMaj(driving, 1);
            solver.solve(DMatrixRMaj.wrap(driving, 1, Arrays.copyOf(stage, driving)), solved);
            System.arraycopy(solved.data, 0, stage, 0, driving);
            for (int j = 0; j < driving; j++) {
                for (int k = driving; k < state.length; k++) {
                    stage[k] += GAMMA * step * columns[j][k] * stage[j];
                }
            }
            Arrays.setAll(stage, k -> GAMMA * stage[k]);
            stages[i] = stage;
        }
        double error = 0;
        for (int k = 0; k < state.length; k++) {
            error = Math.max(
                    error, Math.abs(stages[stages.length - 1][k]) / (absolute + relative * Math.abs(state[k])));
        }
        return new Attempt(combine(state, POINT[stages.length], stages), error / SLACK);
    }

    private double[] slope(double[] state, int variable) {
        double nudge = NUDGE * Math.max(1, Math.abs(state[variable]) / 100);
        double[] above = state.clone();
        double[] below = state.clone();
        above[variable] += nudge;
        below[variable] -= nudge;
        double[] slope = field.apply(above);
        double[] lower = field.apply(below);
        Arrays.setAll(slope, i -> (slope[i] - lower[i]) / (above[variable] - below[variable]));
        return slope;
    }

    private static double[] combine(double[] base, double[] weights, double[][] stages) {
        double[] sum = base.clone();
        for (int j = 0; j < weights.length; j++) {
            for (int k = 0; k < sum.length; k++) {
                sum[k] += weights[j] * stages[j][k];
            }
        }
        return sum;
    }
}
