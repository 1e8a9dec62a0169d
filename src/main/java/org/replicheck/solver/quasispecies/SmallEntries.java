package org.replicheck.solver.quasispecies;

import java.util.function.ToDoubleBiFunction;
import org.replicheck.solver.numerics.ComputationException;

/**
 * Makes the small entries of a positive eigenvector right in relative terms. The large ones are held, and each small
 * one is recomputed from its own equation, as inflow over (eigenvalue − diagonal): a sum of positive terms.
 */
final class SmallEntries {
    private static final double SMALL = 1e-4;
    private static final double SETTLED = 1e-11;
    private static final int FEWEST_SWEEPS_ALLOWED = 1000;
    private static final int WORK_ALLOWED = 1 << 26;

    private SmallEntries() {}

    /**
     * A corrected copy of the vector.
     *
     * @param sweep recomputes in place the entries below the given size, and returns the largest relative change
     */
    static double[] correct(double[] vector, ToDoubleBiFunction<double[], Double> sweep) {
        double[] z = vector.clone();
        for (int i = 0; i < z.length; i++) {
            z[i] = Math.max(0, z[i]);
        }
        double small = SMALL * z[Vectors.indexOfLargest(z)];
        int allowed = Math.max(FEWEST_SWEEPS_ALLOWED, WORK_ALLOWED / z.length);
        for (int sweeps = 0; sweeps < allowed; sweeps++) {
            if (sweep.applyAsDouble(z, small) <= SETTLED) {
                return z;
            }
        }
        throw new ComputationException("the smallest frequencies did not settle in " + allowed
                + " sweeps; a distant peak is almost as fit as the leading one");
    }
}
