package org.replicheck.book.chapter3;

import static org.replicheck.book.chapter3.BookRuns.ANTHILL;
import static org.replicheck.book.chapter3.BookRuns.CYCLE_2;
import static org.replicheck.book.chapter3.BookRuns.CYCLE_3;
import static org.replicheck.book.chapter3.BookRuns.CYCLE_5;
import static org.replicheck.book.chapter3.BookRuns.CYCLE_9;
import static org.replicheck.book.chapter3.BookRuns.RNA;
import static org.replicheck.book.chapter3.RunMeasures.firstStep;
import static org.replicheck.book.chapter3.RunMeasures.symmetricSpectrum;
import static org.replicheck.harness.Conclusions.assertThat;
import static org.replicheck.harness.Doubles.diagonal;
import static org.replicheck.harness.Doubles.entries;
import static org.replicheck.harness.Doubles.greatest;
import static org.replicheck.harness.Doubles.least;
import static org.replicheck.harness.Doubles.unevenStart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.replicheck.book.chapter3.BookRuns.Choice;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Control;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Doubles;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.Games;
import org.replicheck.harness.Games.GameAt;
import org.replicheck.harness.Tolerance;
import org.replicheck.solver.adaptation.Adaptation;
import org.replicheck.solver.adaptation.Phases;
import org.replicheck.solver.adaptation.Run;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Dynamics;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.Models;
import org.replicheck.solver.replicator.Obstacle;
import org.replicheck.solver.replicator.Permanence;
import org.replicheck.solver.replicator.Stability;

/** Section 3.8: permanence, evolutionary stability and the fitness surface of the evolving systems. */
class EvolvedDynamicsChecks {
    private static final String POSITIVITY = "3.8-positivity-is-permanence";
    private static final String ESS_ATTRACTS = "3.8-ess-globally-stable";
    private static final String SMALL_CYCLES = "3.8-small-cycles-ess";
    private static final String ESS_KEPT = "3.8-ess-preserved";
    private static final String HYPERBOLIC = "3.8-surface-stays-hyperbolic";
    private static final String SURFACE = "3.8-surface-values";
    private static final String HETEROCLINIC = "3.8-heteroclinic-end";
    private static final String CONNECTIVITY = "3.8-maximal-connectivity";

    /** Permanent, since the rate 0.45 at which each vertex is left exceeds the rate 0.4 at which it is approached. */
    private static final Game SELFISH_CYCLE = Game.parse("0.4 0 0.85; 0.85 0.4 0; 0 0.85 0.4");

    @Test
    @AsPrinted(POSITIVITY)
    void aPermanentCycleStaysPermanentWhileItsEquilibriumIsPositive(Evidence evidence) {
        assertStaysPermanent(Choice.USUAL, evidence);
    }

