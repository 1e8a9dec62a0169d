package org.replicheck.book.section3_1;

import static org.replicheck.book.oracles.Doubles.unevenStart;
import static org.replicheck.harness.Conclusions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.replicheck.book.cases.Games;
import org.replicheck.book.cases.Games.GameAt;
import org.replicheck.book.oracles.Doubles;
import org.replicheck.book.oracles.Fields;
import org.replicheck.book.oracles.adaptation.AtRest;
import org.replicheck.book.oracles.adaptation.Ball;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Control;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.ForAllSizes;
import org.replicheck.harness.Tolerance;
import org.replicheck.proof.Calculus;
import org.replicheck.proof.Mat;
import org.replicheck.proof.Real;
import org.replicheck.proof.Species;
import org.replicheck.proof.Statement;
import org.replicheck.proof.Step;
import org.replicheck.proof.Vec;
import org.replicheck.solver.adaptation.Equilibrium;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Ode;
import org.replicheck.solver.replicator.Dynamics;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.Models;
import org.replicheck.solver.replicator.Permanence;
import org.replicheck.solver.replicator.Stability;

/** Section 3.1: the admissible set (3.5), and the two time scales, (3.6) to (3.8). */
class TwoTimeScalesChecks {
    private static final String CONVEX = "3.1-admissible-set-convex";
    private static final String EQUILIBRIUM = "3.1-equilibrium-equation";
    private static final String AVERAGES = "3.1-time-averages";
    private static final String TIKHONOV = "3.1-tikhonov-reduction";

    private static final int HORIZON = 400;

    /** A twentieth of the mean share in the cycle of five. */
    private static final Tolerance AT_THE_HORIZON = Tolerance.absolute(0.01);

    @ForAllSizes
    @AsPrinted(CONVEX)
    void aMixtureOfTwoAdmissibleMatricesIsAdmissible(Statement let) {
        Mat a = let.matrix("A");
        Mat b = let.matrix("B");
        Real m = let.real("M");
        Real t = let.nonNegative("t");
        let.draw(m, Ball.squares(a).max(Ball.squares(b)));
        let.draw(t, t.min(t.plus(Real.of(1, 2)).reciprocal()).min(Real.ONE));
        let.given(t.atMost(1).and(Ball.squares(a).atMost(m)).and(Ball.squares(b).atMost(m)));
        let.have(Ball.squares(a.minus(b)).atLeast(0));
        let.then(Ball.squares(a.times(t).plus(b.times(Real.ONE.minus(t)))).atMost(m));
    }

    @ForAllSizes
    @AsPrinted(EQUILIBRIUM)
    void atAnInteriorRestPointAllFitnessesEqualTheMean(Statement let) {
        Mat a = let.matrix("A");
        Vec w = let.interiorPoint("\\bar w");
        let.given(Fields.velocity(a, w).isZero());
        let.then(a.times(w).is(let.ones().times(a.form(w).named("\\bar f"))));
    }

    @ForAllSizes
    @Control(EQUILIBRIUM)
    void soTheyDoAtAVertex(Statement let) {
        Mat a = let.matrix("A");
        Vec w = let.ones().unit(0);
        let.given(Fields.velocity(a, w).isZero());
        let.then(a.times(w).is(let.ones().times(a.form(w))));
    }

    @ForAllSizes
    @AsPrinted(AVERAGES)
    void theLogarithmsGrowLinearlyInTheSharesAndInMeanFitness(Statement let) {
        AtRest at = AtRest.of(let, "A", let.interiorPoint("w"), "c");
        Mat a = at.a();
        Vec u = let.interiorPoint("u");
        let.then(Calculus.rates(x -> x.map(Real::ln), u, Fields.velocity(a, u))
                .is(a.times(u).minus(a.form(u))));
        Step mean = at.pairedWith(at.u());
        let.then(a.form(at.u()).is(at.f())).using(mean);
    }

