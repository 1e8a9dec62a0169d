package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replicheck.solver.quasispecies.Frequencies.assertRelative;
import static org.replicheck.solver.quasispecies.Frequencies.tabulate;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ComputationException;

class SmallEntriesTest {
    @Test
    void smallEntriesAreSweptUntilTheySettle() {
        double[] corrected = SmallEntries.correct(new double[] {2, -1e-17}, 5, z -> {
            z.recompute(0, 7, 3);
            z.recompute(1, z.entries()[1] + 1e-4, 3);
        });
        assertRelative(corrected, new double[] {2, 1e-4}, 2e-11);
        assertThat(SmallEntries.correct(new double[] {2, -1e-17}, 5, z -> {}))
                .as("negative noise never enters a sweep")
                .containsExactly(2, 0);
        assertThatThrownBy(() -> SmallEntries.correct(peak(1 << 17), 1, SmallEntriesTest::neverSettle))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("did not settle in 1000 sweeps");
    }

    @Test
    void theSweepsAllowedGrowAsTheVectorShrinks() {
        AtomicInteger sweeps = new AtomicInteger();
        assertThatThrownBy(() -> SmallEntries.correct(peak(1 << 14), 1, z -> {
                    sweeps.incrementAndGet();
                    neverSettle(z);
                }))
                .hasMessageContaining("in 4096 sweeps");
        assertThat(sweeps).hasValue(4096);
    }

    @Test
    void aMarginThatRoundingBlursIsRefused() {
        assertRelative(SmallEntries.correct(peak(2), 8, z -> z.recompute(1, 0x1p-60, 8 - 0x1p-30))[1], 0x1p-30, 1e-15);
        assertThatThrownBy(() -> SmallEntries.correct(peak(2), 8, z -> z.recompute(1, 0x1p-60, 8 - 0x1p-31)))
                .hasMessageContaining("equally fit");
    }

    @Test
    void slowSweepsShowAGapFarBelowTheMargin() {
        // The entry feeds itself, so the gap is a thousandth of the margin of 1e-8.
        assertThatThrownBy(() -> SmallEntries.correct(
                        peak(2), 1, z -> z.recompute(1, 0.999e-8 * z.entries()[1] + 1e-20, 1 - 1e-8)))
                .hasMessageContaining("equally fit");
    }

    private static double[] peak(int size) {
        return tabulate(size, i -> i == 0 ? 1 : 0);
    }

    private static void neverSettle(SmallEntries z) {
        z.recompute(1, 1e-5 - z.entries()[1], 0);
    }
}
