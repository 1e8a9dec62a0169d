package org.replicheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void misuseIsToldWithoutAStackTrace() {
        assertThat(Invocation.of("analyse x").refusal()).contains("analyze");
        assertThat(Invocation.of("analyze 0 1 2 0").refusal()).contains("needs quotes");
        assertThat(Invocation.of("analyze 2024-payoffs.csv").refusal()).contains("no such file");
        assertThat(Invocation.of("analyze 0 --encoding klingon").refusal()).contains("is no encoding");
        assertThat(Invocation.of("errata 2").refusal()).doesNotContain("matrix");
        assertThat(Invocation.of("errata --chapter two").refusal()).contains("not a whole number");
        assertThat(Invocation.of("adapt 1 --steps 1 --seed abc").refusal()).contains("not a whole number");
        assertThat(Invocation.of("").refusal()).contains("Usage");
    }
}