    @ForAllSizes
    @AsPrinted(AVERAGES)
    void aSecondSolutionGivesALineOfRestPoints(Statement let) {
        AtRest.aSecondSolutionGivesALineOfRestPoints(let);
    }

    @ForAllSizes
    @AsPrinted(AVERAGES)
    void thatLineHasInteriorPointsArbitrarilyNearTheBoundary(Statement let) {
        Vec u = let.interiorPoint("u");
        Vec xi = let.tangent("\\xi");
        Real delta = let.positive("\\delta");
        Real least = let.least("m", xi.overEach(u));
        Step moves = let.given(xi.isNotZero());
        Step bound = let.have(xi.minus(u.times(least)).each(excess -> excess.atLeast(0)))
                .summed();
        Step falls = let.have(least.below(0)).using(moves, bound);
        let.draw(delta, delta.over(delta.plus(1)));
        Step small = let.given(delta.below(1));
        Vec w = u.plus(xi.times(delta.minus(1).over(least).named("\\lambda"))).named("w");
        let.then(w.isPositive().and(w.sum().is(1))).using(falls, bound, small);
        Species j = let.species("j");
        Step shares = let.have(u.each(share -> share.atLeast(0))).summed();
        let.then(xi.at(j).over(u.at(j)).is(least).implies(w.at(j).atMost(delta)))
                .using(falls, shares);
    }

    @Property(tries = 100)
    @AsPrinted(AVERAGES)
    void averagesOverASettlingOrbitAreTheEquilibriumValues(@ForAll("settling") GameAt start, Evidence evidence) {
        evidence.given("permanent", start.game().permanence() instanceof Permanence.Certified);
        assertAveragesAreTheEquilibriumValues(start);
    }

    @Test
    @AsPrinted(AVERAGES)
    void soAreThoseOverThreeChosenOrbitsThatDoNotSettle(Evidence evidence) {
        List<Game> games = List.of(
                Models.hypercycle(5),
                Models.hypercycle(ExactVector.parse("1 2 1.5 1.2 1.8")),
                Game.parse("0.02 0 0.01 0 1; 2 0 0 0.02 0; 0 1.5 0.01 0 0.02; 0.01 0 1.2 0 0; 0 0.02 0 1.8 0.01"));
        ExactVector start = ExactVector.of(1, 2, 3, 4, 5).normalised();
        evidence.show("matrices", games)
                .show("start", start)
                .given("permanent", games.stream().allMatch(game -> game.permanence() instanceof Permanence.Certified))
                .given("the equilibrium is unstable", games.stream().allMatch(TwoTimeScalesChecks::isUnstableInside));
        games.forEach(game -> assertAveragesAreTheEquilibriumValues(new GameAt(game, start)));
    }

    private static boolean isUnstableInside(Game game) {
        return game.linearisation(game.interiorRestPoint().orElseThrow()).stability() == Stability.UNSTABLE;
    }

    @Test
    @Control(AVERAGES)
    void anInteriorEquilibriumIsEnoughWithoutPermanence() {
        assertAveragesAreTheEquilibriumValues(
                new GameAt(Game.parse("1 0 0; 0 1 0; 0 0 1"), ExactVector.parse("1/6 1/3 1/2")));
    }

    /**
     * The plain average up to T errs by a term of order 1/T from the two ends of the orbit. The weights 2 sin²(πt/T) have
     * the same limit, and lack that term.
     */
    private static void assertAveragesAreTheEquilibriumValues(GameAt start) {
        Game game = start.game();
        ExactVector u = game.interiorRestPoint().orElseThrow();
        Dynamics flow = game.dynamics();
        List<double[]> states =
                flow.trajectory(start.u().toDoubles(), HORIZON, HORIZON / 2).states();
        double[] shares = new double[u.size()];
        Arrays.setAll(shares, i -> taperedAverage(states, state -> state[i]));
        AT_THE_HORIZON.assertClose("average of u", shares, u.toDoubles());
        AT_THE_HORIZON.assertClose(
                "average of f",
                taperedAverage(states, flow::meanFitness),
                game.meanFitness(u).doubleValue());
    }

