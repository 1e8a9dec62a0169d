package org.replicheck.book.section3_5;

import static org.replicheck.book.cases.adaptation.BiHypercycle.inertia;
import static org.replicheck.book.cases.adaptation.BiHypercycle.restPoint;
import static org.replicheck.book.experiments.adaptation.RunMeasures.abscissa;
import static org.replicheck.book.oracles.Doubles.unevenStart;
import static org.replicheck.book.oracles.adaptation.Payoffs.cycle;
import static org.replicheck.harness.Conclusions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.replicheck.book.cases.Games;
import org.replicheck.book.oracles.Fields;
import org.replicheck.book.oracles.adaptation.CycleFields;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.AsStated;
import org.replicheck.harness.Control;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.ForAllSizes;
import org.replicheck.proof.Calculus;
import org.replicheck.proof.Mat;
import org.replicheck.proof.Real;
import org.replicheck.proof.Statement;
import org.replicheck.proof.Step;
import org.replicheck.proof.Vec;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Polynomial;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.LimitCycle;
import org.replicheck.solver.replicator.Models;
import org.replicheck.solver.replicator.Permanence;

/** Section 3.5: the system (3.22), its rest points and orbits, and its matrix form (3.23). */
class BiHypercycleChecks {
    private static final String PERMANENT = "3.5-permanent-odd-n";
    private static final String STABILITY = "3.5-equilibrium-stability";
    private static final String LIMIT_CYCLE = "3.5-limit-cycle";
    private static final String MATRIX_FORM = "3.5-matrix-form";

    @ForAllSizes(from = 3)
    @AsPrinted(PERMANENT)
    void theNormalisedFitnessesFollowALinearReplicatorEquation(Statement let) {
        Vec a = let.positiveVector("a");
        Vec u = let.interiorPoint("u");
        Vec y = CycleFields.fitness(a, u).named("y");
        Vec z = y.normalised().named("z");
        Vec rates = Calculus.rates(x -> CycleFields.fitness(a, x).normalised(), u, Fields.replicator(y, u));
        let.then(
                rates.is(Fields.replicator(z.shifted(-1).plus(z.shifted(-2)), z).times(y.sum())));
    }

    @Test
    @AsPrinted(PERMANENT)
    void forFiveSevenAndNineSpeciesThatEquationIsPermanentAndDeterminesTheShares(Evidence evidence) {
        List<Integer> sizes = List.of(5, 7, 9);
        evidence.show("sizes, each with an exact certificate", sizes);
        sizes.forEach(BiHypercycleChecks::assertReducedSystemIsPermanent);
    }

    @Test
    @Control(PERMANENT)
    void theSameHoldsForSixSpecies() {
        assertReducedSystemIsPermanent(6);
    }

    private static void assertReducedSystemIsPermanent(int n) {
        assertThat(reduced(n).permanence()).isInstanceOf(Permanence.Certified.class);
        assertThat(reduced(n).payoffs().rank()).isEqualTo(n);
    }

    /** C + C², for the unit cycle C. The same matrix takes ln u to ln y, up to constants. */
    private static Game reduced(int n) {
        return Game.of(cycle(n).plus(cycle(n).times(cycle(n))));
    }

    @ForAllSizes(from = 5)
    @AsPrinted(STABILITY)
    void atAnInteriorEquilibriumTheJacobianIsACirculant(Statement let) {
        Vec u = let.interiorPoint("u");
        Vec a = CycleFields.lineariseBiHypercycle(let, u);
        Vec v = a.shifted(1).timesEach(u).named("v");
        Step equal = let.have(CycleFields.fitness(a, u)
                .minus(CycleFields.fitness(a, u).dot(u))
                .isZero());
        let.then(v.is(v.shifted(-2))).using(equal);
        Vec w = CycleFields.restPoint(a).named("w");
        let.then(w.isPositive().and(w.sum().is(1)));
        let.then(CycleFields.velocity(a, w).isZero());
    }

    @ForAllSizes(from = 5)
    @AsPrinted(STABILITY)
    void aConstantVGivesThatEquilibrium(Statement let) {
        Vec a = let.positiveVector("a");
        Vec u = let.interiorPoint("u");
        Real c = let.real("c");
        let.draw(u, CycleFields.restPoint(a));
        let.draw(c, a.map(Real::reciprocal).sum().reciprocal());
        Step constant = let.given(a.shifted(1).timesEach(u).is(let.ones().times(c)));
        Step shares = let.have(u.is(a.shifted(1).map(Real::reciprocal).times(c)))
                .using(constant)
                .summed();
        let.then(u.is(CycleFields.restPoint(a).named("w"))).using(shares);
    }

