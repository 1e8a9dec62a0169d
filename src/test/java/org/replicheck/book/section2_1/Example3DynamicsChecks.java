package org.replicheck.book.section2_1;

import static org.replicheck.harness.Conclusions.assertThat;
import static org.replicheck.solver.numerics.Rational.ZERO;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.replicheck.book.cases.Games;
import org.replicheck.book.cases.surface.RangesOfMu;
import org.replicheck.book.cases.surface.SurfaceExamples;
import org.replicheck.book.experiments.surface.StandardOrbits;
import org.replicheck.book.oracles.Cycles;
import org.replicheck.book.oracles.Fields;
import org.replicheck.book.oracles.Matrices;
import org.replicheck.book.oracles.surface.Landscapes;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.AsStated;
import org.replicheck.harness.Control;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.Tolerance;
import org.replicheck.proof.Calculus;
import org.replicheck.proof.Fact;
import org.replicheck.proof.Mat;
import org.replicheck.proof.Real;
import org.replicheck.proof.Species;
import org.replicheck.proof.Statement;
import org.replicheck.proof.Vec;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.LimitCycle;
import org.replicheck.solver.replicator.Permanence;

/** Section 2.1, Example 3: permanence, the limit cycle and the cycle of edges as μ varies. */
class Example3DynamicsChecks implements RangesOfMu {
    private static final String PERMANENT = "2.1-ex3-permanent";
    private static final String HOPF = "2.1-ex3-hopf";
    private static final String NOT_PERMANENT = "2.1-ex3-not-permanent";
    private static final String REACH_CYCLE = "2.1-ex3-orbits-reach-cycle";
    private static final String ABOVE_ONE = "2.1-ex3-heteroclinic-above-one";
    private static final String BELOW_MINUS_ONE = "2.1-ex3-heteroclinic-below-minus-one";
    private static final String AVERAGE = "2.1-ex3-cycle-average-fitness";

    private static final ExactVector CENTRE = ExactVector.centre(4);
    private static final List<Rational> WITH_A_LIMIT_CYCLE =
            ExactVector.parse("0.2 0.5 0.8").entries();

    /** What is left of the transient, and the integrator's 10⁻¹¹ a step over one turn. */
    private static final Tolerance CLOSURE = Tolerance.absolute(1e-9);

    @AsStated(size = 4)
    @AsPrinted(PERMANENT)
    void theCentreInvadesEveryRestPointOfTheBoundary(Statement let) {
        Real mu = let.real("\\mu");
        Vec u = let.pointOfSimplex("u");
        Mat a = Landscapes.third(mu);
        let.given(mu.above(-1).and(mu.below(1)));
        let.given(u.at(let.species("i")).is(0));
        Real f = a.form(u).named("f");
        Vec fitness = a.times(u);
        Fact atRest = u.eachSpecies(j -> u.at(j).is(0).or(fitness.at(j).is(f)));
        let.then(atRest.implies(Example3.centre().dot(fitness).above(f))).forgetting(f);
    }

    @Property
    @AsPrinted(PERMANENT)
    void onAGridOfValuesPermanenceHasACertificate(@ForAll("betweenMinusOneAndOne") Rational mu, Evidence evidence) {
        assertThat(decidedPermanence(mu, evidence)).isInstanceOf(Permanence.Certified.class);
    }

    @AsStated(size = 4)
    @AsPrinted(NOT_PERMANENT)
    void theJacobianAtTheCentreHasTheWrongTraceOrDeterminant(Statement let) {
        Real mu = let.real("\\mu");
        Mat a = Landscapes.third(mu);
        Mat jacobian = jacobianAtTheCentre(a);
        let.then(Landscapes.isAtRest(a, Example3.centre()));
        let.then(mu.above(1).implies(jacobian.trace().above(0)));
        let.then(mu.below(-1).implies(jacobian.determinant().above(0)));
    }

    @Property(tries = 100)
    @AsPrinted(NOT_PERMANENT)
    void permanenceHasAnObstacle(@ForAll("beyondOneEitherWay") Rational mu, Evidence evidence) {
        assertThat(decidedPermanence(mu, evidence)).isInstanceOf(Permanence.Excluded.class);
    }