    private static double taperedAverage(List<double[]> states, ToDoubleFunction<double[]> value) {
        int last = states.size() - 1;
        return IntStream.range(0, last)
                .mapToDouble(k -> (1 - Math.cos(2 * Math.PI * k / last)) * value.applyAsDouble(states.get(k)))
                .average()
                .orElseThrow();
    }

    @Test
    @AsPrinted(TIKHONOV)
    void thePermanentFiveCycleHasTheStableEquilibriumThatTikhonovsTheoremNeeds(Evidence evidence) {
        Game game = Models.hypercycle(5);
        evidence.given("permanent", game.permanence() instanceof Permanence.Certified);
        evidence.show("A", game)
                .show(
                        "characteristic polynomial",
                        game.linearisation(ExactVector.centre(5)).characteristicPolynomial());
        assertThat(game.linearisation(ExactVector.centre(5)).stability()).isEqualTo(Stability.STABLE);
    }

    @Test
    @Corrected(TIKHONOV)
    void theStateFollowsAStableEquilibriumAndTheAverageFollowsAnUnstableOne(Evidence evidence) {
        double[] three = Arrays.copyOf(slowFast(3).get(1), 3);
        Arrays.setAll(three, i -> Math.exp(three[i]));
        evidence.show("n = 3, u at τ = 1", three);
        Tolerance.absolute(1e-4).assertClose("state", three, driftingEquilibrium(3, 1));

        List<double[]> five = slowFast(5);
        double[] average = IntStream.range(5, 10)
                .mapToDouble(i -> (five.get(1)[i] - five.get(0)[i]) / 4000)
                .toArray();
        evidence.show("n = 5, average of u over 0.8 ≤ τ ≤ 1", average);
        // The window holds some 60 turns, of which a fraction of one is left over.
        Tolerance.absolute(5e-3).assertClose("average", average, driftingEquilibrium(5, 0.9));
    }

    private static double[][] driftingCycle(int n, double tau) {
        double[][] a = new double[n][n];
        for (int i = 0; i < n; i++) {
            a[(i + 1) % n][i] = i == 0 ? 1 + tau : 1;
        }
        return a;
    }

    private static double[] driftingEquilibrium(int n, double tau) {
        return Equilibrium.of(driftingCycle(n, tau)).shares();
    }

    /** (3.7) with ε = 1/20000, at τ = 0.8 and τ = 1. The variables are ln u, then ∫u dt, then τ. */
    private static List<double[]> slowFast(int n) {
        double[] start = new double[2 * n + 1];
        IntStream.range(0, n).forEach(i -> start[i] = Math.log(unevenStart(n)[i]));
        UnaryOperator<double[]> field = y -> {
            double[] u = new double[n];
            double total = 0;
            for (int i = 0; i < n; i++) {
                u[i] = Math.exp(y[i]);
                total += u[i];
            }
            for (int i = 0; i < n; i++) {
                u[i] /= total;
            }
            double[] fitness = Doubles.times(driftingCycle(n, y[2 * n]), u);
            double mean = Doubles.dot(fitness, u);
            double[] rates = new double[2 * n + 1];
            Arrays.setAll(rates, i -> i < n ? fitness[i] - mean : i < 2 * n ? u[i - n] : 1 / 20_000.0);
            return rates;
        };
        return Ode.of(field).withTolerance(1e-7, 1e-9).at(start, new double[] {16_000, 20_000});
    }

    /** Games with an interior ESS, entries of both signs, and an interior start. */
    @Provide
    Arbitrary<GameAt> settling() {
        return Games.ofSizes(
                2,
                4,
                n -> Combinators.combine(
                                Games.restingAtInteriorPoints(n, Games.concaveMatrices(n)), Games.interiorPoints(n))
                        .as((atRest, start) -> new GameAt(atRest.game(), start)));
    }
}
