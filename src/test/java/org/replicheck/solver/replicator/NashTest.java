package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replicheck.solver.replicator.SampleGames.points;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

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

    @Test
    void twoSegmentsThatMeetInACornerAreTwoSets() {
        // Species 1 is neutral towards the others, which are rivals; it invades their mixture.
        Game game = Game.parse("0 0 0; 0 0 -1; 0 -1 0");
        assertThat(game.nashSets()).containsExactly(points("1 0 0; 0 1 0"), points("1 0 0; 0 0 1"));
        assertThat(Game.parse("1 0; 0 2").nashSets()).containsExactly(points("1 0"), points("0 1"), points("2/3 1/3"));
    }

    @Property(seed = "2", tries = 60)
    void twoEquilibriaShareASetExactlyWhenTheirMixtureIsOne(@ForAll("games") Game game) {
        List<List<ExactVector>> sets = game.nashSets();
        List<ExactVector> corners = game.nashEquilibria();
        for (ExactVector first : corners) {
            for (ExactVector second : corners) {
                boolean mix = Stream.of(1, 2)
                        .allMatch(k -> game.isNash(
                                first.times(Rational.of(k)).plus(second).normalised()));
                assertThat(sets.stream().anyMatch(set -> set.contains(first) && set.contains(second)))
                        .isEqualTo(mix);
            }
        }
    }

    @Provide
    Arbitrary<Game> games() {
        return SampleGames.crowded(4, 1);
    }
}
