package org.replicheck.book.chapter3;

import static org.replicheck.book.chapter3.BookRuns.BI_CYCLE_5;
import static org.replicheck.book.chapter3.BookRuns.CYCLE_5;
import static org.replicheck.book.chapter3.BookRuns.CYCLE_9;
import static org.replicheck.book.chapter3.RunPanels.START;
import static org.replicheck.book.chapter3.RunPanels.STEP;
import static org.replicheck.book.chapter3.RunPanels.groups;
import static org.replicheck.book.chapter3.RunPanels.orbit;
import static org.replicheck.book.chapter3.RunPanels.settings;
import static org.replicheck.book.chapter3.RunPanels.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.replicheck.harness.Doubles;
import org.replicheck.harness.Draws;
import org.replicheck.report.Figure;
import org.replicheck.report.plot.Chart;
import org.replicheck.report.plot.Plot;
import org.replicheck.solver.adaptation.Parasite;
import org.replicheck.solver.adaptation.Run;
import org.replicheck.solver.replicator.Dynamics;
import org.replicheck.solver.replicator.Trajectory;

/** The figures of chapter 3 in which parasites meet the hosts of some step. */
final class ParasiteFigures {
    private static final String INFECTION = " The hosts adapt alone, and are infected afterwards.";
    private static final String LONG_RUN = " Only the last host is drawn, since all together would hide the parasites."
            + " The last panel gives the outcome from the start that our checks use. Its"
            + " clock runs at the rate of the hosts' total share. While the hosts are rare the system all but halts, so"
            + " in ordinary time even parasites that will die out can hold nearly the whole population for long.";
    private static final String TWO_STARTS = " In (a) and (b) the hosts start nearly equal, in the proportions 50, 51,"
            + " 52, …, and each parasite with the share 0.01. In the last panel, which is our addition, all shares"
            + " start proportional to 1, 2, 3, ….";

    private ParasiteFigures() {}

    @Draws("3.6")
    static Figure theFiveCycleLearnsToResist() {
        return Figure.of(
                        twoSteps(CYCLE_5, 0, 200, 2400, Parasite.of(0, 0, 0, 0, 1.7)),
                        "The parasite of (3.19) destroys the original 5-cycle, and dies out of the adapted one."
                                + LONG_RUN)
                .fromTheBook("The starting matrix, the parasite's fitness $1.7u_5$ and the step.")
                .ourChoice(settings(CYCLE_5) + INFECTION + TWO_STARTS);
    }

    @Draws("3.7")
    static Figure aStrongerParasiteNeedsMoreSteps() {
        return Figure.of(
                        twoSteps(CYCLE_5, 200, 250, 1000, Parasite.of(0, 0, 0, 0, 1.8)),
                        "A stronger parasite overruns the 5-cycle of step 200, but not that of step 250." + LONG_RUN)
                .fromTheBook("The starting matrix, the parasite's fitness $1.8u_5$ and the steps.")
                .ourChoice(settings(CYCLE_5) + INFECTION + TWO_STARTS);
    }

    @Draws("3.8")
    static Figure twoParasitesOnTheNineCycle() {
        Parasite parasite = Parasite.of(0, 0, 0, 0, 0, 0, 0, 0.95, 0.95);
        return Figure.of(
                        twoSteps(CYCLE_9, 0, 200, 1500, parasite, parasite),
                        "The two parasites of (3.20) destroy the original 9-cycle, and die out of the adapted one."
                                + LONG_RUN)
                .fromTheBook("The starting matrix, the parasites' fitness $0.95(u_8 + u_9)$ and the step.")
                .ourChoice(settings(CYCLE_9) + INFECTION + TWO_STARTS);
    }

    @Draws("3.14")
    static Figure twoParasitesOnTheBiHypercycle() {
        return Figure.of(
                        Plot.of(
                                onBiHypercycle("(a)", 0, 1.1, 25_000),
                                onBiHypercycle("(b)", 30, 1.1, 25_000),
                                onBiHypercycle("(c)", 30, 1.2, 25_000),
                                onBiHypercycle("(d)", 55, 1.2, 25_000)),
                        "Two parasites on the bi-hypercycle. Thirty steps of adaptation defeat them at the coefficient"
                                + " 1.1, but not at 1.2. Fifty-five steps defeat them there too.")
                .fromTheBook("The starting matrix, the parasites' rows in (3.30), their coefficients and the steps.")
                .ourChoice(settings(BI_CYCLE_5) + INFECTION + START);
    }

