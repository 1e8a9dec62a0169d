package org.replicheck.solver.replicator;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.Refusals.refuses;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.replicheck.solver.numerics.Complex;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Polynomial;
import org.replicheck.solver.numerics.Rational;

class RestPointsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "rest-points.txt", delimiter = '|')
    void agreeWithSymPy(String payoffs, String points, String continua) {
        Game game = Game.parse(payoffs);
        List<String[]> expected = Stream.of(points.split("&", -1))
                .map(point -> point.split(":", -1))
                .toList();
        assertThat(game.restPoints())
                .isEqualTo(expected.stream()
                        .map(pair -> ExactVector.parse(pair[0]))
                        .toList());
        for (String[] pair : expected) {
            assertThat(game.linearisation(ExactVector.parse(pair[0])).characteristicPolynomial())
                    .isEqualTo(Polynomial.of(ExactVector.parse(pair[1])));
        }
        assertThat(game.restSets().stream()
                        .map(set -> ExactMatrix.ofRows(set.vertices()).toString()))
                .containsExactly(continua.equals("none") ? new String[0] : continua.split(" & ", -1));
    }

    @Test
    void aContinuumMayEndInsideAnother() {
        Game game = Game.parse("1 1 0; 1 1 0; 0 0 1");
        assertThat(game.restSets())
                .containsExactly(
                        new RestSet(
                                List.of(0, 1), ExactMatrix.parse("1 0 0; 0 1 0").rows()),
                        new RestSet(
                                List.of(0, 1, 2),
                                ExactMatrix.parse("1/2 0 1/2; 0 1/2 1/2").rows()));
        assertThat(game.restSets().get(1).centre()).isEqualTo(ExactVector.parse("1/4 1/4 1/2"));
        assertThat(game.interiorRestPoint()).isEmpty();
    }

    @Test
    void theEdgesOfATriangleAtRestAreNoLargestSets() {
        Game game = Game.parse("0 0 0; 0 0 0; 0 0 0");
        assertThat(game.restSets()).hasSize(4);
        assertThat(game.largestRestSets())
                .containsExactly(ExactMatrix.identity(3).rows());
    }

    @Test
    void theHypercycleRestsOnEveryFaceWithoutNeighbours() {
        // A cycle of 14 has 843 independent sets (a Lucas number), of which 15 have fewer than two members.
        assertThat(Models.hypercycle(14).restSets()).hasSize(828);
        assertThat(Models.hypercycle(Game.MOST_SPECIES).restPoints()).hasSize(Game.MOST_SPECIES + 1);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, STABLE",
        "0 1; 2 0, 1/3 2/3, STABLE",
        "0 1; 2 0, 1 0, UNSTABLE",
        "1 0; 0 1, 1 0, STABLE",
        "1 0; 0 1, 1/2 1/2, UNSTABLE",
        "1 1; 1 0, 1 0, UNDECIDED",
        "0 -1 1; 1 0 -1; -1 1 0, 1/3 1/3 1/3, UNDECIDED",
        "0 -1 1.000000000000000000001; 1.000000000000000000001 0 -1; -1 1.000000000000000000001 0, 1/3 1/3 1/3, STABLE",
        "0 -1 0.999999999999999999999; 0.999999999999999999999 0 -1; -1 0.999999999999999999999 0, 1/3 1/3 1/3, UNSTABLE"
    })
    void stabilityIsDecidedExactly(String payoffs, String point, Stability expected) {
        assertThat(Game.parse(payoffs).linearisation(ExactVector.parse(point)).stability())
                .isEqualTo(expected);
    }

    @Test
    void eigenvaluesJoinTheFaceAndTheInvaders() {
        // Within the face they are (−5 ± 5√3 i)/22, by SymPy.
        List<Complex> values = Game.parse("0 0 1 0; 1 0 0 0; 0 5 0 0; 0 0 0 0")
                .linearisation(ExactVector.parse("5/11 1/11 5/11 0"))
                .eigenvalues();
        assertThat(values).hasSize(3).startsWith(Complex.real(-5.0 / 11));
        assertThat(values.get(1)
                        .minus(new Complex(-5, -5 * Math.sqrt(3)).times(1.0 / 22))
                        .abs())
                .isCloseTo(0, within(1e-15));
    }

    @Test
    void badInputIsRefused() {
        Game game = Game.parse("0 1; 2 0");
        refuses(() -> Game.parse("1 2"), "1 × 2");
        refuses(() -> game.linearisation(ExactVector.centre(2)), "not a rest point");
        assertThatIllegalArgumentException().isThrownBy(() -> game.linearisation(ExactVector.of(2, 0)));
        refuses(() -> Game.parse("1").tangentJacobian(ExactVector.of(1)), "one species");
        refuses(() -> Models.hypercycle(17).restPoints(), "at most 16");
    }

    @Property(seed = "1", tries = 100)
    void everyRestPointOfAGridIsListedAndEveryListedPointRests(@ForAll("degenerateGames") Game game) {
        int n = game.size();
        List<List<Integer>> continua =
                game.restSets().stream().map(RestSet::support).toList();
        for (int code = 1; code < 1 << 2 * n; code += 3) {
            int digits = code;
            ExactVector state = ExactVector.tabulate(n, i -> Rational.of(digits >> 2 * i & 3))
                    .normalised();
            if (game.isRestPoint(state) && !continua.contains(state.support())) {
                assertThat(game.restPoints()).contains(state);
            }
        }
        for (RestSet set : game.faces()) {
            assertThat(set.vertices()).allMatch(game::isRestPoint).doesNotHaveDuplicates();
            assertThat(set.centre()).matches(game::isRestPoint);
            assertThat(set.centre().support()).isEqualTo(set.support());
            assertThat(Faces.on(game.payoffs(), set.support())).contains(set);
        }
        assertThat(game.interiorRestPoint())
                .isEqualTo(game.restPoints().stream()
                        .filter(ExactVector::isPositive)
                        .findAny());
    }

    @Property(seed = "2", tries = 60)
    void relabellingScalingAndShiftingAColumnChangeNothing(@ForAll("degenerateGames") Game game) {
        int n = game.size();
        List<Integer> rotated = IntStream.range(0, n).mapToObj(i -> (i + 1) % n).toList();
        Game changed = Game.of(game.restrictedTo(rotated)
                .payoffs()
                .times(Rational.of(3, 7))
                .plus(ExactMatrix.outer(ExactVector.ones(n), ExactVector.tabulate(n, j -> Rational.of(j - 1, 3)))));
        assertThat(changed.restPoints()).hasSameSizeAs(game.restPoints());
        assertThat(changed.restSets()).hasSameSizeAs(game.restSets());
        for (ExactVector point : game.restPoints()) {
            assertThat(changed.linearisation(point.select(rotated)).stability())
                    .isEqualTo(game.linearisation(point).stability());
        }
    }

    @Property(seed = "3", tries = 60)
    void theJacobianIsTheDerivativeOfTheVelocity(@ForAll("degenerateGames") Game game) {
        int n = game.size();
        ExactVector state = ExactVector.tabulate(n, i -> Rational.of(i + 1L)).normalised();
        ExactVector h = ExactVector.tabulate(n, i -> Rational.of(3L - 2L * i * i));
        // The five-point difference is exact for a cubic.
        ExactVector near = game.velocity(state.plus(h)).minus(game.velocity(state.minus(h)));
        ExactVector far = game.velocity(state.plus(h).plus(h))
                .minus(game.velocity(state.minus(h).minus(h)));
        assertThat(game.jacobian(state).times(h))
                .isEqualTo(near.times(Rational.of(8)).minus(far).over(Rational.of(12)));
        for (ExactVector point : game.restPoints()) {
            assertThat(Polynomial.characteristic(game.jacobian(point)))
                    .isEqualTo(game.linearisation(point)
                            .characteristicPolynomial()
                            .times(Polynomial.withRoots(
                                    ExactVector.of(game.meanFitness(point).negate()))));
        }
    }

    @Test
    void supportsComeBySizeAndThenInTheOrderOfADictionary() {
        assertThat(Game.of(ExactMatrix.identity(4)).restPoints())
                .map(point -> point.support().stream().map(String::valueOf).collect(joining()))
                .containsExactly("0 1 2 3 01 02 03 12 13 23 012 013 023 123 0123".split(" "));
    }

    @Test
    void theVerticesOfAContinuumComeInDescendingOrderOfTheirShares() {
        // The interior rest points are those with u₁ + 2u₂ = u₃ + 3u₄.
        List<RestSet> sets = Game.parse("0 0 0 0; 0 0 0 0; 0 0 0 0; 1 2 -1 -3").restSets();
        assertThat(ExactMatrix.ofRows(sets.get(sets.size() - 1).vertices()))
                .hasToString("3/4 0 0 1/4; 1/2 0 1/2 0; 0 3/5 0 2/5; 0 1/3 2/3 0");
    }

    @Provide
    Arbitrary<Game> degenerateGames() {
        return Arbitraries.integers()
                .between(1, 4)
                .flatMap(n -> SampleGames.matrices(n, -1, 2))
                .map(Game::of);
    }
}
