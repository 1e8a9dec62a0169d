package org.replicheck.book.section4_1;

import static org.replicheck.book.oracles.arrivals.Survival.assertPermanent;
import static org.replicheck.harness.Conclusions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.replicheck.book.cases.Games;
import org.replicheck.book.cases.arrivals.Arrival;
import org.replicheck.book.cases.arrivals.Arrivals;
import org.replicheck.book.oracles.adaptation.AtRest;
import org.replicheck.book.oracles.arrivals.Extension;
import org.replicheck.book.oracles.arrivals.MutualInvasion;
import org.replicheck.book.oracles.arrivals.Survival;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.AsStated;
import org.replicheck.harness.Control;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.ForAllSizes;
import org.replicheck.proof.Calculus;
import org.replicheck.proof.Fact;
import org.replicheck.proof.Real;
import org.replicheck.proof.Statement;
import org.replicheck.proof.Vec;
import org.replicheck.solver.numerics.Rational;

/** Beyond the book: exactly when a system is permanent after an entry. */
class ExactConditionChecks {
    private static final String EXACT = "4.1-exact-condition";

    @Property
    @AsPrinted(EXACT)
    void theConditionDecidesPermanence(@ForAll("arrivalsOnBothSidesOfTheThreshold") Arrival entry) {
        assertPermanent(entry.printedExtension(), margin(entry).signum() > 0);
    }

    @Property
    @AsPrinted(EXACT)
    void theNewSystemHasACertificateOnlyIfTheOldOneHas(@ForAll("arrivalsIntoAnySystem") Arrival entry) {
        assertThat(Survival.isCertified(entry.printedExtension()))
                .isEqualTo(Survival.isCertified(entry.old()) && margin(entry).signum() > 0);
    }

    @ForAllSizes
    @AsPrinted(EXACT)
    void bothInvasionRatesHaveTheSignOfTheMargin(Statement let) {
        Vec u = let.interiorPoint("u");
        Real f = let.real("f");
        Real g = let.real("g");
        Real alpha = Extension.alpha(let);
        Extension system = Extension.printed(let.matrix("A"), u, f, g, alpha).named();
        Real count = let.size().plus(1);
        Real margin = let.size().times(g).minus(count.times(alpha).times(f)).named("D");
        Real gamma = system.row().dot(u).minus(f).named("\\gamma");
        Real kappa = system.column().get(0).minus(system.corner()).named("\\kappa");
        Fact condition = MutualInvasion.condition(let, f, g, alpha);
        let.then(gamma.is(margin.over(count.times(alpha))));
        let.then(kappa.is(margin.over(count.times(Real.ONE.minus(alpha)))));
        let.then(condition.iff(gamma.above(0)));
        let.then(condition.iff(kappa.above(0)));
        let.then(f.above(0)
                .implies(MutualInvasion.condition(let, f, f, alpha)
                        .iff(alpha.below(let.size().over(count)))));
    }

    @ForAllSizes
    @AsPrinted(EXACT)
    void theOldSpeciesKeepTheirEquation(Statement let) {
        MutualInvasion.theOldSpeciesKeepTheirEquation(let);
    }

    @ForAllSizes
    @AsPrinted(EXACT)
    void theNewcomerObeysALogisticEquation(Statement let) {
        MutualInvasion.theNewcomerObeysALogisticEquation(let);
    }

    @AsStated
    @AsPrinted(EXACT)
    void theReciprocalOfWObeysALinearEquation(Statement let) {
        Real gamma = let.real("\\gamma");
        Real kappa = let.real("\\kappa");
        Real p = let.positive("P");
        Real y = let.positive("y");
        Real w = y.over(p).named("w");
        Real rate = w.times(gamma.minus(kappa.times(y))).named("w'");
        let.then(Calculus.derivative(t -> w.plus(t.times(rate)).reciprocal(), Real.ZERO)
                .is(linearRate(gamma, kappa, p, w.reciprocal().named("z"))));
    }

    @AsStated
    @AsPrinted(EXACT)
    void thatEquationDrivesZIntoARangeThatBoundsY(Statement let) {
        Real gamma = let.positive("\\gamma");
        Real kappa = let.positive("\\kappa");
        Real p = let.positive("P");
        Real least = let.positive("P_0");
        Real most = let.positive("P_1");
        Real z = let.positive("z");
        let.draw(least, least.min(p));
        let.draw(most, most.max(p));
        let.given(least.atMost(p).and(p.atMost(most)));
        Real low = kappa.times(least).over(gamma.times(2)).named("z_0");
        Real high = kappa.times(most).times(2).over(gamma).named("z_1");
        Real rate = linearRate(gamma, kappa, p, z).named("z'");
        Real y = p.over(z).named("y");
        let.then(z.atMost(low).implies(rate.atLeast(kappa.times(least).over(2))));
        let.then(z.atLeast(high).implies(rate.atMost(kappa.times(most).negate())));
        let.then(z.atMost(high)
                .implies(y.atLeast(gamma.times(least).over(kappa.times(most).times(2)))));
        let.then(z.atLeast(low).implies(y.atMost(gamma.times(most).times(2).over(kappa.times(least)))));
    }

    /** z′ = κP − γz. */
    private static Real linearRate(Real gamma, Real kappa, Real p, Real z) {
        return kappa.times(p).minus(gamma.times(z));
    }

    @ForAllSizes
    @AsPrinted(EXACT)
    void aSecondSolutionGivesALineOfRestPoints(Statement let) {
        AtRest.aSecondSolutionGivesALineOfRestPoints(let);
    }

    @Test
    @Control(EXACT)
    void equalityInTheConditionIsEnough(Evidence evidence) {
        Arrival entry = Arrival.of("0 1; 2 0", "2/3", "2/3");
        evidence.given("(n + 1)αf = ng", margin(entry).isZero()).show("entry", entry);
        assertPermanent(entry.printedExtension(), true);
    }

    @Test
    @Control(EXACT)
    void theConditionIsEnoughWithoutAPermanentOldSystem(Evidence evidence) {
        Arrival entry = Arrival.of("1 0; 0 2", "1/2", "2/3");
        evidence.given("(n + 1)αf < ng", margin(entry).signum() > 0).show("entry", entry);
        assertPermanent(entry.printedExtension(), true);
    }

    /** ng − (n + 1)αf. */
    private static Rational margin(Arrival entry) {
        return entry.g().times(entry.n()).minus(entry.alpha().times(entry.f()).times(entry.n() + 1));
    }

    /** Half the cases lie on the threshold or within 0.003 of it, where a blind draw would never fall. */
    @Provide
    Arbitrary<Arrival> arrivalsOnBothSidesOfTheThreshold() {
        Arbitrary<Arrival> near = Combinators.combine(Arrivals.unrestricted(), Games.integers(-3, 3))
                .as((entry, offset) -> entry.withG(
                        entry.g().minus(margin(entry).over(entry.n())).plus(Rational.of(offset, 1000))));
        return Arbitraries.oneOf(Arrivals.unrestricted(), near);
    }

    @Provide
    Arbitrary<Arrival> arrivalsIntoAnySystem() {
        return Arrivals.into(Games.sizes(2, 4).flatMap(Games::gamesAtInteriorRestPoints));
    }
}