    @AsStated(size = 4)
    @AsPrinted(HOPF)
    void aComplexPairCrossesTheAxisAtZero(Statement let) {
        Real mu = let.real("\\mu");
        Real lambda = let.real("\\lambda");
        Mat jacobian = jacobianAtTheCentre(Landscapes.third(mu));
        Real pair = lambda.minus(mu.over(4)).squared().plus(Real.of(1, 16));
        let.then(jacobian.identity()
                .times(lambda)
                .minus(jacobian)
                .determinant()
                .is(pair.times(lambda.plus(mu.plus(1).over(4)))));
    }

    @Test
    @AsPrinted(HOPF)
    void anAttractingCycleGrowsLikeTheSquareRootOfMu(Evidence evidence) {
        Evidence.Rows rows =
                evidence.table("The small cycles", "μ", "period", "Floquet multiplier", "half the range of u₁");
        List<Double> amplitudes = new ArrayList<>();
        for (Rational mu : ExactVector.parse("0.01 0.02").entries()) {
            Optional<LimitCycle> found = StandardOrbits.cycle(SurfaceExamples.third(mu));
            assertThat(found).isPresent();
            LimitCycle cycle = found.orElseThrow();
            DoubleSummaryStatistics first =
                    cycle.turn(200).states().stream().mapToDouble(u -> u[0]).summaryStatistics();
            double amplitude = (first.getMax() - first.getMin()) / 2;
            rows.row(mu, cycle.period(), cycle.multiplier(), amplitude);
            amplitudes.add(amplitude);
        }
        // The square-root law is the leading term, and the next is smaller by a multiple of μ.
        Tolerance.relative(0.04)
                .assertClose("ratio of the amplitudes", amplitudes.get(1) / amplitudes.get(0), Math.sqrt(2));
    }

    @Test
    @AsPrinted(REACH_CYCLE)
    void atThreeChosenValuesOrbitsFromNearTheCentreAndFromAfarReachOneCycleAroundIt(Evidence evidence) {
        Evidence.Rows rows = evidence.table("The cycles", "μ", "period", "Floquet multiplier");
        for (Rational mu : WITH_A_LIMIT_CYCLE) {
            Game game = SurfaceExamples.third(mu);
            Optional<LimitCycle> fromAfar = StandardOrbits.cycle(game);
            Optional<LimitCycle> fromNear = StandardOrbits.cycle(game, new double[] {0.251, 0.25, 0.249, 0.25});
            assertThat(List.of(fromAfar, fromNear)).allMatch(Optional::isPresent);
            LimitCycle cycle = fromAfar.orElseThrow();
            rows.row(mu, cycle.period(), cycle.multiplier());
            CLOSURE.assertClose("ratio of the periods", fromNear.orElseThrow().period() / cycle.period(), 1);
            assertThat(Cycles.leaders(cycle.turn(100).logStates(), 4))
                    .matches(leaders -> leaders.containsAll(List.of(1, 2, 3, 4)));
            CLOSURE.assertClose("time average", cycle.turn(1).timeAverage(), CENTRE.toDoubles());
        }
    }

    @AsStated(size = 4)
    @AsPrinted(ABOVE_ONE)
    void eachEdgeLeadsToTheNextVertexAndTheProductFallsNearTheCycle(Statement let) {
        Real mu = let.real("\\mu");
        Vec u = let.pointOfSimplex("u");
        Species i = let.species("i");
        Mat a = Landscapes.third(mu);
        let.given(mu.above(1));
        let.given(u.at(i.plus(2)).is(0).and(u.at(i.plus(3)).is(0)));
        let.then(Fields.velocity(a, u).at(i.plus(1)).is(u.at(i).squared().times(u.at(i.plus(1)))));
        Function<Vec, Real> growth = x -> Real.ONE.minus(mu).minus(a.form(x).times(4));
        Vec v = let.pointOfSimplex("v");
        let.then(Calculus.rate(Vec::product, v, Fields.velocity(a, v))
                .is(growth.apply(v).times(v.product())));
        let.then(growth.apply(u).below(0));
    }

