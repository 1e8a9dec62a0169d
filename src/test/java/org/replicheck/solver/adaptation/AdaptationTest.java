package org.replicheck.solver.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.Refusals.refuses;
import static org.replicheck.solver.adaptation.SampleMatrices.anthill;
import static org.replicheck.solver.adaptation.SampleMatrices.cycle;
import static org.replicheck.solver.adaptation.SampleMatrices.generic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.replicator.Game;

class AdaptationTest {
    /** From the recursion s = kh, c ← c − h(n − 1)s/c, f = (c + (n − 1)s)/n, in 30 digits. */
    @Test
    void sharedTiesFollowTheScalarRecursion() {
        assertThat(Adaptation.of(cycle(3)).withTies(Ties.SHARED).run(67).meanFitness(67))
                .isCloseTo(0.376522792476563, within(1e-14));
        assertThat(Adaptation.of(cycle(5))
                        .withStepSize(1e-4)
                        .withTies(Ties.SHARED)
                        .run(681)
                        .meanFitness(681))
                .isCloseTo(0.252619039056577, within(1e-14));
    }

    /** From an implementation in Python that solves each programme with HiGHS. */
    @Test
    void theAnthillLosesItsQueenUnlessAFloorHoldsHer() {
        List<Integer> reported = new ArrayList<>();
        Run free = Adaptation.of(anthill()).withFloor(0).run(400, reported::add);
        Stop stop = free.stop().orElseThrow();
        assertThat(stop.step()).isEqualTo(316);
        assertThat(stop.cause()).isEqualTo(Stop.Cause.LEFT_SIMPLEX);
        assertThat(stop.lostSpecies()).containsExactly(4);
        assertThat(stop.message()).contains("step 316", "species 5");
        assertThat(free.steps()).isEqualTo(315);
        assertThat(reported).hasSize(315).startsWith(1).endsWith(315);

        Run held = Adaptation.of(anthill()).run(400);
        assertThat(held.stop()).isEmpty();
        assertThat(held.shares(308)[4]).isGreaterThan(0.02);
        assertThat(held.shares(400)[4]).isBetween(0.018, 0.02);
    }

    @Test
    void aSingularMatrixStopsTheRun() {
        Run run = Adaptation.of(cycle(2)).withTies(Ties.SHARED).withStepSize(1).run(5);
        assertThat(run.stop().orElseThrow().cause()).isEqualTo(Stop.Cause.SINGULAR);
        assertThat(run.steps()).isZero();
        assertThat(run.matrix(0)).isDeepEqualTo(cycle(2));
    }

    @Test
    void aNegativeMeanFitnessRisesToo() {
        Run run = Adaptation.of(Game.parse("-1 0; 0 -1")).run(1);
        assertThat(run.meanFitness(1)).isCloseTo(-0.499, within(1e-15));
        assertThat(run.game(0)).isEqualTo(Game.parse("-1 0; 0 -1"));
    }