    @Draws("3.0-all-systems-resist-parasites")
    static Figure resistanceIsGainedAndLost() {
        Run run = CYCLE_5.run();
        int dominant = RunMeasures.dominant(run);
        Chart limit = Chart.of(STEP, "largest coefficient resisted")
                .title("(a) on species " + (dominant + 1) + ", which comes to dominate")
                .horizontal("the book's parasite", 1.7);
        trace(limit, "", run.steps(), step -> run.meanFitness(step) / run.shares(step)[dominant]);
        double[] coefficients = new double[5];
        coefficients[dominant] = 1.7;
        Dynamics infected = Dynamics.of(Parasite.infect(run.matrix(500), Parasite.of(coefficients)));
        return Figure.of(
                        Plot.of(
                                limit,
                                orbit(
                                        "(b) step 500, coefficient 1.7",
                                        infected,
                                        150,
                                        groups(5, "hosts", 1, "parasite"))),
                        "A permanent system resists a parasite on species $j$ while the parasite's coefficient is below"
                                + " $\\bar f/\\bar u_j$. As the 5-cycle adapts, that ratio passes 1.7 and falls back.")
                .fromTheBook("The starting matrix and the coefficient.")
                .ourChoice("The parasite's host. " + settings(CYCLE_5) + INFECTION + START);
    }

    /** An invasion of the hosts of each step, and the odds of the parasites in the long run. */
    private static Plot twoSteps(BookRuns experiment, int early, int late, double duration, Parasite... parasites) {
        int hosts = experiment.start().size();
        Dynamics before = Dynamics.of(Parasite.infect(experiment.run().matrix(early), parasites));
        Dynamics after = Dynamics.of(Parasite.infect(experiment.run().matrix(late), parasites));
        Chart odds = Chart.of("time on the hosts' clock", "parasites per host")
                .title("the long run")
                .logY();
        addOdds(odds, "step " + early, before, hosts, duration);
        addOdds(odds, "step " + late, after, hosts, duration);
        // The odds swing more widely on a longer cycle.
        double widest = StrictMath.pow(10, 3.0 * hosts);
        return Plot.grid(
                3,
                List.of(
                        invasion("(a) step " + early, before, hosts, duration / 3),
                        invasion("(b) step " + late, after, hosts, duration),
                        odds.yRange(1 / widest, widest).horizontal("", 1)));
    }

    private static Chart invasion(String title, Dynamics flow, int hosts, double duration) {
        int parasites = flow.size() - hosts;
        double unit = (1 - 0.01 * parasites) / IntStream.range(50, 50 + hosts).sum();
        double[] start = IntStream.range(0, flow.size())
                .mapToDouble(i -> i < hosts ? (50 + i) * unit : 0.01)
                .toArray();
        Trajectory orbit = flow.trajectory(start, duration, 2000);
        List<String> names = groups(1, "host " + hosts, parasites, parasites == 1 ? "parasite" : "each parasite");
        List<double[]> shown = orbit.states().stream()
                .map(u -> Arrays.copyOfRange(u, hosts - 1, u.length))
                .toList();
        return Chart.of("time t", "share").title(title).lines(names, orbit.times(), shown);
    }

    /** The fitness is linear in the hosts' shares, so dividing it by their sum changes only the clock. */
    private static void addOdds(Chart chart, String name, Dynamics flow, int hosts, double duration) {
        Dynamics onHostsClock = Dynamics.of(flow.size(), u -> {
            double total = Arrays.stream(u, 0, hosts).sum();
            return Arrays.stream(flow.fitness(u)).map(g -> g / total).toArray();
        });
        Trajectory orbit = onHostsClock.trajectory(Doubles.unevenStart(flow.size()), duration, 1500);
        double[] odds = orbit.states().stream()
                .mapToDouble(u -> Arrays.stream(u, hosts, u.length).sum()
                        / Arrays.stream(u, 0, hosts).sum())
                .toArray();
        chart.line(name, orbit.times(), odds);
    }

    private static Chart onBiHypercycle(String panel, int step, double rate, double duration) {
        double[][] a = Parasite.infect(
                BI_CYCLE_5.run().matrix(step), Parasite.of(0, 0, 0, rate, 0), Parasite.of(0, 0, 0, 0, rate));
        return orbit(
                panel + " step " + step + ", coefficient " + rate,
                BiHypercycle.dynamics(a),
                duration,
                groups(5, "hosts", 2, "parasites"));
    }
}
