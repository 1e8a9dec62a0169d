package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.replicheck.solver.Refusals.refuses;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

class ModelsTest {
    private static final ExactVector K = ExactVector.of(1, 2, 3);
    private static final Rational NINE = Rational.of(9);

    @Test
    void eachRateIsWhereTheBookPrintsIt() {
        assertThat(Models.independent(K)).hasToString("1 1 1; 2 2 2; 3 3 3");
        assertThat(Models.autocatalytic(K)).hasToString("1 0 0; 0 2 0; 0 0 3");
        assertThat(Models.hypercycle(K)).hasToString("0 0 1; 2 0 0; 0 3 0");
        assertThat(Models.branchedHypercycle(K, Rational.of(8), NINE))
                .hasToString("0 0 1 9; 2 0 0 0; 0 3 0 0; 0 8 0 0");
        assertThat(Models.branchedHypercycle(ExactVector.of(1, 2), Rational.of(8), NINE))
                .hasToString("0 1 9; 2 0 0; 8 0 0");
        assertThat(Models.competingHypercycles(ExactVector.of(1, 2, 3, 4, 5), NINE))
                .hasToString("0 0 1 0 0; 2 0 0 0 9; 0 3 0 0 0; 0 4 0 0 0; 0 0 0 5 0");
        assertThat(Models.disjoint(List.of(Game.parse("7"), Game.parse("1 2; 3 4"))))
                .hasToString("7 0 0; 0 1 2; 0 3 4");
        assertThat(Models.anthill(NINE, ExactVector.of(4, 5, 6), K)).hasToString("0 0 1 9; 2 0 0 9; 0 3 0 9; 4 5 6 0");
        assertThat(Models.rnaNetwork(K.negate(), ExactVector.of(1, 2, 3, 4, 5, 6), ExactVector.of(7, 8, 9)))
                .hasToString("-1 0 0 1 0 0; 0 -2 0 0 2 0; 0 0 -3 0 0 3; 0 0 4 0 7 0; 5 0 0 0 0 8; 0 6 0 9 0 0");
        assertThat(Models.secondOrderHypercycle(ExactVector.of(1, 2, 3, 4)).fitness(new double[] {5, 7, 11, 13}))
                .containsExactly(4 * 13 * 11, 2 * 5 * 13, 6 * 7 * 5, 12 * 11 * 7);
    }

    @Test
    void gamesAreEqualWhenTheirPayoffsAre() {
        assertThat(Models.hypercycle(2))
                .isEqualTo(Game.parse("0 1; 1 0"))
                .hasSameHashCodeAs(Game.parse("0 1; 1 0"))
                .isNotEqualTo(Models.hypercycle(3))
                .doesNotHaveSameHashCodeAs(Models.hypercycle(3));
    }

    @Test
    void wrongCountsAreRefused() {
        ExactVector six = ExactVector.ones(6);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Models.competingHypercycles(K, NINE))
                .withMessage("k needs 5 rates, not 3");
        refuses(() -> Models.anthill(NINE, six, K), "β needs 3");
        refuses(() -> Models.rnaNetwork(six, six, K), "r needs 3");
        refuses(() -> Models.rnaNetwork(K, K, K), "k needs 6");
        refuses(() -> Models.rnaNetwork(K, six, six), "k̄ needs 3");
        refuses(() -> Models.branchedHypercycle(ExactVector.of(1), NINE, NINE), "at least 2");
        refuses(() -> Models.withParasite(Models.hypercycle(K), 3, NINE), "species 4");
    }
}
