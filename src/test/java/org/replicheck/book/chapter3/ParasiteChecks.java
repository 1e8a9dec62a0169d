package org.replicheck.book.chapter3;

import static org.replicheck.book.chapter3.BookRuns.BI_CYCLE_5;
import static org.replicheck.book.chapter3.BookRuns.CYCLE_5;
import static org.replicheck.book.chapter3.BookRuns.CYCLE_9;
import static org.replicheck.book.chapter3.RunMeasures.dominant;
import static org.replicheck.book.chapter3.RunMeasures.firstStep;
import static org.replicheck.harness.Conclusions.assertThat;
import static org.replicheck.harness.Doubles.greatest;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.replicheck.book.chapter3.BookRuns.Choice;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.Games;
import org.replicheck.harness.Games.RatesAt;
import org.replicheck.solver.adaptation.Parasite;
import org.replicheck.solver.adaptation.Run;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Models;
import org.replicheck.solver.replicator.Permanence;

/** Sections 3.4 and 3.5: parasites of the hypercycle and the bi-hypercycle, before and after adaptation. */
class ParasiteChecks {
    private static final String LASTING = "3.0-all-systems-resist-parasites";
    private static final String DESTROYS = "3.4-parasite-destroys-cycle";
    private static final String AT_200 = "3.4-resists-1-7-at-200";
    private static final String AT_250 = "3.4-parasite-1-8-at-250";
    private static final String TWO_DESTROY = "3.4-two-parasites-destroy-cycle";
    private static final String RESISTS_TWO = "3.4-resists-two-parasites";
    private static final String AT_30 = "3.5-resists-1-1-at-30";
    private static final String AT_55 = "3.5-parasite-1-2-at-55";

    @Test
    @AsPrinted(LASTING)
    void aCycleThatHasBecomeResistantStaysSo(Evidence evidence) {
        Run run = CYCLE_5.run();
        Parasite parasite = on(5, 1.7, dominant(run));
        evidence.given(
                "the parasite destroys the original cycle",
                Invasion.ofLinear(run.matrix(0), parasite) == Invasion.HOSTS_COLLAPSE);
        evidence.given(
                "the hosts are permanent at step 500", run.game(500).permanence() instanceof Permanence.Certified);
        int resistant = firstStep(run, step -> parasite.invasionRate(run.equilibrium(step)) < 0)
                .orElseThrow();
        evidence.show("host of the parasite", dominant(run) + 1).show("first resistant step", resistant);
        evidence.show(
                "vulnerable again from",
                firstStep(run, step -> step > resistant && parasite.invasionRate(run.equilibrium(step)) > 0));
        evidence.show(
                "resistant steps from 500 to 2000",
                IntStream.rangeClosed(500, 2000)
                        .filter(step -> parasite.invasionRate(run.equilibrium(step)) < 0)
                        .count());
        evidence.show("largest coefficient resisted at the end", run.meanFitness(2000) / greatest(run.shares(2000)));
        assertFate("step 500", Invasion.PARASITES_DIE_OUT, Invasion.ofLinear(run.matrix(500), parasite), evidence);
    }

