package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replicheck.solver.replicator.SampleGames.points;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replicheck.solver.numerics.ComputationException;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

class EvolutionaryStabilityTest {
    /** Reference values from exact computation in SymPy. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1; 2 0                                           | 1/3 2/3
            3 0; 5 1                                           | 0 1
            1 2; 1 0                                           | 1 0
            1 1; 1 0                                           | 1 0
            0 0.1; 0.3 0                                       | 1/4 3/4
            0                                                  | 1
            0 0; 0 0                                           | ''
            1e17 100000000000000001; 100000000000000001 1e17   | 1/2 1/2
            0 0 1/4; 3/10 0 0; 0 7/20 0                        | 35/107 30/107 42/107
            0 -1 1; 1 0 -1; -1 1 0                             | ''
            0 0 0; 0 -1 -4; 0 -2 -1                            | 1 0 0
            0 2 0; 2 0 2; 1 1 1                                | ''
            1 1 0; 1 1 0; 0 0 1                                | 0 0 1
            0 0 0 1; 1 0 0 0; 0 1 0 0; 0 0 1 0                 | ''
            0 -2 3 2; 2 0 -1 -3; -3 1 0 0; -2 3 0 0            | ''
            0 0 -1/2 1; 1 0 0 -1/2; -1/2 1 0 0; 0 -1/2 1 0     | ''
            0 0 2 1; 1 0 0 2; 2 1 0 0; 0 2 1 0                 | 1/2 0 1/2 0; 0 1/2 0 1/2
            """)
    void findsTheReferenceStates(String payoffs, String expected) {
        assertThat(Game.parse(payoffs).ess()).isEqualTo(points(expected));
    }

    @Property(seed = "1", tries = 300)
    void agreesWithTheDefinition(@ForAll("gamesFullOfTies") Game game) {
        assertThat(game.ess()).isEqualTo(StabilityByDefinition.ess(game));
    }

    @Property(seed = "2", tries = 60)
    void theTestOfOneStateAgreesWithTheDefinition(@ForAll("gamesFullOfTies") Game game) {
        for (ExactVector state : StabilityByDefinition.equalisers(game.payoffs())) {
            assertThat(game.isEss(state)).isEqualTo(StabilityByDefinition.isEss(game, state));
        }
    }

    /** Ties broken by 10⁻²⁰ are beyond both a double and a long. */
    @Property(seed = "3", tries = 60)
    void tiesThatAreBarelyBrokenAreDecidedExactly(@ForAll("gamesFullOfTies") Game game) {
        ExactMatrix nudge = ExactMatrix.tabulate(
                game.size(), game.size(), (i, j) -> Rational.parse("1e-20").times((i * i + 2L * j * i + j) % 3 - 1));
        Game nudged = Game.of(game.payoffs().plus(nudge));
        assertThat(nudged.ess())
                .isEqualTo(StabilityByDefinition.equalisers(nudged.payoffs()).stream()
                        .filter(nudged::isEss)
                        .toList());
    }

    @Property(seed = "4", tries = 60)
    void scalingPayoffsAndAddingToColumnsChangeNothing(@ForAll("gamesFullOfTies") Game game) {
        ExactMatrix changed = ExactMatrix.tabulate(
                game.size(),
                game.size(),
                (i, j) -> game.payoffs()
                        .get(i, j)
                        .times(Rational.parse("7e400/3"))
                        .plus(Rational.of(j * j - 2L, 7)));
        assertThat(Game.of(changed).ess()).isEqualTo(game.ess());
    }

    @Property(seed = "5", tries = 30)
    void relabellingTheSpeciesRelabelsTheStates(@ForAll("largerGames") Game game) {
        int size = game.size();
        Game relabelled = Game.of(ExactMatrix.tabulate(
                size, size, (i, j) -> game.payoffs().get((i + 3) % size, (j + 3) % size)));
        assertThat(relabelled.ess())
                .containsExactlyInAnyOrderElementsOf(
                        game.ess().stream().map(state -> state.shifted(3)).toList())
                .allMatch(relabelled::isEss);
    }

    @Test
    void tiedInvadersMayBeHarmlessInPairsAndYetSucceedTogether() {
        ExactVector resident = ExactVector.unit(4, 0);
        assertThat(Game.parse("0 0 0 0; 0 -2 1 1; 0 1 -2 1; 0 1 1 -2").ess()).doesNotContain(resident);
        assertThat(Game.parse("0 0 0 0; 0 -2 1 1; 0 1 -2 1; 0 1 1 -2.001").ess())
                .containsExactly(resident);
    }

    /** Each choice of one species from every trio is an ESS: the maximal cliques of a Moon–Moser graph. */
    @Test
    void sixTriosOfRivalsHave729States() {
        ExactMatrix payoffs = ExactMatrix.tabulate(18, 18, (i, j) -> Rational.of(i == j ? 1 : i / 3 == j / 3 ? 0 : 2));
        assertThat(Game.of(payoffs).ess())
                .hasSize(729)
                .doesNotHaveDuplicates()
                .allMatch(state -> state.support().size() == 6 && state.max().equals(Rational.of(1, 6)));
    }

    @Test
    void payoffsThatSpanMoreThanTheRangeOfADoubleAreHandled() {
        ExactVector crowding = ExactVector.parse("1e-400 1 1e400 3e-400 1e-95");
        assertThat(Game.of(ExactMatrix.diagonal(crowding.negate())).ess())
                .containsExactly(crowding.map(Rational::reciprocal).normalised());
    }

    @Test
    void takesSixtyFourSpeciesAndRefusesMore() {
        assertThat(Game.of(ExactMatrix.identity(64)).ess())
                .isEqualTo(ExactMatrix.identity(64).rows());
        assertThatThrownBy(() -> Game.of(ExactMatrix.identity(65)).ess())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("at most 64 species, but there are 65");
    }

    @Test
    void givesUpWhenItsBudgetRunsOut() {
        IntegerGame crowded = new IntegerGame(ExactMatrix.identity(8).times(Rational.of(-1)));
        // All 255 supports are visited, and only the last is worth an exact test, at a price of 8 × 7.
        assertThat(new SupportSearch(crowded, 255 + 56).run()).hasSize(1);
        assertThatThrownBy(() -> new SupportSearch(crowded, 255 + 55).run())
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("8 species");
    }

    @Test
    void supportsThatOnlyRepeatAnEquilibriumCostNoExactTest() {
        ExactMatrix tied = ExactMatrix.diagonal(ExactVector.ones(8).negate().with(0, Rational.ZERO));
        assertThat(new SupportSearch(new IntegerGame(tied), 255).run()).hasSize(1);
    }

    @Provide
    Arbitrary<Game> gamesFullOfTies() {
        return Arbitraries.integers().between(2, 4).flatMap(size -> SampleGames.crowded(size, 1));
    }

    @Provide
    Arbitrary<Game> largerGames() {
        return SampleGames.crowded(9, 4);
    }
}
