package org.replicheck.solver.quasispecies;

import org.replicheck.solver.numerics.ComputationException;

/** One model, solved at one mutation rate. The value is cheap and always well conditioned; the vector may be neither. */
interface LeadingEigenpair {
    /** A rival eigenvalue this close, in relative terms, leaves about six digits of the vector. */
    double SMALLEST_GAP = 1e-10;

    double value();

    /** The derivative in the rate. Where two branches cross within rounding, it lies between their slopes. */
    double slope();

    /**
     * The eigenvector with sum 1.
     *
     * @throws ComputationException if double precision does not determine it
     */
    double[] distribution();

    static ComputationException unresolved() {
        return new ComputationException("two quasispecies are equally fit to within rounding, so their shares in the"
                + " equilibrium cannot be determined; change the mutation rate or break the tie between the peaks");
    }
}
