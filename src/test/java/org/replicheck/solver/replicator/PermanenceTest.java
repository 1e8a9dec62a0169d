package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

class PermanenceTest {
    private static Game rna(String k) {
        return Models.rnaNetwork(
                ExactVector.parse("-0.3 -0.3 -0.3"), ExactVector.parse(k), ExactVector.parse("0.05 0.05 0.05"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | with the weights (1),",
                "0 -1 2; 2 0 -1; -1 2 0 | with the weights (1/3, 1/3, 1/3),",
                "0 -1 1; 1 0 -1; -1 1 0 | sum to 0,",
                "0 -2 1; 1 0 -2; -2 1 0 | through the species {1} → {2} → {3}",
                "1 1; 0 0 | no interior rest point",
                "0 0; 0 0 | a continuum",
                "1 0; 0 1 | the boundary rest point (1, 0) attracts",
                "0 1 -1; 1 0 0; 3 -1 0 | no obstacle"
            })
    void eachAnswerGivesItsGrounds(String payoffs, String grounds) {
        assertThat(Game.parse(payoffs).permanence().reason()).contains(grounds);
    }

    @Test
    void marginsFarBelowRoundingAreDecided() {
        // The cycle repels exactly when the product of the gains, 3 · 5 · c, exceeds that of the losses, 7.
        Game game = Game.parse("0 -1 3; 5 0 -1; -7 7/15 0");
        Rational critical = Rational.of(7, 15);
        Rational hair = Rational.parse("1e-30");
        assertThat(Game.of(game.payoffs().with(2, 1, critical.plus(hair))).permanence())
                .isInstanceOf(Permanence.Certified.class);
        assertThat(game.permanence()).isEqualTo(new Permanence.Excluded(new Obstacle.NoContraction(Rational.ZERO)));
        assertThat(Game.of(game.payoffs().with(2, 1, critical.minus(hair)))
                        .permanence()
                        .reason())
                .contains("boundary cycle");
    }

    @Test
    void theRnaNetworkDependsOnWhichRatesAreLarge() {
        assertThat(rna("0.4 0.4 0.4 0.1 0.1 0.1").permanence()).isInstanceOf(Permanence.Certified.class);
        assertThat(rna("0.1 0.1 0.1 0.4 0.4 0.4").permanence().reason())
                .contains("{1, 4, 5} → {1, 2, 4, 5} → {2, 5, 6}");
    }

    /** Integration knows nothing of the argument from depths, so it is an independent witness. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 14 7 -3 -30; -31 0 15 1 0; 1 -30 0 13 1; 6 3 -32 0 19; 15 6 0 -33 0",
                "0 18 -30 0 18 7; 4 0 14 -28 1 20; 23 7 0 13 -27 0; -1 22 4 0 14 -27; -29 -2 19 4 0 19; 18 -29 0 23 5 0"
            })
    void anOrbitNearACycleOfCommunitiesSinksTowardsTheBoundary(String payoffs) {
        Game game = Game.parse(payoffs);
        Obstacle obstacle = ((Permanence.Excluded) game.permanence()).obstacle();
        ExactVector first =
                ((Obstacle.AttractingBoundaryCycle) obstacle).restPoints().get(0);
        double[] start = Arrays.stream(first.toDoubles())
                .map(share -> share > 0 ? StrictMath.log(share) : -400)
                .toArray();

        List<double[]> path =
                game.dynamics().trajectoryFromLogarithms(start, 20_000, 2000).logStates();

        for (int i = 0; i < game.size(); i++) {
            int species = i;
            assertThat(path).anyMatch(logarithms -> logarithms[species] > -10);
        }
        assertThat(path.subList(1000, 2001))
                .allMatch(logarithms -> Arrays.stream(logarithms).min().orElseThrow() < -4000);
    }

    @Test
    void onlyTheInteriorIsConsultedPastTheLimit() {
        assertThat(Models.withParasite(Models.hypercycle(20), 0, Rational.of(2)).permanence())
                .isEqualTo(new Permanence.Excluded(new Obstacle.NoInteriorRestPoint()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Models.hypercycle(20).permanence());
    }

    @Property(seed = "1", tries = 300)
    void theGroundsAreTrueAndSurviveRelabelling(@ForAll("gamesRestingAtTheCentre") Game game) {
        Permanence answer = game.permanence();
        if (answer instanceof Permanence.Certified certified) {
            assertThat(certified.weights()).matches(ExactVector::isPositive).matches(ExactVector::isOnSimplex);
            assertThat(game.faces().stream()
                            .flatMap(set -> set.vertices().stream())
                            .filter(w -> !w.isPositive()))
                    .allMatch(w -> game.growthRates(w).dot(certified.weights()).signum() > 0);
            assertThat(game.tangentJacobian(ExactVector.centre(game.size())).trace())
                    .isLessThan(Rational.ZERO);
        }
        if (answer instanceof Permanence.Excluded excluded
                && excluded.obstacle() instanceof Obstacle.AttractingBoundaryPoint sink) {
            assertThat(sink.point()).matches(game::isRestPoint);
            assertThat(game.growthRates(sink.point())
                            .select(game.allBut(sink.point().support()))
                            .max())
                    .isLessThan(Rational.ZERO);
        }
        List<Integer> reversed = IntStream.range(0, game.size())
                .mapToObj(i -> game.size() - 1 - i)
                .toList();
        assertThat(Game.of(game.restrictedTo(reversed).payoffs().times(Rational.of(2, 3)))
                        .permanence())
                .hasSameClassAs(answer);
    }

    /**
     * Each has a cycle of invasions that would attract if every link held. In the first, species 2 does not grow at the
     * vertex 4, so {1, 4} may not lead to {2}. In the second, species 3 declines at the vertex 1, so {1, 2} may not lead
     * to {3}.
     */
    @ParameterizedTest
    @ValueSource(strings = {"0 -2 -2 3; 3 0 -5 0; -1 2 0 1; 2 -6 2 0", "0 1 -1 1; 3 0 -4 -1; -1 2 0 -1; 1 -2 1 0"})
    void aCycleWithAnUnprovedLinkIsNoObstacle(String payoffs) {
        assertThat(Game.parse(payoffs).permanence()).isEqualTo(new Permanence.Undecided());
    }

    @Provide
    Arbitrary<Game> gamesRestingAtTheCentre() {
        return Arbitraries.integers()
                .between(2, 5)
                .flatMap(n -> SampleGames.matrices(n, -1, 3)
                        .map(raw -> Game.of(raw.minus(ExactMatrix.diagonal(
                                raw.times(ExactVector.ones(n)).map(sum -> sum.minus(n)))))));
    }
}
