package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.quasispecies.Frequencies.assertRelative;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ComputationException;

class ExtrapolationTest {
    @Test
    void extrapolationKeepsToItsSideAndRefusesAJump() {
        assertRelative(Extrapolation.derivative(x -> Math.exp(Math.abs(x)), 0, 1, -1), -1, 1e-9);
        assertThatThrownBy(() -> Extrapolation.derivative(Math::signum, 0, 0, 1))
                .isInstanceOf(ComputationException.class);
    }

    @Test
    void extrapolationIsExactForAQuinticAndStopsAtOnce() {
        List<Double> points = new ArrayList<>();
        DoubleUnaryOperator quintic = x -> {
            points.add(x);
            return Math.pow(x, 5);
        };
        assertRelative(Extrapolation.derivative(quintic, 2, 32, 16), 80, 1e-14);
        assertThat(points).containsExactly(3.0, 2.5, 2.25, 2.125, 2.0625, 2.03125);
    }

    @Test
    void extrapolationToleratesAJumpInTheLastDigitButNotInTheNinth() {
        assertThat(Extrapolation.derivative(x -> 1e6 + 1e-9, 0, 1e6, 1e-3)).isCloseTo(0, within(1e-2));
        AtomicInteger calls = new AtomicInteger();
        DoubleUnaryOperator jump = x -> {
            calls.incrementAndGet();
            return 1e6 + 1e-3;
        };
        assertThatThrownBy(() -> Extrapolation.derivative(jump, 0, 1e6, 1e-3)).hasMessageContaining("too sharply");
        assertThat(calls).hasValue(30);
    }
}
