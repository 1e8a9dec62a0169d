package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replicheck.solver.replicator.SampleGames.points;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

class FitnessSurfaceTest {
    /** Reference values from exact computation in SymPy. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1; 2 0                           | 3/4    | 0  | 1/2 1/2
            3 0; 5 1                           | 3      | 1  | 1 0
            1 2; 1 0                           | 9/8    | 0  | 3/4 1/4
            0 0 1/4; 3/10 0 0; 0 7/20 0        | 21/208 | 0  | 7/26 5/13 9/26
            0 -1 1; 1 0 -1; -1 1 0             | 0      | 0  | ''
            0 0 0; 0 -1 -4; 0 -2 -1            | 0      | -2 | 1 0 0
            0 2 0; 2 0 2; 1 1 1                | 9/8    | 0  | 0 1/4 3/4
            0 0 0 1; 1 0 0 0; 0 1 0 0; 0 0 1 0 | 1/4    | 0  | ''
            0 0 -1/2 1; 1 0 0 -1/2; -1/2 1 0 0; 0 -1/2 1 0 | 1/4 | -1/4 | .5 .5 0 0; 0 .5 .5 0; .5 0 0 .5; 0 0 .5 .5
            """)
    void findsTheReferenceExtrema(String payoffs, String maximum, String minimum, String peaks) {
        FitnessSurface surface = Game.parse(payoffs).fitnessSurface();
        assertThat(surface.maximum()).isEqualTo(Rational.parse(maximum));
        assertThat(surface.minimum()).isEqualTo(Rational.parse(minimum));
        assertThat(surface.strictMaxima()).isEqualTo(points(peaks));
    }

    @Property(seed = "1", tries = 100)
    void theExtremesAreThoseAmongTheCriticalPointsOfAllFaces(@ForAll("games") Game game) {
        List<ExactVector> critical =
                StabilityByDefinition.equalisers(game.payoffs().symmetricPart());
        ExactVector heights =
                ExactVector.of(critical.stream().map(game::meanFitness).toList());
        FitnessSurface surface = game.fitnessSurface();
        assertThat(surface.criticalPoints())
                .containsExactlyInAnyOrderElementsOf(critical)
                .allMatch(surface::isCritical);
        assertThat(surface.highestPoints())
                .isEqualTo(critical.stream()
                        .filter(u -> game.meanFitness(u).equals(heights.max()))
                        .toList())
                .allMatch(surface::isLocalMaximum);
        assertThat(surface.lowestPoints())
                .isEqualTo(critical.stream()
                        .filter(u -> game.meanFitness(u).equals(heights.min()))
                        .toList())
                .allMatch(surface::isLocalMinimum);
    }

    @Test
    void aRidgeIsALocalMaximumButNoPeak() {
        FitnessSurface ridge = Game.parse("0 0 0 1; 1 0 0 0; 0 1 0 0; 0 0 1 0").fitnessSurface();
        assertThat(ridge.isLocalMaximum(ExactVector.centre(4))).isTrue();
        assertThat(ridge.isLocalMinimum(ExactVector.centre(4))).isFalse();
        assertThat(ridge.highestPoints()).hasSize(4);
    }

    @Test
    void aLowPeakIsALocalMaximumAndASlopeIsNot() {
        FitnessSurface surface = Game.parse("1 0; 0 3").fitnessSurface();
        assertThat(surface.isLocalMaximum(ExactVector.of(1, 0))).isTrue();
        assertThat(surface.isLocalMaximum(ExactVector.parse("3/4 1/4"))).isFalse();
        assertThat(surface.isLocalMaximum(ExactVector.centre(2))).isFalse();
        assertThat(surface.isCritical(ExactVector.centre(2))).isFalse();
    }

    @Test
    void refusesPointsOffTheSimplexAndTooManySpecies() {
        FitnessSurface surface = Game.parse("1 0; 0 3").fitnessSurface();
        assertThatThrownBy(() -> surface.isCritical(ExactVector.of(1, 1)))
                .hasMessageContaining("(1, 1) is not a state");
        assertThatThrownBy(() -> surface.isLocalMaximum(ExactVector.centre(3))).hasMessageContaining("2 species");
        assertThatThrownBy(Game.of(ExactMatrix.identity(65)).fitnessSurface()::maximum)
                .hasMessageContaining("at most 64");
    }

    @Test
    void meanFitnessCanFallInAHypercycle() {
        // Reference value from the chain rule in SymPy.
        assertThat(Models.hypercycle(3).meanFitnessRate(ExactVector.parse("1/4 7/10 1/20")))
                .isEqualTo(Rational.of(-311, 80000));
    }

    @Provide
    Arbitrary<Game> games() {
        return Arbitraries.integers().between(1, 4).flatMap(size -> SampleGames.crowded(size, 1));
    }
}
