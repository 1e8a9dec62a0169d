package org.replicheck.book.section2_6;

import static org.replicheck.harness.Conclusions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.replicheck.book.cases.Games.GameAt;
import org.replicheck.book.cases.surface.RestPointsAndPeaks;
import org.replicheck.book.cases.surface.SurfaceExamples;
import org.replicheck.book.cases.surface.SystemAt;
import org.replicheck.book.cases.surface.UnstableSystems;
import org.replicheck.book.experiments.cycles.ProvedCycles;
import org.replicheck.book.experiments.cycles.Wave;
import org.replicheck.book.experiments.surface.StandardOrbits;
import org.replicheck.book.oracles.Fields;
import org.replicheck.book.oracles.Forms;
import org.replicheck.book.oracles.surface.Landscapes;
import org.replicheck.book.oracles.surface.Neighbourhood;
import org.replicheck.book.oracles.surface.Orthant;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.AsStated;
import org.replicheck.harness.ByIntervals;
import org.replicheck.harness.Control;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.ForAllSizes;
import org.replicheck.proof.Fact;
import org.replicheck.proof.Mat;
import org.replicheck.proof.Real;
import org.replicheck.proof.Species;
import org.replicheck.proof.Statement;
import org.replicheck.proof.Step;
import org.replicheck.proof.Vec;
import org.replicheck.proof.intervals.StableCycle;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.Stability;

/** Section 2.6: what the conclusion of chapter 2 adds to its theorems. */
class SurfaceConclusionChecks implements RestPointsAndPeaks, UnstableSystems {
    private static final String SYMMETRIC = "2.6-symmetric-satisfies-conditions";
    private static final String BOUNDARY = "2.6-unstable-equilibrium-boundary-maximum";
    private static final String LOTKA_VOLTERRA = "2.6-lv-unstable-boundary-maximum";
    private static final String PEAKS_AND_CYCLES = "2.6-multiple-maxima-allow-cycles";

    @ForAllSizes
    @AsPrinted(SYMMETRIC)
    void aSymmetricMatrixHasTheFactorZero(Statement let) {
        Mat a = let.symmetric("A");
        Mat m = let.tabulate((i, j) -> Real.ZERO).named("M");
        let.then(a.skewPart().named("C").is(m.times(a.symmetricPart().named("B"))));
        let.then(m.times(let.ones()).isZero());
    }

    @ForAllSizes
    @AsPrinted(BOUNDARY)
    void anInteriorLocalMaximumKeepsTheLyapunovFunctionFromRising(Statement let) {
        Neighbourhood.anInteriorMaximumMakesEquilibriaStable(let);
    }

    @Property(tries = 100)
    @AsPrinted(BOUNDARY)
    void theHighestPointsLieOnTheBoundary(@ForAll("unstableInteriorRestPoints") GameAt at) {
        assertThat(at.game().fitnessSurface().highestPoints()).noneMatch(ExactVector::isPositive);
        // The solver gives a level ridge by its corners. A direction of upward curvature rules one out.
        assertThat(Forms.curvature(at.game()).right()).isPositive();
    }

    @Test
    @Control(BOUNDARY)
    void soTheyDoWhenTheEquilibriumIsStable() {
        theHighestPointsLieOnTheBoundary(new GameAt(Game.parse("0 1; 2 0"), ExactVector.parse("1/3 2/3")));
    }

    @Test
    @AsPrinted(LOTKA_VOLTERRA)
    void twoSpeciesThatGainFromTheirOwnDensityHaveAHighestPoint(Evidence evidence) {
        SystemAt at = SystemAt.resting(ExactMatrix.parse("-1 2; 2 -1"), ExactVector.ones(2));
        evidence.given(
                        "u is the only interior equilibrium, and unstable",
                        at.isTheOnlyInteriorEquilibrium() && at.system().stability(at.u()) == Stability.UNSTABLE)
                .show("case", at)
                .show("F(100, 0)", at.system().height(ExactVector.of(100, 0)));
        assertThat(at.system().highestPoints()).isNotEmpty();
    }

    @ForAllSizes(from = 1)
    @Corrected(LOTKA_VOLTERRA)
    void aMaximumInsideTheOrthantKeepsTheLyapunovFunctionFromRising(Statement let) {
        Orthant.anInteriorMaximumMakesEquilibriaStable(let);
    }

    @ForAllSizes(from = 1)
    @Corrected(LOTKA_VOLTERRA)
    void theSurfaceOfCompetitorsLiesBelowThatWithoutInteraction(Statement let) {
        Orthant system = new Orthant(let.vector("r"), let.nonNegativeMatrix("A"));
        Mat a = system.a();
        Vec u = let.nonNegativeVector("u");
        Vec own = a.diagonal().timesEach(u);
        Step terms = let.have(a.eachPair((i, j) -> a.at(i, j).times(u.at(j)).atLeast(0)))
                .summed();
        Step crowding = let.have(a.times(u).atLeast(own)).using(terms);
        Step weighted = let.have(a.times(u).minus(own).timesEach(u).each(x -> x.atLeast(0)))
                .using(crowding)
                .summed();
        Real alone =
                system.r().timesEach(u).minus(own.timesEach(u).over(Real.of(2))).sum();
        let.then(system.height(u).atMost(alone)).using(weighted);
    }

