package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.quasispecies.Frequencies.assertRelative;
import static org.replicheck.solver.quasispecies.Frequencies.tabulate;
import static org.replicheck.solver.quasispecies.PathGraph.path;
import static org.replicheck.solver.quasispecies.PathGraph.sine;

import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ComputationException;

class BandMatrixTest {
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
    void theLeadingEigenvalueIsBracketedWhateverTheDiagonal() {
        for (double diagonal : new double[] {-1e6, -3, -1, 0, 5}) {
            BandMatrix matrix = new BandMatrix(2, 1, (i, j) -> i == j ? diagonal : 3);
            assertThat(matrix.resolventAtLeadingEigenvalue().shift())
                    .isCloseTo(diagonal + 3, within(4 * Math.ulp(Math.abs(diagonal) + 3)));
        }
        assertThat(new BandMatrix(2, 1, (i, j) -> 0)
                        .resolventAtLeadingEigenvalue()
                        .shift())
                .isBetween(0.0, Double.MIN_NORMAL);
        assertThatThrownBy(new BandMatrix(2, 1, (i, j) -> Double.POSITIVE_INFINITY)::resolventAtLeadingEigenvalue)
                .hasMessageContaining("too large");
    }
}
