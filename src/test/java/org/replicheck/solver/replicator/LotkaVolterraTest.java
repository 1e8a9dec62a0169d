package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replicheck.solver.replicator.SampleGames.points;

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

/** The expected values follow by completing the square. */
class LotkaVolterraTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3     | 2          | 3/2
            -3    | 2          | 0
            3 4   | 2 2; 0 3   | 1 1
            1 1   | 1 3; 1 1   | 1 0; 0 1
            1 1   | 1 2; 0 1   | 1 0; 0 1
            1 -1  | 1 -2; 0 1  | 1 0
            1 1   | 1 -2; 0 1  | ''
            -1 -1 | 1 -3; 0 1  | ''
            0 1   | 0 0; 0 1   | 0 1
            """)
    void findsTheHighestPointsOrThatThereAreNone(String rates, String interactions, String expected) {
        assertThat(system(rates, interactions).highestPoints()).isEqualTo(points(expected));
    }

    @Test
    void hasTheFieldAndSurfaceOfItsDefinition() {
        LotkaVolterra system = system("3 4", "2 2; 0 3");
        assertThat(system.velocity(ExactVector.of(2, 3))).isEqualTo(ExactVector.of(-14, -15));
        assertThat(system.height(ExactVector.of(2, 3))).isEqualTo(Rational.of(-11, 2));
        assertThat(system.interiorRestPoint()).contains(ExactVector.parse("1/6 4/3"));
        assertThat(system("1 4", "2 2; 0 3").interiorRestPoint()).isEmpty();
        assertThat(system).hasToString("r = (3, 4), A = (2 2; 0 3)");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1.4, STABLE", "0.5, 1.5, UNDECIDED", "0.5, 1.6, UNSTABLE"})
    void mayAndLeonardsCompetitorsLoseStabilityWhenAlphaAndBetaSumToTwo(String alpha, String beta, Stability expected) {
        LotkaVolterra system = LotkaVolterra.mayLeonard(Rational.parse(alpha), Rational.parse(beta));
        assertThat(system.interactions().get(0, 1)).isEqualTo(Rational.parse(alpha));
        assertThat(system.stability(system.interiorRestPoint().orElseThrow())).isEqualTo(expected);
        assertThat(system.stability(ExactVector.unit(3, 0))).isEqualTo(Stability.UNSTABLE);
    }

    @Property(seed = "1", tries = 50)
    void theReplicatorSystemHasTheSameFieldUpToSpeed(@ForAll("games") Game game) {
        LotkaVolterra system = new LotkaVolterra(ExactVector.of(2, -1, 3), game.payoffs());
        ExactVector densities = ExactVector.parse("1/2 2 3");
        ExactVector shares = densities.append(Rational.ONE).normalised();
        ExactVector growth = system.asReplicator().growthRates(shares);
        assertThat(ExactVector.tabulate(3, i -> growth.get(i).minus(growth.get(3))))
                .isEqualTo(system.growthRates(densities).times(shares.get(3)));
    }

    @Test
    void refusesBadInput() {
        assertThatThrownBy(() -> system("1 2", "1 0 0; 0 1 0")).hasMessageContaining("2 × 3, but there are 2");
        assertThatThrownBy(() -> system("1 2", "1 0")).hasMessageContaining("1 × 2");
        assertThatThrownBy(() -> system("1", "1").stability(ExactVector.of(2))).hasMessageContaining("not a rest");
        assertThatThrownBy(() -> system("-1", "1").stability(ExactVector.of(-1)))
                .hasMessageContaining("not a rest");
        assertThatThrownBy(new LotkaVolterra(ExactVector.ones(17), ExactMatrix.identity(17))::highestPoints)
                .hasMessageContaining("at most 16");
    }

    @Provide
    Arbitrary<Game> games() {
        return SampleGames.crowded(3, 4);
    }

    private static LotkaVolterra system(String rates, String interactions) {
        return new LotkaVolterra(ExactVector.parse(rates), ExactMatrix.parse(interactions));
    }
}
