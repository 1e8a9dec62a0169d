package org.replicheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replicheck.solver.Refusals.refuses;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExactVectorTest {
    private static final ExactVector A = ExactVector.parse("1/2, 0 -3");
    private static final ExactVector B = ExactVector.parse("2/3 5 1/7");

    @Test
    void arithmetic() {
        assertThat(A.plus(B)).hasToString("(7/6, 5, -20/7)");
        assertThat(A.minus(B)).hasToString("(-1/6, -5, -22/7)");
        assertThat(A.timesEach(B)).hasToString("(1/3, 0, -3/7)");
        assertThat(A.over(Rational.of(2)).negate()).hasToString("(-1/4, 0, 3/2)");
        assertThat(A.normalised()).hasToString("(-1/5, 0, 6/5)");
        assertThat(ExactVector.of(A.dot(B), A.sum(), A.min(), A.max())).hasToString("(-2/21, -5/2, -3, 1/2)");
        refuses(() -> A.dot(ExactVector.ones(4)), "size 4");
        refuses(() -> A.plus(ExactVector.ones(4)), "size 4");
    }

    @Test
    void rearrangement() {
        assertThat(A.shifted(1)).hasToString("(0, -3, 1/2)");
        assertThat(A.select(List.of(2, 0)).append(Rational.ONE)).hasToString("(-3, 1/2, 1)");
        assertThat(ExactVector.centre(3)).hasToString("(1/3, 1/3, 1/3)");
        assertThat(ExactVector.unit(3, 1)).isEqualTo(ExactVector.of(0, 1, 0));
        assertThat(ExactVector.exactly(A.toDoubles()))
                .isEqualTo(A)
                .hasSameHashCodeAs(A)
                .isNotEqualTo(B)
                .doesNotHaveSameHashCodeAs(B);
    }

    @Test
    void signs() {
        List<ExactVector> vectors = List.of(A.normalised(), B, ExactVector.zeros(2), ExactVector.unit(2, 0));
        assertThat(A.support()).containsExactly(0, 2);
        assertThat(vectors).map(ExactVector::isZero).containsExactly(false, false, true, false);
        assertThat(vectors).map(ExactVector::isPositive).containsExactly(false, true, false, false);
        assertThat(vectors).map(ExactVector::isOnSimplex).containsExactly(false, false, false, true);
    }
}
