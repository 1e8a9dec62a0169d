package org.replicheck.solver.adaptation;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Where the three phases of section 3.8 meet in a run. The book describes them in words; these rules are ours.
 *
 * @param split the start of phase 2: the first step at which a share is further than a tolerance from its starting
 *     value, or a species has entered
 * @param plateau the start of phase 3: the first step from which the mean fitness stays within 1% of the run's whole
 *     gain of its last value; empty unless that stretch is at least a tenth of the run. The norm creeps up
 *     with every step, so a run that goes on far past its plateau dates it too late.
 */
public record Phases(OptionalInt split, OptionalInt plateau) {
    /** Finds the phases. Ties make the equilibrium jitter, so the tolerance should be at least the step size. */
    public static Phases of(Run run, double tolerance) {
        if (!(tolerance >= 0)) {
            throw new IllegalArgumentException("the tolerance is " + tolerance + ", but must be at least 0");
        }
        double[] start = run.shares(0);
        OptionalInt split = IntStream.rangeClosed(1, run.steps())
                .filter(step -> hasMoved(start, run.shares(step), tolerance))
                .findFirst();
        return new Phases(split, plateau(run));
    }

    private static boolean hasMoved(double[] start, double[] now, double tolerance) {
        return now.length != start.length
                || IntStream.range(0, now.length).anyMatch(i -> Math.abs(now[i] - start[i]) > tolerance);
    }

    private static OptionalInt plateau(Run run) {
        double last = run.meanFitness(run.steps());
        double band = Math.abs(last - run.meanFitness(0)) / 100;
        int first = run.steps();
        while (first > 0 && Math.abs(run.meanFitness(first - 1) - last) <= band) {
            first--;
        }
        int length = run.steps() - first;
        return length > 0 && 10 * length >= run.steps() ? OptionalInt.of(first) : OptionalInt.empty();
    }
}