    @Property(tries = 100)
    @Corrected(LOTKA_VOLTERRA)
    void anyHighestPointOfAnUnstableSystemLiesOnTheBoundary(@ForAll("unstable") SystemAt at) {
        assertThat(at.system().highestPoints()).noneMatch(ExactVector::isPositive);
        assertThat(Forms.signs(at.a()).left()).isPositive();
    }

    @Property(tries = 100)
    @Corrected(LOTKA_VOLTERRA)
    void unstableCompetitorsHaveAHighestPoint(@ForAll("unstableCompetitors") SystemAt at) {
        assertThat(at.system().highestPoints()).isNotEmpty();
    }

    @AsStated(size = 4)
    @AsPrinted(PEAKS_AND_CYCLES)
    void theThirdExampleHasFourPeaks(Statement let) {
        Mat a = Landscapes.third(let.positive("\\mu"));
        Vec u = let.pointOfSimplex("u");
        Real top = Real.of(1, 4);
        List<Vec> peaks = SurfaceExamples.EDGE_MIDPOINTS.stream().map(Vec::of).toList();
        peaks.forEach(peak -> let.then(a.form(peak).is(top)));
        let.then(a.form(u).below(top).or(Fact.any(peaks.stream().map(u::is).toList())))
                .using();
    }

    @AsStated(size = 4)
    @AsPrinted(PEAKS_AND_CYCLES)
    void itHasNoInteriorEquilibriumButTheCentre(Statement let) {
        Mat a = Landscapes.third(let.positive("\\mu"));
        Vec u = let.interiorPoint("u");
        Vec centre = let.centre().named("\\bar u");
        Real f = a.form(u).named("f");
        Vec gaps = a.times(u).minus(f);
        let.draw(u, centre);
        Step atRest = let.given(u.timesEach(gaps).isZero());
        Step level = let.have(gaps.isZero()).using(atRest).forgetting(f);
        let.then(u.is(centre)).using(level).forgetting(f);
    }

    @AsStated(size = 4)
    @AsPrinted(PEAKS_AND_CYCLES)
    void itsCentreHasTwoGrowingModes(Statement let) {
        Real mu = let.positive("\\mu");
        Real x = let.real("x");
        Mat a = Landscapes.third(mu);
        Vec centre = let.centre().named("\\bar u");
        Mat jacobian =
                Fields.jacobianOnSimplex(u -> Fields.velocity(a, u), centre).named("K");
        Real pair = x.minus(mu.over(4)).squared().plus(Real.of(1, 16));
        let.then(Fields.velocity(a, centre).isZero());
        let.then(jacobian.identity()
                .times(x)
                .minus(jacobian)
                .determinant()
                .is(x.plus(mu.plus(1).over(4)).times(pair)));
    }

    @AsStated(size = 4)
    @AsPrinted(PEAKS_AND_CYCLES)
    void itsEdgesLeadFromEachVertexToTheNext(Statement let) {
        Mat a = Landscapes.third(let.positive("\\mu"));
        Species i = let.species("i");
        Real s = let.real("s");
        Vec vertex = let.ones().unit(i);
        Vec edge = vertex.unit(i.plus(1)).minus(vertex).named("d");
        let.then(Fields.velocity(a, vertex.plus(edge.times(s)).named("u"))
                .is(edge.times(s.times(Real.ONE.minus(s).squared()))));
    }

    @Test
    @ByIntervals(value = "cycles", asStated = true)
    @AsPrinted(PEAKS_AND_CYCLES)
    void atOneHalfItHasAClosedOrbit(Evidence evidence) {
        ProvedCycles.show(cycles(), evidence);
        ProvedCycles.assertTheSolverAgrees(Wave.THIRD_EXAMPLE);
    }

    @Test
    @AsPrinted(PEAKS_AND_CYCLES)
    void theSolverFindsThePeaksAndAtTwoAnOrbitFollowsTheEdges(Evidence evidence) {
        for (Rational mu : ExactVector.parse("1/2 2").entries()) {
            assertThat(SurfaceExamples.third(mu).fitnessSurface().strictMaxima())
                    .hasSize(4);
            assertThat(SurfaceExamples.third(mu)
                            .linearisation(ExactVector.centre(4))
                            .stability())
                    .isEqualTo(Stability.UNSTABLE);
        }
        StandardOrbits.assertFollowsTheCycleOfEdges(SurfaceExamples.third(Rational.of(2)), evidence);
    }

    private static List<StableCycle> cycles() {
        return List.of(Wave.THIRD_EXAMPLE.cycle());
    }
}