    @Test
    @AsPrinted(value = POSITIVITY, under = "shared-ties")
    void aPermanentCycleStaysPermanentWhileItsEquilibriumIsPositiveWithSharedTies(Evidence evidence) {
        assertStaysPermanent(Choice.SHARED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = POSITIVITY, under = "half-step")
    void aPermanentCycleStaysPermanentWhileItsEquilibriumIsPositiveAtHalfTheStep(Evidence evidence) {
        assertStaysPermanent(Choice.HALF_STEP, evidence);
    }

    private static void assertStaysPermanent(Choice choice, Evidence evidence) {
        Run run = choice.applyTo(Adaptation.of(SELFISH_CYCLE)).run(100);
        evidence.given("the start is permanent", SELFISH_CYCLE.permanence() instanceof Permanence.Certified);
        evidence.given(
                "every share stays above 0.3",
                firstStep(run, step -> least(run.shares(step)) <= 0.3).isEmpty());
        evidence.show("start", SELFISH_CYCLE).show("after 100 steps", run.matrix(100));
        assertNotExcluded(run.game(100), evidence);
    }

    @Test
    @AsPrinted(POSITIVITY)
    void theBooksFiveCycleIsStillPermanentAtStep1200(Evidence evidence) {
        evidence.show("equilibrium", CYCLE_5.run().shares(1200));
        assertNotExcluded(CYCLE_5.run().game(1200), evidence);
    }

    @Test
    @AsPrinted(POSITIVITY)
    void theBooksRnaNetworkIsStillPermanentAtStep175(Evidence evidence) {
        evidence.show("equilibrium", RNA.run().shares(175));
        assertNotExcluded(RNA.run().game(175), evidence);
    }

    private static void assertNotExcluded(Game game, Evidence evidence) {
        Permanence permanence = game.permanence();
        evidence.compare("permanence", "permanent", describe(permanence));
        assertThat(permanence instanceof Permanence.Excluded).isFalse();
    }

    /** The solver's own reasons quote exact points, whose fractions run to hundreds of digits here. */
    private static String describe(Permanence permanence) {
        if (!(permanence instanceof Permanence.Excluded excluded)) {
            return permanence instanceof Permanence.Certified ? "permanent" : "undecided";
        }
        if (excluded.obstacle() instanceof Obstacle.AttractingBoundaryPoint) {
            return "not permanent: a boundary rest point attracts";
        }
        return isHeteroclinic(permanence) ? "not permanent: a boundary cycle attracts" : "not permanent";
    }

    private static boolean isHeteroclinic(Permanence permanence) {
        return permanence instanceof Permanence.Excluded excluded
                && excluded.obstacle() instanceof Obstacle.AttractingBoundaryCycle;
    }

    @Test
    @Corrected(POSITIVITY)
    void theFloorKeepsAnInteriorEquilibrium(Evidence evidence) {
        for (BookRuns system : List.of(CYCLE_3, CYCLE_5, CYCLE_9, ANTHILL, RNA)) {
            evidence.inFloatingPoint()
                    .show(
                            "steps with no floor, " + system,
                            system.run(Choice.NO_FLOOR).steps());
            assertThat(system.run().stop()).isEmpty();
            assertThat(system.run(Choice.NO_FLOOR).stop()).isPresent();
        }
    }

    @Property(tries = 100)
    @AsPrinted(ESS_ATTRACTS)
    void anInteriorEssIsStableAndItsLyapunovFunctionRisesEverywhere(
            @ForAll("interiorEss") GameAt at, @ForAll("weights") ExactVector weights, Evidence evidence) {
        evidence.given("the point is an ESS", at.game().isEss(at.u()));
        assertThat(at.game().linearisation(at.u()).stability()).isEqualTo(Stability.STABLE);
        ExactVector state = ExactVector.tabulate(at.u().size(), weights::get).normalised();
        assertThat(lyapunovRate(at, state).signum()).isEqualTo(state.equals(at.u()) ? 0 : 1);
    }

    @Test
    @Control(ESS_ATTRACTS)
    void soDoesThatOfAnEssOnTheBoundary() {
        GameAt vertex = new GameAt(Game.parse("1 0; 0 1"), ExactVector.of(1, 0));
        assertThat(lyapunovRate(vertex, ExactVector.parse("1/4 3/4")).signum()).isEqualTo(1);
    }

    /** The rate of Σ ūᵢ ln uᵢ. */
    private static Rational lyapunovRate(GameAt ess, ExactVector state) {
        return ess.u().dot(ess.game().growthRates(state));
    }

    @Test
    @AsPrinted(SMALL_CYCLES)
    void theCentresOfTheCyclesOfTwoAndThreeAreStableEss() {
        assertCentreIsStableEss(2);
        assertCentreIsStableEss(3);
    }

    @Test
    @Control(SMALL_CYCLES)
    void soIsTheCentreOfTheCycleOfFour() {
        assertCentreIsStableEss(4);
    }

    private static void assertCentreIsStableEss(int n) {
        assertThat(Models.hypercycle(n).isEss(ExactVector.centre(n))).isTrue();
        assertThat(Models.hypercycle(n).linearisation(ExactVector.centre(n)).stability())
                .isEqualTo(Stability.STABLE);
    }

    @Test
    @AsPrinted(ESS_KEPT)
    void theEquilibriumOfThreeSpeciesStaysAnEss(Evidence evidence) {
        assertEssIsKept(Choice.USUAL, evidence);
    }

    @Test
    @AsPrinted(value = ESS_KEPT, under = "reversed-ties")
    void theEquilibriumOfThreeSpeciesStaysAnEssWithReversedTies(Evidence evidence) {
        assertEssIsKept(Choice.REVERSED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = ESS_KEPT, under = "shared-ties")
    void theEquilibriumOfThreeSpeciesStaysAnEssWithSharedTies(Evidence evidence) {
        assertEssIsKept(Choice.SHARED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = ESS_KEPT, under = "half-step")
    void theEquilibriumOfThreeSpeciesStaysAnEssAtHalfTheStep(Evidence evidence) {
        assertEssIsKept(Choice.HALF_STEP, evidence);
    }

    @Test
    @AsPrinted(value = ESS_KEPT, under = "no-floor")
    void theEquilibriumOfThreeSpeciesStaysAnEssWithNoFloor(Evidence evidence) {
        assertEssIsKept(Choice.NO_FLOOR, evidence);
    }

    private static void assertEssIsKept(Choice choice, Evidence evidence) {
        Run run = CYCLE_3.run(choice);
        Optional<Integer> lost = firstStep(run, step -> !isNegativeOnZeroSums(run.matrix(step)));
        evidence.compare("first step without an ESS", "none", lost);
        lost.ifPresent(step -> {
            Game game = run.game(step);
            ExactVector u = game.interiorRestPoint().orElseThrow();
            evidence.given("the exact test confirms the loss", !game.isEss(u));
            evidence.show("matrix", run.matrix(step))
                    .show("equilibrium", run.shares(step))
                    .show("permanence", describe(game.permanence()));
            evidence.show("asymptotically stable", game.linearisation(u).stability() == Stability.STABLE);
        });
        assertThat(lost).isEmpty();
    }

    @Test
    @Corrected(ESS_KEPT)
    void itStaysAnEssThroughoutPhaseOne(Evidence evidence) {
        for (BookRuns cycle : List.of(CYCLE_2, CYCLE_3)) {
            Run run = cycle.run();
            int split = Phases.of(run, 0.001).split().orElseThrow();
            evidence.inFloatingPoint().show("steps of phase 1, " + cycle, split - 1);
            assertThat(IntStream.range(0, split).allMatch(step -> isNegativeOnZeroSums(run.matrix(step))))
                    .isTrue();
        }
    }

    /** The test for an interior ESS: the form of A in the basis eᵢ − eₙ is negative definite. */
    private static boolean isNegativeOnZeroSums(double[][] a) {
        int n = a.length - 1;
        return greatest(symmetricSpectrum(Doubles.tabulate(n, (i, j) -> a[i][j] - a[i][n] - a[n][j] + a[n][n]))) < 0;
    }

    @Test
    @AsPrinted(HYPERBOLIC)
    void theSymmetricPartKeepsEigenvaluesOfBothSigns(Evidence evidence) {
        assertHyperbolic(Choice.USUAL, evidence);
    }

    @Test
    @AsPrinted(value = HYPERBOLIC, under = "reversed-ties")
    void theSymmetricPartKeepsEigenvaluesOfBothSignsWithReversedTies(Evidence evidence) {
        assertHyperbolic(Choice.REVERSED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = HYPERBOLIC, under = "shared-ties")
    void theSymmetricPartKeepsEigenvaluesOfBothSignsWithSharedTies(Evidence evidence) {
        assertHyperbolic(Choice.SHARED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = HYPERBOLIC, under = "half-step")
    void theSymmetricPartKeepsEigenvaluesOfBothSignsAtHalfTheStep(Evidence evidence) {
        assertHyperbolic(Choice.HALF_STEP, evidence);
    }

    @Test
    @AsPrinted(value = HYPERBOLIC, under = "half-floor")
    void theSymmetricPartKeepsEigenvaluesOfBothSignsAtHalfTheFloor(Evidence evidence) {
        assertHyperbolic(Choice.HALF_FLOOR, evidence);
    }

    private static void assertHyperbolic(Choice choice, Evidence evidence) {
        Run run = CYCLE_5.run(choice);
        double margin = IntStream.rangeClosed(0, run.steps())
                .mapToObj(step -> symmetricSpectrum(run.matrix(step)))
                .mapToDouble(spectrum -> Math.min(-least(spectrum), greatest(spectrum)))
                .min()
                .orElseThrow();
        evidence.show("final eigenvalues", symmetricSpectrum(run.matrix(run.steps())))
                .show("least distance of an extreme eigenvalue from 0", margin);
        assertThat(margin).isGreaterThan(1e-12);
    }

    @Test
    @AsPrinted(value = SURFACE, under = "usual")
    void theValuesInPhaseOneFollowTheClosedForms(Evidence evidence) {
        assertSurfaceValues(Choice.USUAL, evidence);
    }

    @Test
    @AsPrinted(value = SURFACE, under = "shared-ties")
    void theValuesFollowTheClosedFormsWithSharedTies(Evidence evidence) {
        assertSurfaceValues(Choice.SHARED_TIES, evidence);
    }

    private static void assertSurfaceValues(Choice choice, Evidence evidence) {
        Run run = CYCLE_5.run(choice);
        Evidence.Rows rows = evidence.table("Mean fitness", "step", "vertices", "midpoints of the edges", "centre");
        for (int step : List.of(0, 100, 200, 500, 2000)) {
            Dynamics flow = Dynamics.of(run.matrix(step));
            double[] vertices = diagonal(run.matrix(step));
            double[] edges = IntStream.range(0, 5)
                    .mapToDouble(i -> flow.meanFitness(
                            ExactVector.parse("1/2 1/2 0 0 0").shifted(-i).toDoubles()))
                    .toArray();
            double centre = flow.meanFitness(ExactVector.centre(5).toDoubles());
            rows.row(step, vertices, edges, centre);
            if (step <= 200) {
                double s = step * 0.001;
                double c = Math.sqrt(1 - 4 * s * s);
                // The links of the cycle stay within two steps of c.
                Tolerance.absolute(1e-3)
                        .assertClose("f", new double[] {greatest(vertices), greatest(edges), centre}, new double[] {
                            s, (c + 3 * s) / 4, (c + 4 * s) / 5
                        });
            }
        }
    }

    @Test
    @AsPrinted(value = HETEROCLINIC, under = "usual")
    void aBoundaryCycleAttractsAtSomeLateStep(Evidence evidence) {
        assertHeteroclinic(Choice.USUAL, evidence);
    }

    @Test
    @AsPrinted(value = HETEROCLINIC, under = "reversed-ties")
    void aBoundaryCycleAttractsWithReversedTies(Evidence evidence) {
        assertHeteroclinic(Choice.REVERSED_TIES, evidence);
    }

    @Test
    @AsPrinted(value = HETEROCLINIC, under = "shared-ties")
    void aBoundaryCycleAttractsWithSharedTies(Evidence evidence) {
        assertHeteroclinic(Choice.SHARED_TIES, evidence);
    }

    private static void assertHeteroclinic(Choice choice, Evidence evidence) {
        Run run = CYCLE_5.run(choice);
        evidence.given(
                "the start has a limit cycle",
                Dynamics.of(run.matrix(0)).limitCycle(unevenStart(5), 1000).isPresent());
        Evidence.Rows rows = evidence.inFloatingPoint().table("Tested every 50 steps", "from step", "permanence");
        String previous = "";
        boolean found = false;
        for (int step = 0; step <= run.steps(); step += 50) {
            Permanence permanence = run.game(step).permanence();
            if (!describe(permanence).equals(previous)) {
                previous = describe(permanence);
                rows.row(step, previous);
            }
            found |= isHeteroclinic(permanence);
        }
        evidence.compare("an attracting boundary cycle was proved", true, found);
        assertThat(found).isTrue();
    }

    @Test
    @AsPrinted(value = HETEROCLINIC, under = "deep-dips")
    void orbitsDipFarNearerToTheBoundaryThanAtTheStart(Evidence evidence) {
        Run run = CYCLE_5.run();
        double[] dips = IntStream.of(0, 400, 600, 800)
                .mapToDouble(
                        step -> Dynamics.of(run.matrix(step)).trajectory(unevenStart(5), 5000, 1000).states().stream()
                                .mapToDouble(Doubles::least)
                                .min()
                                .orElseThrow())
                .toArray();
        evidence.show("least share on an orbit at the steps 0, 400, 600 and 800", dips);
        assertThat(least(dips)).isLessThan(1e-6);
    }

    @Test
    @AsPrinted(value = CONNECTIVITY, under = "complete-graph")
    void everySpeciesCatalysesEverySpecies(Evidence evidence) {
        for (BookRuns cycle : List.of(CYCLE_3, CYCLE_5, CYCLE_9)) {
            double weakest = least(entries(cycle.run().matrix(2000)).toArray());
            evidence.show("least entry at the end, " + cycle, weakest);
            assertThat(weakest).isPositive();
        }
    }

    @Test
    @AsPrinted(value = CONNECTIVITY, under = "strong-links")
    void everyFinalLinkHasATenthOfTheStrengthOfTheStrongest(Evidence evidence) {
        double[] links = entries(CYCLE_5.run().matrix(2000)).toArray();
        long strong = Arrays.stream(links)
                .filter(link -> link >= greatest(links) / 10)
                .count();
        evidence.inFloatingPoint().compare("such links", 25, strong);
        assertThat(strong).isEqualTo(25);
    }

    /** A skew part of any size, plus a negative definite part. */
    @Provide
    Arbitrary<GameAt> interiorEss() {
        return Games.sizes(2, 5)
                .flatMap(n -> Combinators.combine(
                                Games.matrices(n, -3, 3), Games.matrices(n, -9, 9), Games.interiorPoints(n))
                        .as((root, any, u) -> {
                            ExactMatrix a = any.skewPart()
                                    .minus(root.times(root.transpose()))
                                    .minus(ExactMatrix.identity(n));
                            return new GameAt(Games.restingAt(a, u, Rational.ONE), u);
                        }))
                .withoutEdgeCases();
    }

    @Provide
    Arbitrary<ExactVector> weights() {
        return Games.vectors(5, 1, 1000).withoutEdgeCases();
    }
}
