package org.replicheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replicheck.solver.Refusals.refuses;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpectrumTest {
    @Test
    void aDisguisedJordanBlockKeepsItsEigenvalue() {
        ExactMatrix block = ExactMatrix.tabulate(6, 6, (i, j) -> Rational.of(i == j ? 2 : j == i + 1 ? 1 : 0));
        ExactMatrix hilbert = ExactMatrix.tabulate(6, 6, (i, j) -> Rational.of(1, i + j + 1L));
        assertThat(Spectrum.of(hilbert.times(block).times(hilbert.inverse().orElseThrow())))
                .isEqualTo(Collections.nCopies(6, Complex.real(2)));
    }

    @Test
    void floatingSpectraSurviveAnyScale() {
        for (double scale : new double[] {1, 1e-200, 1e200}) {
            List<Complex> values = Spectrum.of(new double[][] {{scale, -4 * scale}, {scale, scale}});
            assertThat(values.get(0).minus(new Complex(scale, -2 * scale)).abs())
                    .isLessThan(1e-15 * scale);
        }
        assertThat(Spectrum.of(new double[2][2])).containsExactly(Complex.real(0), Complex.real(0));
        assertThat(Spectrum.of(new double[0][0])).isEmpty();
        refuses(() -> Spectrum.of(new double[1][2]), "square");
        refuses(() -> Spectrum.of(new double[][] {{Double.NaN}}), "finite");
    }
}
