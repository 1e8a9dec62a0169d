package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replicheck.solver.quasispecies.QuasispeciesModelTest.assertRelative;
import static org.replicheck.solver.quasispecies.QuasispeciesModelTest.tabulate;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ComputationException;

/** The iterations behind the models: each reaches a known answer, and says so when it cannot. */
class IterationTest {
    /** The path on n vertices has the leading eigenvalue 2·cos(π/(n + 1)), and a sine for its vector. */
    private static BandMatrix path(int vertices) {
        return new BandMatrix(vertices, 1, (i, j) -> i == j ? 0 : 1);
    }

    private static double[] sine(int vertices) {
        return Vectors.toFrequencies(tabulate(vertices, i -> Math.sin((i + 1) * Math.PI / (vertices + 1))));
    }

    @Test
    void aResolventExistsOnlyAboveTheLeadingEigenvalue() {
        assertThat(path(2).resolvent(1)).isEmpty();
        assertRelative(path(2).resolvent(3).orElseThrow().step(new double[] {1, 0}), new double[] {0.75, 0.25}, 1e-15);
        BandMatrix.Resolvent leading = path(9).resolventAtLeadingEigenvalue();
        assertRelative(leading.shift(), 2 * Math.cos(Math.PI / 10), 1e-15);
        assertRelative(leading.leadingVector(tabulate(9, i -> i), false), sine(9), 1e-14);
    }

    @Test
    void inverseIterationFromADistantShiftGivesUp() {
        BandMatrix.Resolvent distant = path(9).resolvent(1e4).orElseThrow();
        assertThatThrownBy(() -> distant.leadingVector(tabulate(9, i -> i), false))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("did not settle");
    }

    @Test
    void lanczosResolvesANarrowGap() {
        Lanczos lanczos = new Lanczos(300, path(300)::multiply, false);
        lanczos.requireIsolated(2);
        assertRelative(lanczos.value(), 2 * Math.cos(Math.PI / 301), 1e-15);
        assertRelative(Vectors.toFrequencies(lanczos.vector()), sine(300), 1e-9);
    }

    @Test
    void smallEntriesAreSweptUntilTheySettle() {
        double[] corrected = SmallEntries.correct(new double[] {2, -1e-17}, (z, small) -> {
            double before = z[1];
            z[1] = (z[1] + small) / 2;
            return Vectors.relativeChange(before, z[1]);
        });
        assertRelative(corrected, new double[] {2, 2e-4}, 2e-11);
        assertThatThrownBy(() -> SmallEntries.correct(new double[1 << 17], (z, small) -> 1))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("did not settle in 1000 sweeps");
    }

    @Test
    void extrapolationKeepsToItsSideAndRefusesAJump() {
        assertRelative(Extrapolation.derivative(x -> Math.exp(Math.abs(x)), 0, 1, -1), -1, 1e-9);
        assertThatThrownBy(() -> Extrapolation.derivative(Math::signum, 0, 0, 1))
                .isInstanceOf(ComputationException.class);
    }

    @Test
    void longSumsKeepTheirDigits() {
        double[] tenths = new double[1_000_000];
        Arrays.fill(tenths, 0.1);
        assertRelative(Vectors.sum(tenths), 1e5, 1e-15);
        assertRelative(Vectors.norm(tenths), 100, 2e-15);
    }

    @Test
    void theBinomialLawKeepsItsTailsAndItsEnds() {
        assertRelative(Binomial.of(3, 0.25).toArray(), new double[] {27 / 64.0, 27 / 64.0, 9 / 64.0, 1 / 64.0}, 1e-15);
        assertRelative(Binomial.of(900, 0.5).toArray()[0], 0x1p-900, 1e-13);
        assertThat(Binomial.of(2, 1).toArray()).containsExactly(0, 0, 1);
    }
}
