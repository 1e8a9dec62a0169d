package org.replicheck.solver.quasispecies;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/** Finds where a condition on a positive number starts to hold, given that it holds from there on. */
final class Onset {
    private static final double PRECISION = 1e-9;

    /** An onset this far below the first guess is taken for 0. */
    private static final double VANISHING = 1e-30;

    private Onset() {}

    /** Empty if the condition fails even at {@code largest}. The guess affects only the cost. */
    static OptionalDouble find(DoublePredicate holds, double guess, double largest) {
        double low = guess;
        double high = guess;
        if (holds.test(guess)) {
            do {
                if (low <= VANISHING * guess) {
                    return OptionalDouble.of(0);
                }
                high = low;
                low /= 8;
            } while (holds.test(low));
        } else {
            do {
                if (high >= largest) {
                    return OptionalDouble.empty();
                }
                low = high;
                high = Math.min(2 * high, largest);
            } while (!holds.test(high));
        }
        while (high - low > PRECISION * high) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        // At a sharp threshold two eigenvalues meet. One step further on, the equilibrium can be computed.
        return OptionalDouble.of(Math.min(high * (1 + PRECISION), largest));
    }
}