    @ForAllSizes(from = 5)
    @AsPrinted(STABILITY)
    void onlyTheZeroDisplacementIsProportionalToTheShares(Statement let) {
        Vec u = let.interiorPoint("u");
        Vec x = let.tangent("x");
        Real c = let.real("c");
        let.draw(x, x.times(0));
        let.draw(c, Real.ZERO);
        Step constant = let.given(x.overEach(u).is(let.ones().times(c)));
        Step multiple = let.have(x.is(u.times(c))).using(constant).summed();
        let.then(x.isZero()).using(multiple);
    }

    @AsStated
    @AsPrinted(STABILITY)
    void aRootOfUnityGivesGrowthJustWhenItsRealPartExceedsOneHalf(Statement let) {
        Real c = let.real("c");
        Real growth = c.plus(c.squared().times(2).minus(1));
        let.given(c.above(-1));
        let.then(growth.above(0).iff(c.above(Real.of(1, 2))));
        let.then(growth.below(0).iff(c.below(Real.of(1, 2))));
    }

    @Property(tries = 100)
    @AsPrinted(STABILITY)
    void theSolverFindsItStableJustForFiveSpecies(@ForAll("oddRates") ExactVector a) {
        double abscissa = abscissa(Models.secondOrderHypercycle(a), restPoint(a).toDoubles());
        assertThat(a.size() == 5 ? -abscissa : abscissa).isGreaterThan(1e-4);
    }

    @Test
    @AsPrinted(STABILITY)
    void withUnitRatesTheRootsAreCountedExactly(Evidence evidence) {
        Evidence.Rows rows =
                evidence.table("Eigenvalues on the simplex", "n", "left of the axis", "on it", "right of it");
        for (int n : List.of(5, 7, 9, 11)) {
            Polynomial.Inertia roots = inertia(ExactVector.ones(n));
            rows.row(n, roots.left(), roots.onAxis(), roots.right());
            assertThat(n == 5 ? roots.left() == 4 : roots.right() > 0).isTrue();
        }
    }

    @Test
    @Control(STABILITY)
    void sevenSpeciesAreStableToo() {
        assertThat(inertia(ExactVector.ones(7)).left()).isEqualTo(6);
    }

    @Test
    @AsPrinted(LIMIT_CYCLE)
    void unstableBiHypercyclesSettleOnAnAttractingClosedOrbit(Evidence evidence) {
        evidence.searched("two chosen orbits, for n = 7 and n = 9 with unit rates", 2);
        Evidence.Rows rows = evidence.table("Closed orbits", "n", "period", "leading multiplier");
        for (int n : List.of(7, 9)) {
            Optional<LimitCycle> cycle =
                    Models.secondOrderHypercycle(ExactVector.ones(n)).limitCycle(unevenStart(n), 10_000);
            assertThat(cycle).isPresent();
            rows.row(n, cycle.orElseThrow().period(), cycle.orElseThrow().multiplier());
        }
    }

    @ForAllSizes
    @AsPrinted(MATRIX_FORM)
    void theMatrixFormGivesTheFitnessesOfTheEquations(Statement let) {
        Vec a = let.positiveVector("a");
        Vec u = let.pointOfSimplex("u");
        let.then(CycleFields.fitness(weightedCycle(let, a), u).is(CycleFields.fitness(a, u)));
    }

    @ForAllSizes
    @AsPrinted(MATRIX_FORM)
    void atAnInteriorEquilibriumTheyAllEqualTheMean(Statement let) {
        Vec a = let.positiveVector("a");
        Vec u = let.interiorPoint("u");
        let.draw(u, CycleFields.restPoint(a));
        let.given(CycleFields.velocity(a, u).isZero());
        Real mean = CycleFields.fitness(a, u).dot(u).named("\\bar f");
        let.then(CycleFields.fitness(weightedCycle(let, a), u).is(let.ones().times(mean)));
    }

    private static Mat weightedCycle(Statement let, Vec a) {
        return let.tabulate((i, j) -> a.at(i).times(let.delta(i.minus(1), j))).named("A");
    }

    @Provide
    Arbitrary<ExactVector> oddRates() {
        return Arbitraries.of(5, 7, 9).flatMap(Games::rates).withoutEdgeCases();
    }
}
