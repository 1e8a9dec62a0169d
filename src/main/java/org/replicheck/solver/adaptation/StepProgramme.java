package org.replicheck.solver.adaptation;

import java.util.Arrays;
import java.util.List;

/**
 * The linear programme of one step: maximise (p, Xu) subject to |xᵢⱼ| ≤ 1, the tangent row Σ aᵢⱼxᵢⱼ ≤ 0, and a floor
 * row (q, Xu) ≥ 0 for each protected species. Without floor rows it is a knapsack problem; {@link DualSimplex} takes
 * over only if the knapsack's answer breaks one.
 *
 * <p>X is listed in reading order. The objective and every row are scaled to about 1, so the tolerances are relative.
 */
final class StepProgramme {
    /** A row may be broken by this much. */
    static final double SLACK = 1e-10;

    /** A gain this small is a rounding error of zero, and its sign means nothing. */
    private static final double NO_GAIN = 1e-13;

    private final int n;
    private final double[] shares;
    private final double[] gains;
    private final double[] tangent;
    private final double[][] floors;

    StepProgramme(double[][] matrix, double[] shares, double[] objective, List<double[]> floors) {
        this.n = shares.length;
        this.shares = Dense.scaled(Dense.unitScale(shares), shares);
        this.floors =
                floors.stream().map(q -> Dense.scaled(-Dense.unitScale(q), q)).toArray(double[][]::new);
        this.gains = new double[n * n];
        this.tangent = new double[n * n];
        double gainScale = Dense.unitScale(objective);
        double tangentScale = Dense.unitScale(matrix);
        for (int i = 0; i < n; i++) {
            double weight = gainScale * objective[i];
            for (int j = 0; j < n; j++) {
                gains[i * n + j] = Math.abs(weight) < NO_GAIN ? 0 : weight * this.shares[j];
                tangent[i * n + j] = tangentScale * matrix[i][j];
            }
        }
    }

    double[] solve(Ties ties) {
        double[] step = withoutFloors(ties);
        if (floors.length == 0 || Arrays.stream(rowValues(step)).allMatch(value -> value <= SLACK)) {
            return step;
        }
        return new DualSimplex(this, ties == Ties.SHARED ? Ties.FIRST : ties).solve();
    }

    /** Moves every entry uphill, then reverses those that lose the least gain for the norm they give back. */
    private double[] withoutFloors(Ties ties) {
        double[] step = uphill();
        double excess = Dense.dot(tangent, step);
        if (excess > 0) {
            Knapsack knapsack = new Knapsack(step.length);
            for (int k = 0; k < step.length; k++) {
                if (tangent[k] * step[k] > 0) {
                    knapsack.offer(k, gains[k] / tangent[k], 2 * Math.abs(tangent[k]));
                }
            }
            knapsack.cover(excess, ties, (k, fraction) -> step[k] *= 1 - 2 * fraction);
        }
        return step;
    }

    /** The best step within the bounds alone. An entry that gains nothing rises. */
    double[] uphill() {
        double[] step = new double[gains.length];
        Arrays.setAll(step, k -> gains[k] < 0 ? -1 : 1);
        return step;
    }

    /** The coefficients of the objective; not a copy. */
    double[] gains() {
        return gains;
    }

    /** The tangent row comes first. Each row is written so that it must be at most zero. */
    int rowCount() {
        return 1 + floors.length;
    }

    double[] rowValues(double[] step) {
        double[] moved = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                moved[i] += step[i * n + j] * shares[j];
            }
        }
        double[] values = new double[rowCount()];
        Arrays.setAll(values, row -> row == 0 ? Dense.dot(tangent, step) : Dense.dot(floors[row - 1], moved));
        return values;
    }

    /** The coefficients of one entry of X in all rows. */
    double[] column(int k) {
        double[] column = new double[rowCount()];
        Arrays.setAll(column, row -> row == 0 ? tangent[k] : floors[row - 1][k / n] * shares[k % n]);
        return column;
    }

    /** A weighted sum of the rows. Every floor row has the form qᵢuⱼ, so this costs n² and not n² a row. */
    double[] combination(double[] weights) {
        double[] q = new double[n];
        for (int row = 1; row < weights.length; row++) {
            Dense.add(q, weights[row], floors[row - 1]);
        }
        double[] sum = new double[n * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                sum[i * n + j] = weights[0] * tangent[i * n + j] + q[i] * shares[j];
            }
        }
        return sum;
    }
}