    @Test
    @AsPrinted(ABOVE_ONE)
    void atThreeChosenValuesTheOrbitFollowsTheCycleOfEdges(Evidence evidence) {
        for (Rational mu : ExactVector.parse("1.5 2 3").entries()) {
            StandardOrbits.assertFollowsTheCycleOfEdges(SurfaceExamples.third(mu), evidence);
        }
    }

    @Test
    @Control(ABOVE_ONE)
    void soItDoesAtNineTenths(Evidence evidence) {
        StandardOrbits.assertFollowsTheCycleOfEdges(SurfaceExamples.third(Rational.of(9, 10)), evidence);
    }

    /** P = u₁u₂u₃u₄ vanishes on the cycle, so an interior orbit can tend to it only if P fails to grow somewhere on it. */
    @Test
    @AsPrinted(BELOW_MINUS_ONE)
    void anInteriorOrbitCanApproachTheCycleOfEdgesAtMinusTwo(Evidence evidence) {
        Game game = SurfaceExamples.third(Rational.of(-2));
        ExactVector slowest = leastGrowthOfTheProduct(game, evidence);
        evidence.show("μ", -2).show("least rate of ln P on each edge", slowest).show("ESS", game.ess());
        assertThat(slowest.min()).isLessThanOrEqualTo(ZERO);
    }

    @Property
    @AsPrinted(value = BELOW_MINUS_ONE, under = "mere-existence")
    void onAGridOfValuesTheFourEdgesFormACycle(@ForAll("anyMu") Rational mu, Evidence evidence) {
        Game game = SurfaceExamples.third(mu);
        for (int i = 0; i < 4; i++) {
            ExactMatrix edge = game.restrictedTo(List.of(i, (i + 1) % 4)).payoffs();
            ExactVector advantage = edge.row(1).minus(edge.row(0));
            evidence.show("advantage of the successor at the two ends of an edge", advantage);
            assertThat(advantage).matches(gap -> gap.min().signum() >= 0 && !gap.isZero());
        }
    }

    @AsStated(size = 4)
    @Corrected(BELOW_MINUS_ONE)
    void theProductGrowsNearTheCycle(Statement let) {
        Real mu = let.real("\\mu");
        Vec u = let.interiorPoint("u");
        Mat a = Landscapes.third(mu);
        Real product = u.product().named("P");
        Real opposite = oppositeProducts(u);
        let.given(mu.below(-1));
        let.given(opposite.below(Real.of(1, 8)));
        Real difference = u.get(0).plus(u.get(2)).minus(u.get(1)).minus(u.get(3));
        Real growth = difference.squared().minus(mu.times(Real.ONE.minus(opposite.times(8))));
        Real rate = Calculus.rate(Vec::product, u, Fields.velocity(a, u));
        let.have(rate.is(growth.times(product)));
        let.then(product.above(0).and(rate.above(0))).forgetting(rate, difference, opposite);
    }

    @AsStated(size = 4)
    @Corrected(BELOW_MINUS_ONE)
    void onTheCycleBothPolynomialsVanish(Statement let) {
        Vec u = let.pointOfSimplex("u");
        Species i = let.species("i");
        let.given(u.at(i.plus(2)).is(0).and(u.at(i.plus(3)).is(0)));
        let.then(u.product().named("P").is(0).and(oppositeProducts(u).is(0)));
    }

    @AsStated(size = 4)
    @Corrected(BELOW_MINUS_ONE)
    void eachOppositePairBeatsTheStatesNearIt(Statement let) {
        Real mu = let.real("\\mu");
        Vec u = let.pointOfSimplex("u");
        Vec pair = let.eachOf(Example3.oppositePairs());
        Mat a = Landscapes.third(mu);
        let.given(mu.below(-1));
        let.given(u.isNot(pair).and(u.dot(pair).above(Real.of(1, 4))));
        let.then(Landscapes.isAtRest(a, pair));
        let.then(pair.dot(a.times(u)).above(a.form(u)));
    }

