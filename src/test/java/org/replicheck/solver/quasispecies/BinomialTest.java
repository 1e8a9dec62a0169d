package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replicheck.solver.quasispecies.Frequencies.assertRelative;

import org.junit.jupiter.api.Test;

class BinomialTest {
    @Test
    void theBinomialLawKeepsItsTailsAndItsEnds() {
        assertRelative(Binomial.of(3, 0.25).toArray(), new double[] {27 / 64.0, 27 / 64.0, 9 / 64.0, 1 / 64.0}, 1e-15);
        assertRelative(Binomial.of(900, 0.5).toArray()[0], 0x1p-900, 1e-13);
        assertThat(Binomial.of(2, 1).toArray()).containsExactly(0, 0, 1);
    }

    @Test
    void theBinomialLawEndsWhereItUnderflows() {
        // Two successes have the probability 4.95e-297, so three are the first to underflow.
        assertThat(Binomial.of(100, 1e-150).most()).isEqualTo(3);
        assertThat(Binomial.of(5, 0.9).most()).isEqualTo(5);
        double[] fair = Binomial.of(2000, 0.5).toArray();
        assertThat(Binomial.of(2000, 0.5).most()).isBetween(1780, 1800);
        assertRelative(Binomial.of(1200, 0.5).plusFailuresOf(Binomial.of(800, 0.5)), fair, 1e-12);
    }
}
