package org.replicheck.book.oracles.adaptation;

import static org.replicheck.book.oracles.Doubles.unevenStart;

import org.replicheck.book.oracles.Doubles;
import org.replicheck.solver.numerics.ComputationException;
import org.replicheck.solver.replicator.Dynamics;
import org.replicheck.solver.replicator.Trajectory;

/** The fate of parasites, found by integrating the whole system: an oracle that knows no invasion rate. */
public enum Invasion {
    PARASITES_DIE_OUT,
    HOSTS_COLLAPSE;

    /** One side is lost when it is outnumbered by this much. On the 9-cycle the odds swing back even from 1e-12. */
    private static final double ODDS = 1e25;

    /** Near the threshold the odds drift too slowly for that. Then it is enough to stay past these for long. */
    private static final double LASTING_ODDS = 1e9;

    private static final int LASTING_STINTS = 20;

    /** The first so many species of the flow are the hosts. */
    public static Invasion of(Dynamics flow, int hosts) {
        Dynamics onHostsClock = onHostsClock(flow, hosts);
        double[] logarithms = Doubles.logarithms(unevenStart(flow.size()));
        int lasted = 0;
        for (int stint = 0; stint < 1000; stint++) {
            Trajectory orbit = onHostsClock.trajectoryFromLogarithms(logarithms, 100, 1);
            double odds = odds(orbit.state(), hosts);
            double lead = Math.max(odds, 1 / odds);
            lasted = lead > LASTING_ODDS ? lasted + 1 : 0;
            if (lead > ODDS || lasted == LASTING_STINTS) {
                return odds > 1 ? HOSTS_COLLAPSE : PARASITES_DIE_OUT;
            }
            logarithms = orbit.logState();
        }
        throw new ComputationException("neither the hosts nor the parasites had won by the time 100000");
    }

    /**
     * Every fitness is homogeneous in the hosts' shares, so the flow all but halts while they are rare. Dividing those
     * shares by their sum changes only the clock, and keeps a long reign of the parasites from passing for the end.
     */
    public static Dynamics onHostsClock(Dynamics flow, int hosts) {
        return Dynamics.of(flow.size(), u -> {
            double total = sum(u, 0, hosts);
            double[] scaled = new double[u.length];
            for (int i = 0; i < hosts; i++) {
                scaled[i] = u[i] / total;
            }
            return flow.fitness(scaled);
        });
    }

    /** Parasites per host. */
    public static double odds(double[] u, int hosts) {
        return sum(u, hosts, u.length) / sum(u, 0, hosts);
    }

    private static double sum(double[] u, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += u[i];
        }
        return sum;
    }

    @Override
    public String toString() {
        return this == HOSTS_COLLAPSE ? "the hosts collapse" : "the parasites die out";
    }
}
