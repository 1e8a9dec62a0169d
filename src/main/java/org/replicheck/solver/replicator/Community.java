package org.replicheck.solver.replicator;

import java.util.List;
import org.replicheck.solver.numerics.ExactVector;

/** A rest point alone on its support, and the growth rate there of every species: zero for those present. */
record Community(ExactVector point, ExactVector rates) {
    List<Integer> species() {
        return point.support();
    }

    /** The species with a growth rate of the given sign. */
    List<Integer> withSign(int sign) {
        return Supports.withSign(rates, sign);
    }
}
