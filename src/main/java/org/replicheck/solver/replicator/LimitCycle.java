package org.replicheck.solver.replicator;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.Complex;
import org.replicheck.solver.numerics.Spectrum;

/** A closed orbit that attracts its neighbours, found numerically as a fixed point of a Poincaré map. */
public final class LimitCycle {
    private static final double CLOSED = 1e-7;

    /** A loop shorter than this in the logarithms cannot be told from a spiral into a rest point. */
    private static final double SHORTEST_LOOP = 1e-2;

    private static final double NUDGE = 1e-4;

    /** The differences give a multiplier to about 10⁻⁶; one nearer to 1 than this may be a neutral orbit's. */
    private static final double NEUTRAL = 1e-4;

    private final LogarithmicFlow flow;
    private final double period;
    private final double multiplier;

    private LimitCycle(LogarithmicFlow flow, double period, double multiplier) {
        this.flow = flow;
        this.period = period;
        this.multiplier = multiplier;
    }

    static Optional<LimitCycle> through(Dynamics dynamics, double[] logState, double horizon) {
        LogarithmicFlow flow = new LogarithmicFlow(dynamics, logState);
        double[] origin = flow.start();
        double[] heading = flow.growthRates(origin);
        double speed = Math.sqrt(Dynamics.dot(heading, heading));
        return flow.ode()
                .firstRise(
                        origin,
                        horizon,
                        point -> Dynamics.dot(heading, difference(point, origin)),
                        point -> Arrays.stream(difference(LogarithmicFlow.normalised(point), origin))
                                .allMatch(gap -> Math.abs(gap) < CLOSED))
                .filter(crossing -> speed * crossing.time() > SHORTEST_LOOP)
                .map(crossing -> new LimitCycle(flow, crossing.time(), largestMultiplier(flow, crossing.time())))
                .filter(cycle -> cycle.multiplier < 1 - NEUTRAL);
    }

    public double period() {
        return period;
    }

    /** The largest factor by which one turn shrinks a small deviation from the orbit: its leading Floquet multiplier. */
    public double multiplier() {
        return multiplier;
    }

    /** One period of the orbit, kept at the ends of so many equal intervals. */
    public Trajectory turn(int intervals) {
        return flow.trajectory(period, intervals);
    }

    @Override
    public String toString() {
        return "period " + period + ", multiplier " + multiplier;
    }

    private static double largestMultiplier(LogarithmicFlow flow, double period) {
        double[] heading = flow.growthRates(flow.start());
        double[][] response = new double[heading.length][];
        for (int j = 0; j < response.length; j++) {
            double[] gap = difference(afterNudge(flow, period, j, NUDGE), afterNudge(flow, period, j, -NUDGE));
            // A shift along the orbit has the multiplier 1 and says nothing about attraction.
            double along = Dynamics.dot(gap, heading) / Dynamics.dot(heading, heading);
            response[j] = IntStream.range(0, gap.length)
                    .mapToDouble(i -> (gap[i] - along * heading[i]) / (2 * NUDGE))
                    .toArray();
        }
        return Spectrum.of(response).stream().mapToDouble(Complex::abs).max().orElseThrow();
    }

    private static double[] afterNudge(LogarithmicFlow flow, double period, int species, double nudge) {
        double[] start = flow.start();
        start[species] += nudge;
        return LogarithmicFlow.normalised(flow.ode().at(start, period));
    }

    private static double[] difference(double[] left, double[] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(i -> left[i] - right[i])
                .toArray();
    }
}
