package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.Rational;

class KrawtchoukTest {
    @Test
    void smallMatricesAreAsWorkedOutOnPaper() {
        assertThat(Krawtchouk.matrix(1)).isEqualTo(ExactMatrix.parse("1 1; 1 -1"));
        assertThat(Krawtchouk.matrix(3)).isEqualTo(ExactMatrix.parse("1 1 1 1; 3 1 -1 -3; 3 -1 -1 3; 1 -1 1 -1"));
    }

    /** C(70, 35). */
    @Test
    void entriesMayExceedALong() {
        assertThat(Krawtchouk.matrix(70).get(35, 0)).isEqualTo(Rational.parse("112186277816662845432"));
    }

    @Test
    void lengthsOutOfRangeAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Krawtchouk.matrix(0));
        assertThatIllegalArgumentException().isThrownBy(() -> Krawtchouk.matrix(501));
    }
}
