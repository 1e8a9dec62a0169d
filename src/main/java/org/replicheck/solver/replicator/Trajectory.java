package org.replicheck.solver.replicator;

import java.util.Arrays;
import java.util.List;

/** A solution of a replicator equation, kept at equally spaced times from 0 to its end. Every array is a copy. */
public final class Trajectory {
    private final double[] times;
    private final List<double[]> logStates;
    private final double[] timeAverage;

    Trajectory(double[] times, List<double[]> logStates, double[] timeAverage) {
        this.times = times;
        this.logStates = logStates;
        this.timeAverage = timeAverage;
    }

    public double[] times() {
        return times.clone();
    }

    /** The shares at each of the times. One below 10⁻³²³ shows as 0 here, but not in {@link #logStates}. */
    public List<double[]> states() {
        return logStates.stream().map(Trajectory::shares).toList();
    }

    /** The natural logarithms of the shares at each of the times; −∞ for an absent species. */
    public List<double[]> logStates() {
        return logStates.stream().map(double[]::clone).toList();
    }

    /** The shares at the end. */
    public double[] state() {
        return shares(logState());
    }

    /** The natural logarithms of the shares at the end. */
    public double[] logState() {
        return logStates.get(logStates.size() - 1).clone();
    }

    /** (1/T)∫u dt over the whole run: integrated with the solution, not summed from the kept states. */
    public double[] timeAverage() {
        return timeAverage.clone();
    }

    private static double[] shares(double[] logarithms) {
        return Arrays.stream(logarithms).map(StrictMath::exp).toArray();
    }
}
