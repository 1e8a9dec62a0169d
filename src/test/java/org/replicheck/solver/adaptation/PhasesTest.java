package org.replicheck.solver.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replicheck.solver.Refusals.refuses;
import static org.replicheck.solver.adaptation.SampleMatrices.cycle;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PhasesTest {
    @Test
    void phasesFollowTheirRules() {
        Run run = Adaptation.of(cycle(3)).run(1500);
        int split = Phases.of(run, 0.01).split().orElseThrow();
        assertThat(departure(run.shares(split))).isGreaterThan(0.01);
        assertThat(departure(run.shares(split - 1))).isLessThanOrEqualTo(0.01);
        int plateau = Phases.of(run, 0.01).plateau().orElseThrow();
        double level = 0.99 * run.meanFitness(1500) + 0.01 / 3;
        assertThat(level).isBetween(run.meanFitness(plateau - 1), run.meanFitness(plateau));

        Phases early = Phases.of(Adaptation.of(cycle(3)).run(300), 0.01);
        assertThat(early.split()).isEmpty();
        assertThat(early.plateau()).isEmpty();
        assertThat(Phases.of(Adaptation.of(cycle(3)).run(0), 0).plateau()).isEmpty();
        assertThat(Phases.of(Adaptation.of(cycle(1)).run(9), 0).plateau()).hasValue(0);
        assertThat(Phases.of(Adaptation.of(cycle(1)).run(9), 0).split()).isEmpty();
        refuses(() -> Phases.of(run, -1), "tolerance is -1");
    }

    private static double departure(double[] shares) {
        return Arrays.stream(shares).map(u -> Math.abs(u - 1.0 / 3)).max().orElseThrow();
    }
}
