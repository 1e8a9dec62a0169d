package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OnsetTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 3e4, 1e5, 7e5, 1e6})
    void anOnsetIsRoundedUpFromAnyGuess(double onset) {
        assertThat(Onset.find(x -> x >= onset, 1e5, 1e6).orElseThrow())
                .isBetween(Math.min(onset * (1 + 0.99e-9), 1e6), Math.min(onset * (1 + 2.01e-9), 1e6));
    }

    @Test
    void anOnsetOutOfReachIsZeroOrAbsent() {
        assertThat(Onset.find(x -> x >= 1e-28, 1e5, 1e6)).hasValue(0);
        assertThat(Onset.find(x -> x > 1e6, 1e5, 1e6)).isEmpty();
    }
}
