package org.replicheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.Refusals.refuses;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OdeTest {
    private static final Ode CIRCLE = Ode.of(y -> new double[] {-y[1], y[0]});
    private static final double[] EAST = {1, 0};

    @Test
    void samplesLieOnTheCircle() {
        double[] times = {0, 0, 1e-20, 1, 1, 2.5, 300};
        List<double[]> path = CIRCLE.at(EAST, times);
        for (int k = 0; k < times.length; k++) {
            assertThat(path.get(k))
                    .containsExactly(new double[] {Math.cos(times[k]), Math.sin(times[k])}, within(1e-8));
        }
        assertThat(CIRCLE.at(EAST, 0)).containsExactly(EAST);
    }

    @Test
    void aStiffSystemTracksItsSlowSolution() {
        // Prothero and Robinson's problem, with the solution sin t and its integral.
        Ode ode = Ode.of(y -> new double[] {-1e8 * (y[0] - Math.sin(y[1])) + Math.cos(y[1]), 1, y[0]})
                .withIntegrals(1)
                .withBudget(30_000);
        double[] times = {1, 1, 2, 3};
        List<double[]> path = ode.at(new double[3], times);
        for (int k = 0; k < times.length; k++) {
            assertThat(path.get(k))
                    .containsExactly(new double[] {Math.sin(times[k]), times[k], 1 - Math.cos(times[k])}, within(1e-9));
        }
    }

    @Test
    void theImplicitMethodHasOrderFour() {
        Rosenbrock method = new Rosenbrock(y -> new double[] {-y[0] * y[0], y[0]}, 1, 1e-9, 0);
        double[] coarse = method.attempt(EAST, 0.04).state();
        double[] fine = method.attempt(EAST, 0.02).state();
        assertThat((coarse[0] - 1 / 1.04) / (fine[0] - 1 / 1.02)).isBetween(27.0, 37.0);
        assertThat((coarse[1] - Math.log(1.04)) / (fine[1] - Math.log(1.02))).isBetween(27.0, 37.0);
        assertThat(method.attempt(EAST, 0.5).accepted()).isFalse();
    }

    @Test
    void aTrialStepOutsideTheDomainIsRetried() {
        double end = Ode.of(y -> new double[] {-Math.sqrt(y[0])}).at(new double[] {1}, 1.999)[0];
        assertThat(end).isCloseTo(0.25e-6, within(1e-10));
    }

    @Test
    void crossingsAreLocated() {
        Ode.Crossing turn = CIRCLE.firstRise(EAST, 100, y -> y[1], y -> true).orElseThrow();
        assertThat(turn.time()).isCloseTo(2 * Math.PI, within(1e-10));
        assertThat(turn.state()).containsExactly(EAST, within(1e-10));
        assertThat(CIRCLE.withBudget(1000).firstRise(EAST, 100, y -> y[1], y -> true))
                .as("the integration stops at the first rise")
                .isPresent();
        assertThat(CIRCLE.firstRise(EAST, 6, y -> y[1], y -> true)).isEmpty();
        assertThat(CIRCLE.firstRise(EAST, 100, y -> y[0] * y[1], y -> y[0] > 0)
                        .orElseThrow()
                        .time())
                .isCloseTo(2 * Math.PI, within(1e-10));
    }

    @Test
    void failuresAreNamed() {
        assertThatThrownBy(() -> Ode.of(y -> new double[] {y[0] * y[0]}).at(new double[] {1}, 2))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("past time 1.0");
        assertThatThrownBy(() -> Ode.of(y -> new double[] {Double.NaN}).at(new double[] {1}, 2))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("not finite");
        assertThatThrownBy(() -> CIRCLE.withBudget(100).at(EAST, 100))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("100 evaluations");
        refuses(() -> CIRCLE.at(EAST, new double[] {2, 1}), "1.0 follows 2.0");
        refuses(() -> CIRCLE.at(new double[] {0, Double.NaN}, 1), "finite");
        refuses(() -> CIRCLE.at(new double[3], 1), "2 rates for 3");
        refuses(() -> CIRCLE.withIntegrals(2).at(EAST, 1), "at least 3");
        assertThatIllegalArgumentException().isThrownBy(() -> CIRCLE.withTolerance(0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> CIRCLE.withTolerance(1, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> CIRCLE.withIntegrals(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> CIRCLE.withBudget(0));
    }

    @Test
    void theBudgetIsTheNumberOfEvaluationsAfterTheTestOfTheStart() {
        AtomicLong calls = new AtomicLong();
        Ode decay = Ode.of(y -> {
            calls.incrementAndGet();
            return new double[] {-y[0]};
        });
        double[] end = decay.at(new double[] {1}, 4);
        long needed = calls.get() - 1;
        assertThat(decay.withBudget(needed).at(new double[] {1}, 4)).containsExactly(end);
        assertThatThrownBy(() -> decay.withBudget(needed - 1).at(new double[] {1}, 4))
                .hasMessageMatching(".* by time 3\\.\\d+ of 4.0; .*");
        assertThatThrownBy(() -> decay.withBudget(1).at(new double[] {1}, 4)).hasMessageContaining("time 0.0 of");
    }

    @Test
    void trialsOfTheImplicitMethodAddLittleToAProblemThatIsNotStiff() {
        // The explicit method alone takes 13,490 evaluations; this is 5% more.
        assertThat(CIRCLE.withBudget(14_200).at(EAST, 300))
                .containsExactly(new double[] {Math.cos(300), Math.sin(300)}, within(1e-8));
    }

    @Test
    void aStiffSystemSampledInClosePairsKeepsItsLongSteps() {
        double[] times = IntStream.range(2, 402)
                .mapToDouble(k -> Math.floor(k / 2.0) + k % 2 * 1e-9)
                .toArray();
        List<double[]> path =
                Ode.of(y -> new double[] {1e6 * (2 - y[0])}).withBudget(12_000).at(new double[] {1}, times);
        assertThat(path).hasSize(400).allMatch(y -> Math.abs(y[0] - 2) < 1e-11);
    }

    @Test
    void aRelativeToleranceJudgesAnImplicitStepAlikeAtEveryScale() {
        Rosenbrock method = new Rosenbrock(y -> new double[] {-y[0]}, 1, 1e-300, 1e-7);
        for (double size : new double[] {1, 1e15}) {
            Rosenbrock.Attempt attempt = method.attempt(new double[] {size}, 0.05);
            assertThat(attempt.accepted()).isTrue();
            assertThat(attempt.state()[0] / size).isCloseTo(Math.exp(-0.05), within(1e-9));
            assertThat(method.attempt(new double[] {size}, 0.05 * attempt.growth())
                            .growth())
                    .as("the proposed step is one that needs no further change")
                    .isCloseTo(1, within(0.05));
        }
    }

    @Test
    void anImplicitStepCostsWhatItSays() {
        AtomicLong calls = new AtomicLong();
        Rosenbrock method = new Rosenbrock(y -> new double[] {calls.incrementAndGet(), 0, 0, 0}, 3, 1e-9, 0);
        method.attempt(new double[4], 0.1);
        assertThat(method.cost()).isEqualTo(calls.get());
    }

    @Test
    void aRiseEndsAtZeroAndStartsBelowIt() {
        Ode clock = Ode.of(y -> new double[] {1}).withTolerance(1e-9, 0).withIntegrals(0);
        double[] start = {0};
        assertThat(clock.firstRise(start, 5, y -> y[0] < 2 ? -1 : 0, y -> true)).isPresent();
        assertThat(clock.firstRise(start, 5, y -> y[0], y -> true)).isEmpty();
    }

    @Test
    void aFieldThatOverflowsOnTheWayIsNotTakenForAConstant() {
        Ode cliff = Ode.of(y -> new double[] {y[0] < 1 ? 1 : Double.POSITIVE_INFINITY})
                .withBudget(100_000);
        assertThatThrownBy(() -> cliff.at(new double[] {0}, 2)).isInstanceOf(ComputationException.class);
    }
}
