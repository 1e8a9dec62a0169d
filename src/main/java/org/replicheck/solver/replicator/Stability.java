package org.replicheck.solver.replicator;

import org.replicheck.solver.numerics.Polynomial;

/** What the spectrum on the simplex says of a rest point. */
public enum Stability {
    /** Every eigenvalue has a negative real part: the point is asymptotically stable. */
    STABLE,

    /** Some eigenvalue has a positive real part. */
    UNSTABLE,

    /** None has a positive real part, but some lie on the imaginary axis: terms of higher order decide. */
    UNDECIDED;

    static Stability of(Polynomial.Inertia eigenvalues) {
        if (eigenvalues.right() > 0) {
            return UNSTABLE;
        }
        return eigenvalues.onAxis() > 0 ? UNDECIDED : STABLE;
    }
}
