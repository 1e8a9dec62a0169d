package org.replicheck.solver.adaptation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnapsackTest {
    @Test
    void aKnapsackThatCannotCoverTheNeedTakesEverything() {
        Knapsack knapsack = new Knapsack(3);
        knapsack.offer(0, 3, 1);
        knapsack.offer(1, 1, 1);
        knapsack.offer(2, 2, 1);
        double[] taken = new double[3];
        assertThat(knapsack.cover(5, Ties.FIRST, (item, fraction) -> taken[item] = fraction))
                .isZero();
        assertThat(taken).containsExactly(1, 1, 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "3, 0"})
    void aNeedThatWholeItemsMeetExactlyEndsWithTheLastOfThem(double need, int last) {
        double[] prices = {3, 1, 2};
        Knapsack knapsack = new Knapsack(3);
        IntStream.range(0, 3).forEach(item -> knapsack.offer(item, prices[item], 1));
        assertThat(knapsack.cover(need, Ties.FIRST, (item, fraction) -> {})).isEqualTo(last);
    }

    @Test
    void aNegativeZeroIsTheLowestPriceAndAnOverflowTheHighest() {
        Knapsack knapsack = new Knapsack(3);
        knapsack.offer(0, Double.POSITIVE_INFINITY, 1);
        knapsack.offer(1, -0.0, 1);
        knapsack.offer(2, 1, Double.POSITIVE_INFINITY);
        assertThat(knapsack.cover(0.5, Ties.FIRST, (item, fraction) -> {})).isEqualTo(1);
        assertThat(knapsack.cover(5, Ties.FIRST, (item, fraction) -> {})).isEqualTo(2);
    }

    @Test
    void aTiedItemThatIsNotNeededIsNotTouched() {
        Knapsack knapsack = new Knapsack(2);
        knapsack.offer(0, 1, 1);
        knapsack.offer(1, 1, 1);
        List<Integer> taken = new ArrayList<>();
        knapsack.cover(1, Ties.FIRST, (item, fraction) -> taken.add(item));
        assertThat(taken).containsExactly(0);
    }
}