    @Test
    @AsPrinted(value = LASTING, under = "reversed-ties")
    void theFinalCycleResistsTheParasiteOnEveryHostWithReversedTies(Evidence evidence) {
        assertFinallyResistant(Choice.REVERSED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = LASTING, under = "shared-ties")
    void theFinalCycleResistsTheParasiteOnEveryHostWithSharedTies(Evidence evidence) {
        assertFinallyResistant(Choice.SHARED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = LASTING, under = "half-step")
    void theFinalCycleResistsTheParasiteOnEveryHostAtHalfTheStep(Evidence evidence) {
        assertFinallyResistant(Choice.HALF_STEP, evidence);
    }

    @Test
    @AsPrinted(value = LASTING, under = "half-floor")
    void theFinalCycleResistsTheParasiteOnEveryHostAtHalfTheFloor(Evidence evidence) {
        assertFinallyResistant(Choice.HALF_FLOOR, evidence);
    }

    @Test
    @AsPrinted(value = LASTING, under = "host-that-loses")
    void onSpeciesFiveWhichDoesNotDominateTheParasiteCannotInvadeFromStep200On(Evidence evidence) {
        Run run = CYCLE_5.run();
        evidence.given("species 5 does not dominate", dominant(run) != 4);
        double worst = IntStream.rangeClosed(200, run.steps())
                .mapToDouble(step -> 1.7 * run.shares(step)[4] - run.meanFitness(step))
                .max()
                .orElseThrow();
        evidence.compare("largest invasion rate", "negative", worst);
        assertThat(worst).isNegative();
    }

    private static void assertFinallyResistant(Choice choice, Evidence evidence) {
        Run run = CYCLE_5.run(choice);
        double resisted = run.meanFitness(run.steps()) / greatest(run.shares(run.steps()));
        evidence.compare("largest coefficient resisted on every host", "above 1.7", resisted);
        assertThat(resisted).isGreaterThan(1.7);
    }

    @Property(tries = 100)
    @Corrected(LASTING)
    void theFitnessAtTheEquilibriumDecides(@ForAll("hosts") RatesAt at, @ForAll boolean fitter) {
        // The point of the case serves as the parasite's direction, scaled to a fitness 30% off the hosts'.
        ExactMatrix a = Models.hypercycle(at.k()).payoffs();
        Rational fitness = MatrixPath.equilibriumFitness(a).times(Rational.parse(fitter ? "1.3" : "0.7"));
        Parasite parasite = Parasite.of(at.u()
                .times(fitness.over(at.u().dot(MatrixPath.equilibrium(a))))
                .toDoubles());
        assertThat(Invasion.ofLinear(a.toDoubles(), parasite))
                .isEqualTo(fitter ? Invasion.HOSTS_COLLAPSE : Invasion.PARASITES_DIE_OUT);
    }

    @Test
    @AsPrinted(DESTROYS)
    void theParasiteDestroysTheOriginalFiveCycle(Evidence evidence) {
        assertFate("step 0", Invasion.HOSTS_COLLAPSE, onFiveCycle(1.7, 0, Choice.USUAL, evidence), evidence);
    }

    @Test
    @AsPrinted(AT_200)
    void twoHundredStepsGiveResistance(Evidence evidence) {
        assertResistsAt200(Choice.USUAL, evidence);
    }

    @Test
    @AsPrinted(value = AT_200, under = "reversed-ties")
    void twoHundredStepsGiveResistanceWithReversedTies(Evidence evidence) {
        assertResistsAt200(Choice.REVERSED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = AT_200, under = "shared-ties")
    void twoHundredStepsGiveResistanceWithSharedTies(Evidence evidence) {
        assertResistsAt200(Choice.SHARED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = AT_200, under = "half-step")
    void twoHundredStepsGiveResistanceAtHalfTheStep(Evidence evidence) {
        assertResistsAt200(Choice.HALF_STEP, evidence);
    }

    private static void assertResistsAt200(Choice choice, Evidence evidence) {
        showThreshold(CYCLE_5.run(choice), on(5, 1.7, 4), evidence);
        assertFate("step 200", Invasion.PARASITES_DIE_OUT, onFiveCycle(1.7, 200, choice, evidence), evidence);
    }

    @Test
    @AsPrinted(AT_250)
    void theStrongerParasiteWinsAt200AndLosesAt250(Evidence evidence) {
        assertResistsAt250(Choice.USUAL, evidence);
    }

    @Test
    @AsPrinted(value = AT_250, under = "reversed-ties")
    void theStrongerParasiteWinsAt200AndLosesAt250WithReversedTies(Evidence evidence) {
        assertResistsAt250(Choice.REVERSED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = AT_250, under = "shared-ties")
    void theStrongerParasiteWinsAt200AndLosesAt250WithSharedTies(Evidence evidence) {
        assertResistsAt250(Choice.SHARED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = AT_250, under = "half-step")
    void theStrongerParasiteWinsAt200AndLosesAt250AtHalfTheStep(Evidence evidence) {
        assertResistsAt250(Choice.HALF_STEP, evidence);
    }

    private static void assertResistsAt250(Choice choice, Evidence evidence) {
        showThreshold(CYCLE_5.run(choice), on(5, 1.8, 4), evidence);
        assertFate("step 200", Invasion.HOSTS_COLLAPSE, onFiveCycle(1.8, 200, choice, evidence), evidence);
        assertFate("step 250", Invasion.PARASITES_DIE_OUT, onFiveCycle(1.8, 250, choice, evidence), evidence);
    }

    @Test
    @AsPrinted(value = AT_250, under = "every-host")
    void theStrongerParasiteLosesAt250WhicheverSpeciesItFeedsOn(Evidence evidence) {
        double[] rates = IntStream.range(0, 5)
                .mapToDouble(host -> on(5, 1.8, host).invasionRate(CYCLE_5.run().equilibrium(250)))
                .toArray();
        evidence.show("invasion rates", rates);
        assertThat(greatest(rates)).isNegative();
    }

    private static Invasion onFiveCycle(double rate, int step, Choice choice, Evidence evidence) {
        Run run = CYCLE_5.run(choice);
        evidence.show("invasion rate at step " + step, on(5, rate, 4).invasionRate(run.equilibrium(step)));
        return Invasion.ofLinear(run.matrix(step), on(5, rate, 4));
    }

    @Test
    @AsPrinted(TWO_DESTROY)
    void twoParasitesDestroyTheOriginalNineCycle(Evidence evidence) {
        assertFate("step 0", Invasion.HOSTS_COLLAPSE, onNineCycle(0, Choice.USUAL, evidence), evidence);
    }

    @Test
    @AsPrinted(RESISTS_TWO)
    void theNineCycleResistsBothAtStep200(Evidence evidence) {
        assertResistsTwo(Choice.USUAL, evidence);
    }

    @Test
    @AsPrinted(value = RESISTS_TWO, under = "reversed-ties")
    void theNineCycleResistsBothAtStep200WithReversedTies(Evidence evidence) {
        assertResistsTwo(Choice.REVERSED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = RESISTS_TWO, under = "shared-ties")
    void theNineCycleResistsBothAtStep200WithSharedTies(Evidence evidence) {
        assertResistsTwo(Choice.SHARED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = RESISTS_TWO, under = "half-step")
    void theNineCycleResistsBothAtStep200AtHalfTheStep(Evidence evidence) {
        assertResistsTwo(Choice.HALF_STEP, evidence);
    }

    private static void assertResistsTwo(Choice choice, Evidence evidence) {
        assertFate("step 200", Invasion.PARASITES_DIE_OUT, onNineCycle(200, choice, evidence), evidence);
    }

    @Test
    @AsPrinted(value = RESISTS_TWO, under = "every-rotation")
    void theNineCycleResistsBothWhicheverSpeciesTheTiesFavour(Evidence evidence) {
        double[] rates = IntStream.range(0, 9)
                .mapToDouble(host -> on(9, 0.95, host, (host + 1) % 9)
                        .invasionRate(CYCLE_9.run().equilibrium(200)))
                .toArray();
        evidence.show("invasion rates on the hosts 1 and 2, 2 and 3, …", rates);
        assertThat(greatest(rates)).isNegative();
    }

    private static Invasion onNineCycle(int step, Choice choice, Evidence evidence) {
        Run run = CYCLE_9.run(choice);
        Parasite parasite = on(9, 0.95, 7, 8);
        evidence.show("invasion rate", parasite.invasionRate(run.equilibrium(step)));
        return Invasion.ofLinear(run.matrix(step), parasite, parasite);
    }

    @Test
    @AsPrinted(AT_30)
    void theBiHypercycleCollapsesAtFirstAndResistsAt30(Evidence evidence) {
        assertResistsAt30(Choice.USUAL, evidence);
    }

    @Test
    @AsPrinted(value = AT_30, under = "reversed-ties")
    void theBiHypercycleCollapsesAtFirstAndResistsAt30WithReversedTies(Evidence evidence) {
        assertResistsAt30(Choice.REVERSED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = AT_30, under = "shared-ties")
    void theBiHypercycleCollapsesAtFirstAndResistsAt30WithSharedTies(Evidence evidence) {
        assertResistsAt30(Choice.SHARED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = AT_30, under = "half-step")
    void theBiHypercycleCollapsesAtFirstAndResistsAt30AtHalfTheStep(Evidence evidence) {
        assertResistsAt30(Choice.HALF_STEP, evidence);
    }

    private static void assertResistsAt30(Choice choice, Evidence evidence) {
        showThreshold(BI_CYCLE_5.run(choice), on(5, 1.1, 3), evidence);
        assertFate("step 0", Invasion.HOSTS_COLLAPSE, onBiHypercycle(1.1, 0, choice, evidence), evidence);
        assertFate("step 30", Invasion.PARASITES_DIE_OUT, onBiHypercycle(1.1, 30, choice, evidence), evidence);
    }

    @Test
    @AsPrinted(AT_55)
    void strongerParasitesWinAt30And50AndLoseAt55(Evidence evidence) {
        assertResistsAt55(Choice.USUAL, evidence);
    }

    @Test
    @AsPrinted(value = AT_55, under = "reversed-ties")
    void strongerParasitesWinAt30And50AndLoseAt55WithReversedTies(Evidence evidence) {
        assertResistsAt55(Choice.REVERSED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = AT_55, under = "shared-ties")
    void strongerParasitesWinAt30And50AndLoseAt55WithSharedTies(Evidence evidence) {
        assertResistsAt55(Choice.SHARED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = AT_55, under = "half-step")
    void strongerParasitesWinAt30And50AndLoseAt55AtHalfTheStep(Evidence evidence) {
        assertResistsAt55(Choice.HALF_STEP, evidence);
    }

    private static void assertResistsAt55(Choice choice, Evidence evidence) {
        showThreshold(BI_CYCLE_5.run(choice), on(5, 1.2, 3), evidence);
        assertFate("step 30", Invasion.HOSTS_COLLAPSE, onBiHypercycle(1.2, 30, choice, evidence), evidence);
        assertThat(on(5, 1.2, 3).biInvasionRate(BI_CYCLE_5.run(choice).equilibrium(50)))
                .isPositive();
        assertFate("step 55", Invasion.PARASITES_DIE_OUT, onBiHypercycle(1.2, 55, choice, evidence), evidence);
    }

    @Test
    @AsPrinted(value = AT_55, under = "exact-minimum")
    void strongerParasitesStillWinAt54(Evidence evidence) {
        assertFate("step 54", Invasion.HOSTS_COLLAPSE, onBiHypercycle(1.2, 54, Choice.USUAL, evidence), evidence);
    }

    private static Invasion onBiHypercycle(double rate, int step, Choice choice, Evidence evidence) {
        Run run = BI_CYCLE_5.run(choice);
        evidence.show(
                "invasion rate of species 6 at step " + step, on(5, rate, 3).biInvasionRate(run.equilibrium(step)));
        return Invasion.ofBiHypercycle(run.matrix(step), on(5, rate, 3), on(5, rate, 4));
    }

    /** The parasite that the given hosts, indexed from 0, catalyse at one rate. */
    private static Parasite on(int size, double rate, int... hosts) {
        double[] coefficients = new double[size];
        Arrays.stream(hosts).forEach(host -> coefficients[host] = rate);
        return Parasite.of(coefficients);
    }

    private static void showThreshold(Run run, Parasite parasite, Evidence evidence) {
        evidence.show("first resistant step", firstStep(run, step -> parasite.invasionRate(run.equilibrium(step)) < 0));
    }

    private static void assertFate(String when, Invasion book, Invasion ours, Evidence evidence) {
        evidence.inFloatingPoint().compare(when, book, ours);
        assertThat(ours).isEqualTo(book);
    }

    @Provide
    Arbitrary<RatesAt> hosts() {
        return Games.sizes(2, 5).flatMap(Games::ratesAtInteriorPoints).withoutEdgeCases();
    }
}
