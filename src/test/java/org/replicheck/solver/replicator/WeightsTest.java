package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.LinearProgramme;
import org.replicheck.solver.numerics.Rational;

class WeightsTest {
    /** The conditions are homogeneous, so "positive" may be read as "at least 1" in one plain programme. */
    @Property(seed = "1", tries = 100)
    void weightsAreFoundExactlyWhenThereAreAny(@ForAll @Size(9) List<@IntRange(min = -4, max = 4) Integer> entries) {
        ExactMatrix rows = ExactMatrix.tabulate(3, 3, (i, j) -> Rational.of(entries.get(3 * i + j), j + 1L));
        LinearProgramme plain = LinearProgramme.maximise(ExactVector.zeros(3));
        for (int i = 0; i < 3; i++) {
            plain = plain.atLeast(rows.row(i), Rational.ONE).atLeast(ExactVector.unit(3, i), Rational.ONE);
        }
        Optional<ExactVector> weights = Weights.positiveOn(rows.rows(), 3);
        assertThat(weights.isPresent()).isEqualTo(plain.solve() instanceof LinearProgramme.Optimum);
        assertThat(weights.stream())
                .allMatch(
                        p -> p.isOnSimplex() && p.isPositive() && rows.times(p).isPositive());
    }

    /** The weights must satisfy 3 < p₁/p₂ < bound. */
    @ParameterizedTest
    @CsvSource({"2.99999999999999999999, false", "3, false", "3.00000000000000000001, true"})
    void aWindowNarrowerThanTheRoundingIsDecided(String bound, boolean open) {
        ExactMatrix rows = ExactMatrix.parse("1 -3; -1 " + bound);
        assertThat(Weights.positiveOn(rows.rows(), 2).map(p -> rows.times(p).isPositive()))
                .isEqualTo(open ? Optional.of(true) : Optional.empty());
    }
}
