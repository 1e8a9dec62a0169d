package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replicheck.solver.replicator.SampleGames.points;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replicheck.solver.numerics.ExactVector;

class NashTest {
    /** The first three from exact computation in SymPy; the others can be read off the matrix. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 -2 3 2; 2 0 -1 -3; -3 1 0 0; -2 3 0 0 | 3/7 2/7 0 2/7
            0 2 0; 2 0 2; 1 1 1                     | 1/2 1/2 0; 0 1/2 1/2
            0 0 0 1; 1 0 0 0; 0 1 0 0; 0 0 1 0      | 1/4 1/4 1/4 1/4
            1 0; 0 2                                | 1 0; 0 1; 2/3 1/3
            0 0; 0 0                                | 1 0; 0 1
            0 0 0; 0 0 0; 1 -2 -1                   | 0 1 0; 2/3 1/3 0; 1/2 0 1/2
            """)
    void findsIsolatedEquilibriaAndTheCornersOfContinua(String payoffs, String expected) {
        assertThat(Game.parse(payoffs).nashEquilibria()).containsExactlyInAnyOrderElementsOf(points(expected));
    }

    @Property(seed = "1", tries = 60)
    void everyGameHasAnEquilibriumAndEachEssIsOne(@ForAll("games") Game game) {
        assertThat(game.nashEquilibria()).isNotEmpty().allMatch(game::isNash).containsAll(game.ess());
    }

    @Test
    void aPointOffTheSimplexIsNoEquilibrium() {
        Game game = Game.parse("1 0; 0 1");
        assertThat(game.isNash(ExactVector.of(1, 1))).isFalse();
        assertThat(game.isEss(ExactVector.of(2, 0))).isFalse();
    }

    @Test
    void aContinuumEndsWhereOneInvaderTiesWhileAnotherLags() {
        assertThat(Game.parse("0 0 0 0; 0 0 0 0; 1 -2 -1 0; -1 -1 -1 -1").nashEquilibria())
                .contains(ExactVector.parse("2/3 1/3 0 0"))
                .doesNotContain(ExactVector.unit(4, 0));
    }

    @Provide
    Arbitrary<Game> games() {
        return SampleGames.crowded(4, 1);
    }
}
