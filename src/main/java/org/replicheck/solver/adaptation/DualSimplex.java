package org.replicheck.solver.adaptation;

import org.replicheck.solver.numerics.ComputationException;

/**
 * The dual simplex method for bounded variables, with long steps: each pivot repairs one broken bound by solving a
 * {@link Knapsack}, and so may reverse many entries at once. A pivot costs O(n²).
 *
 * <p>ojAlgo is the oracle of the tests, but is not used here. It cannot follow a tie rule, is far slower, and stops
 * short of the optimum once the gain is tiny; see docs/performance.md.
 *
 * <p>The variables are the entries of X, between −1 and 1, followed by one non-negative slack for each row.
 */
final class DualSimplex {
    /** Relative to its row, a smaller coefficient may be a rounding error, and is never a pivot. */
    private static final double SMALLEST_PIVOT = 1e-10;

    /** Bounds that are broken equally, to six digits, are repaired in the order of the rows. */
    private static final double CLEARLY_MORE = 1 + 1e-6;

    private static final int PIVOTS_PER_ROW = 500;

    private final StepProgramme programme;
    private final Ties ties;
    private final int entries;
    private final int rows;
    private final int[] basis;
    private final boolean[] isBasic;
    private final double[][] inverse;

    /** The bound at which each entry outside the basis rests; 0 for those inside. */
    private final double[] step;

    private final Knapsack knapsack;

    DualSimplex(StepProgramme programme, Ties ties) {
        this.programme = programme;
        this.ties = ties;
        this.step = programme.uphill();
        this.entries = step.length;
        this.rows = programme.rowCount();
        this.basis = new int[rows];
        this.isBasic = new boolean[entries + rows];
        this.inverse = new double[rows][rows];
        this.knapsack = new Knapsack(entries + rows);
        for (int row = 0; row < rows; row++) {
            basis[row] = entries + row;
            isBasic[entries + row] = true;
            inverse[row][row] = 1;
        }
    }

    double[] solve() {
        for (int pivots = 0; pivots < PIVOTS_PER_ROW * rows; pivots++) {
            double[] values = Dense.scaled(-1, Dense.times(inverse, programme.rowValues(step)));
            int row = mostBroken(values);
            if (row < 0) {
                return completed(values);
            }
            pivot(row, overshoot(row, values[row]));
        }
        throw new ComputationException("the simplex method found no optimum in " + PIVOTS_PER_ROW * rows + " pivots");
    }

    /** The nearest value of a basic variable that is within its bounds. */
    private double allowed(int row, double value) {
        return basis[row] < entries ? Math.max(-1, Math.min(1, value)) : Math.max(0, value);
    }

    private double overshoot(int row, double value) {
        return value - allowed(row, value);
    }

    /** The steepest-edge choice; −1 if every bound holds. */
    private int mostBroken(double[] values) {
        int worst = -1;
        double record = StepProgramme.SLACK;
        for (int row = 0; row < rows; row++) {
            double breach = Math.abs(overshoot(row, values[row])) / Math.sqrt(Dense.dot(inverse[row], inverse[row]));
            if (breach > record) {
                worst = row;
                record = breach * CLEARLY_MORE;
            }
        }
        return worst;
    }

    private double[] completed(double[] values) {
        for (int row = 0; row < rows; row++) {
            if (basis[row] < entries) {
                step[basis[row]] = allowed(row, values[row]);
            }
        }
        return step;
    }

    private void pivot(int row, double overshoot) {
        offerRepairs(Dense.scaled(Math.signum(overshoot), inverse[row]));
        if (knapsack.isEmpty()) {
            throw new ComputationException("rounding errors hid every feasible step from the simplex method");
        }
        int entering = knapsack.cover(Math.abs(overshoot), ties, (k, fraction) -> {
            if (k < entries) {
                step[k] = -step[k];
            }
        });
        if (basis[row] < entries) {
            step[basis[row]] = Math.signum(overshoot);
        }
        double[] column = new double[rows];
        if (entering < entries) {
            step[entering] = 0;
            column = programme.column(entering);
        } else {
            column[entering - entries] = 1;
        }
        exchange(row, entering, Dense.times(inverse, column));
    }

    /** Offers each variable whose leaving its bound would reduce the overshoot, at its loss of gain per unit repaired. */
    private void offerRepairs(double[] rowWeights) {
        double[] duals = new double[rows];
        for (int row = 0; row < rows; row++) {
            if (basis[row] < entries) {
                Dense.add(duals, programme.gains()[basis[row]], inverse[row]);
            }
        }
        double[] charges = programme.combination(duals);
        double[] effects = programme.combination(rowWeights);
        double least = SMALLEST_PIVOT * Dense.largestMagnitude(rowWeights);
        knapsack.clear();
        for (int k = 0; k < entries; k++) {
            double repair = -step[k] * effects[k];
            if (repair > least) {
                knapsack.offer(k, Math.max(0, step[k] * (programme.gains()[k] - charges[k])) / repair, 2 * repair);
            }
        }
        for (int row = 0; row < rows; row++) {
            if (!isBasic[entries + row] && rowWeights[row] > least) {
                knapsack.offer(entries + row, Math.max(0, duals[row]) / rowWeights[row], Double.POSITIVE_INFINITY);
            }
        }
    }

    private void exchange(int row, int entering, double[] column) {
        isBasic[basis[row]] = false;
        isBasic[entering] = true;
        basis[row] = entering;
        double[] pivotRow = Dense.scaled(1 / column[row], inverse[row]);
        for (int other = 0; other < rows; other++) {
            Dense.add(inverse[other], -column[other], pivotRow);
        }
        inverse[row] = pivotRow;
    }
}
