package org.replicheck.benchmarks;

import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;

/** Two ways to the same answer. Their inputs are built beforehand, and so are not timed. */
record Contest<T>(Supplier<T> ours, Supplier<T> baseline, ToDoubleBiFunction<T, T> distance, double tolerance) {
    /** How far apart the answers are. Past the tolerance a ratio of speeds would mean nothing, so that is an error. */
    double checkedDistance() {
        double found = distance.applyAsDouble(ours.get(), baseline.get());
        if (!(found <= tolerance)) {
            throw new IllegalStateException(
                    "the baseline's answer differs from ours by " + found + ", but only " + tolerance + " is allowed");
        }
        return found;
    }

    static double relativeDistance(double ours, double baseline) {
        return Math.abs((ours - baseline) / ours);
    }
}
