package org.replicheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ComplexTest {
    @Test
    void complexArithmetic() {
        Complex z = new Complex(3, -4);
        assertThat(z.times(new Complex(1, 2))).hasToString("11.0 + 2.0i");
        assertThat(z.plus(new Complex(1, 2))).hasToString("4.0 - 2.0i");
        assertThat(new Complex(11, 2).over(z).minus(new Complex(1, 2)).abs()).isLessThan(1e-15);
        assertThat(new Complex(-0.0, -0.0)).isEqualTo(Complex.real(0)).hasToString("0.0");
        assertThat(Complex.rootOfUnity(-3, 4).minus(new Complex(0, 1)).abs()).isLessThan(1e-15);
        assertThat(Complex.rootOfUnity(3, 6).minus(Complex.real(-1)).abs()).isLessThan(1e-15);
    }
}
