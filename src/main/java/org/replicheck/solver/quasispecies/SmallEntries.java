package org.replicheck.solver.quasispecies;

import java.util.function.Consumer;
import org.replicheck.solver.numerics.ComputationException;

/**
 * Makes the small entries of a positive eigenvector right in relative terms. The large ones are held, and each small
 * one is recomputed from its own equation, as inflow over (eigenvalue − diagonal): a sum of positive terms.
 */
final class SmallEntries {
    /** An entry is small if it is below this share of the largest. */
    static final double SMALL = 1e-4;

    private static final double SETTLED = 1e-11;
    private static final int FEWEST_SWEEPS_ALLOWED = 1000;
    private static final int WORK_ALLOWED = 1 << 26;

    /** About how many factors of e an error shrinks by before it counts as settled. */
    private static final double FOLDS = 10;

    private final double[] entries;
    private final double eigenvalue;
    private final double small;
    private double change;
    private double leastMargin = Double.POSITIVE_INFINITY;

    private SmallEntries(double[] vector, double eigenvalue) {
        this.eigenvalue = eigenvalue;
        entries = new double[vector.length];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = Math.max(0, vector[i]);
        }
        small = SMALL * entries[Vectors.indexOfLargest(entries)];
    }

    /**
     * A corrected copy of the vector.
     *
     * @param sweep calls {@link #recompute} for every entry
     */
    static double[] correct(double[] vector, double eigenvalue, Consumer<SmallEntries> sweep) {
        SmallEntries z = new SmallEntries(vector, eigenvalue);
        int allowed = Math.max(FEWEST_SWEEPS_ALLOWED, WORK_ALLOWED / vector.length);
        for (int sweeps = 1; sweeps <= allowed; sweeps++) {
            z.change = 0;
            sweep.accept(z);
            // Each sweep removes the share gap/margin of the error, so many sweeps betray a rival eigenvalue.
            if (z.leastMargin * Math.min(1, FOLDS / sweeps) <= LeadingEigenpair.SMALLEST_GAP * eigenvalue) {
                throw LeadingEigenpair.unresolved();
            }
            if (z.change <= SETTLED) {
                return z.entries;
            }
        }
        throw new ComputationException("the smallest frequencies did not settle in " + allowed
                + " sweeps; a distant peak is almost as fit as the leading one");
    }

    /** The vector as it stands; not a copy. */
    double[] entries() {
        return entries;
    }

    /** Solves the equation of an entry, if that is small. */
    void recompute(int i, double inflow, double diagonal) {
        if (entries[i] < small) {
            double margin = eigenvalue - diagonal;
            double next = inflow / margin;
            leastMargin = Math.min(leastMargin, margin);
            change = Math.max(change, Vectors.relativeChange(entries[i], next));
            entries[i] = next;
        }
    }
}