    @Test
    void theEntropyPenaltyKeepsTheSharesTogether() {
        Adaptation plain = Adaptation.of(cycle(3)).withFloor(0);
        assertThat(plain.run(700).stop()).isPresent();
        assertThat(plain.withEntropyPenalty().run(700).shares(700))
                .containsExactly(new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3}, within(0.15));
    }

    @Test
    void theUnitOfFitnessDoesNotMatter() {
        double[] shares = Adaptation.of(anthill()).run(330).shares(330);
        assertThat(Adaptation.of(SampleMatrices.times(1e-7, anthill()))
                        .withStepSize(1e-10)
                        .run(330)
                        .shares(330))
                .containsExactly(shares, within(1e-11));
    }

    @Test
    void replayedMatricesAreThoseOfTheRun() {
        Stepper stepper = new Stepper(0.01, 0.02, Ties.FIRST, false, Map.of(9, new Entry(9, 0.5)));
        Run all = new Run(Equilibrium.of(generic()), stepper, 20, 1, step -> {});
        Run sparse = new Run(Equilibrium.of(generic()), stepper, 20, 7, step -> {});
        for (int step = 0; step <= 20; step++) {
            assertThat(sparse.matrix(step)).isDeepEqualTo(all.matrix(step));
            assertThat(sparse.equilibrium(step).shares()).containsExactly(all.shares(step));
        }
        assertThat(Run.spacing(2000, 9)).isEqualTo(1);
        assertThat(Run.spacing(100_000, 200)).isEqualTo(1001);
    }

    @Test
    void arraysAreCopiedInAndOut() {
        double[][] matrix = cycle(3);
        Run run = Adaptation.of(matrix).run(0);
        matrix[0][0] = 7;
        run.matrix(0)[1][1] = 7;
        run.shares(0)[0] = 7;
        assertThat(run.matrix(0)).isDeepEqualTo(cycle(3));
        assertThat(run.shares(0)[0]).isLessThan(1);
    }

    @Test
    void twoHundredSpeciesAdaptUnderALowerFloor() {
        Adaptation adaptation = Adaptation.of(cycle(200));
        assertThat(adaptation.floor()).isEqualTo(0.001);
        assertThat(adaptation.run(2).meanFitness(2)).isCloseTo(0.005 + 2 * 0.000995 - 199e-6 / 200, within(1e-6));
    }

    @Test
    void refusesBadSettings() {
        Adaptation adaptation = Adaptation.of(cycle(3));
        refuses(() -> Adaptation.of(Game.parse("1 2; 0 0")), "species 2 has no positive share");
        refuses(() -> Adaptation.of(cycle(301)), "at most 300 species, not 301");
        refuses(() -> adaptation.withStepSize(0), "step size is 0.0");
        refuses(() -> adaptation.withStepSize(Double.POSITIVE_INFINITY), "step size is Infinity");
        refuses(() -> adaptation.withFloor(-0.1), "floor is -0.1");
        refuses(() -> adaptation.withFloor(1), "floor is 1.0");
        refuses(() -> adaptation.run(-1), "not -1");
        refuses(() -> adaptation.run(1_000_001), "0 to 1000000 steps");
        refuses(() -> Adaptation.of(cycle(40)).run(500_001), "0 to 500000 steps");
        refuses(() -> adaptation.run(2).shares(3), "steps 0 to 2, not step 3");
        refuses(() -> adaptation.run(2).matrix(-1), "not step -1");
    }

    @Test
    void theLimitsThemselvesAreAllowed() {
        Adaptation stopsAtOnce = Adaptation.of(cycle(2)).withTies(Ties.SHARED).withStepSize(1);
        assertThat(stopsAtOnce.run(Adaptation.MAX_STEPS).steps()).isZero();
        assertThat(stopsAtOnce.withStepSize(1e100).stepSize()).isEqualTo(1e100);
        assertThat(Equilibrium.of(new double[][] {{1e100}}).meanFitness()).isEqualTo(1e100);
    }

    @Test
    void eachSettingSurvivesTheOthers() {
        Adaptation adaptation = Adaptation.of(generic())
                .withEntropyPenalty()
                .withEntries(List.of(new Entry(2, 0.5)))
                .withTies(Ties.LAST)
                .withFloor(0.3)
                .withStepSize(0.01);
        Stepper stepper = new Stepper(0.01, 0.3, Ties.LAST, true, Map.of(2, new Entry(2, 0.5)));
        assertThat(adaptation.run(3).matrix(3))
                .isDeepEqualTo(new Run(Equilibrium.of(generic()), stepper, 3, 1, step -> {}).matrix(3));
    }

    @Test
    void theRuleForTiesSurvivesLaterSettings() {
        Run run = Adaptation.of(cycle(3))
                .withTies(Ties.LAST)
                .withFloor(0.1)
                .withStepSize(0.25)
                .run(1);
        assertThat(run.matrix(1)[2]).as("the last catalyst gives way").containsExactly(0.25, 0.75, 0.25);
    }

    @Test
    void aShareExactlyAtTheFloorIsProtected() {
        double[][] matrix = Adaptation.of(anthill()).run(300).matrix(300);
        double queen = Equilibrium.of(matrix).shares()[4];
        Adaptation adaptation = Adaptation.of(matrix);
        double held = adaptation.withFloor(queen).run(1).shares(1)[4];
        double free = adaptation.withFloor(Math.nextDown(queen)).run(1).shares(1)[4];
        assertThat(Math.abs(queen - held)).isLessThan((queen - free) / 10);
    }
}