    @Property
    @Corrected(BELOW_MINUS_ONE)
    void onAGridOfValuesTheSolverFindsTheseTwoEss(@ForAll("belowMinusOne") Rational mu) {
        assertThat(SurfaceExamples.third(mu).ess()).containsExactlyInAnyOrderElementsOf(SurfaceExamples.OPPOSITE_PAIRS);
    }

    @Test
    @Corrected(BELOW_MINUS_ONE)
    void atFourChosenValuesTheOrbitEndsAtOneOfThem(Evidence evidence) {
        Evidence.Rows rows = evidence.table("Where the orbit ends", "μ", "u(600)");
        for (Rational mu : ExactVector.parse("-1.2 -1.5 -2 -4").entries()) {
            double[] end = StandardOrbits.end(SurfaceExamples.third(mu), 600);
            rows.row(mu, end);
            StandardOrbits.INTEGRATION.assertClose(
                    "u(600)",
                    end,
                    SurfaceExamples.OPPOSITE_PAIRS.get(end[0] > end[1] ? 0 : 1).toDoubles());
        }
    }

    @AsStated(size = 4)
    @AsPrinted(AVERAGE)
    void meanFitnessDiffersFromItsValueAtTheCentreByTheRateOfAFunction(Statement let) {
        Mat a = Landscapes.third(let.real("\\mu"));
        Vec u = let.interiorPoint("u");
        Vec centre = Example3.centre();
        let.then(Landscapes.isAtRest(a, centre));
        let.then(Calculus.rate(x -> x.product().ln().over(4), u, Fields.velocity(a, u))
                .is(a.form(centre).minus(a.form(u))));
    }

    @Test
    @AsPrinted(AVERAGE)
    void atThreeChosenValuesMeanFitnessAveragesToItsValueAtTheCentre(Evidence evidence) {
        Evidence.Rows rows = evidence.table("One turn of each cycle", "μ", "time average of f", "f at the centre");
        for (Rational mu : WITH_A_LIMIT_CYCLE) {
            Game game = SurfaceExamples.third(mu);
            double average =
                    Cycles.averageFitness(game, StandardOrbits.cycle(game).orElseThrow());
            rows.row(mu, average, game.meanFitness(CENTRE));
            CLOSURE.assertClose(
                    "time average of f", average, game.meanFitness(CENTRE).doubleValue());
        }
    }

    /** From 1.001 to 11, and the negatives of these. */
    @Provide
    Arbitrary<Rational> beyondOneEitherWay() {
        Arbitrary<Rational> above =
                Games.integers(1, 100).map(k -> Rational.of(k * k, 1000).plus(1));
        return Arbitraries.oneOf(above, above.map(Rational::negate));
    }

    private static Mat jacobianAtTheCentre(Mat a) {
        return Fields.jacobianOnSimplex(x -> Fields.velocity(a, x), Example3.centre())
                .named("D");
    }

    private static Real oppositeProducts(Vec u) {
        return u.get(0).times(u.get(2)).plus(u.get(1).times(u.get(3))).named("Z");
    }

    private static Permanence decidedPermanence(Rational mu, Evidence evidence) {
        Permanence permanence = SurfaceExamples.third(mu).permanence();
        evidence.given("permanence is decided", !(permanence instanceof Permanence.Undecided))
                .show("grounds", permanence.reason());
        return permanence;
    }

    /** The least rate of ln P on each edge. With equal column sums, P grows most slowly where f is greatest. */
    private static ExactVector leastGrowthOfTheProduct(Game game, Evidence evidence) {
        ExactVector columnSums = Matrices.columnSums(game.payoffs());
        evidence.given("the columns of A have equal sums", columnSums.min().equals(columnSums.max()));
        return ExactVector.tabulate(4, i -> {
            Rational greatestF =
                    game.restrictedTo(List.of(i, (i + 1) % 4)).fitnessSurface().maximum();
            return columnSums.get(0).minus(greatestF.times(4));
        });
    }
}
