package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

class PositivePivotsTest {
    /** Entries of up to 70 bits put the overflow of a long at every step in turn, or nowhere. */
    @Property(seed = "1", tries = 400)
    void givesCramersNumeratorsIfTheLeadingMinorsArePositive(
            @ForAll @IntRange(min = 1, max = 4) int size,
            @ForAll @IntRange(min = 1, max = 70) int bits,
            @ForAll Random random) {
        BigInteger[][] system = PositivePivots.tabulate(
                size,
                size + 1,
                (i, j) -> new BigInteger(bits, random)
                        .shiftLeft(i == j ? 1 : 0)
                        .multiply(BigInteger.valueOf(i == j || random.nextBoolean() ? 1 : -1)));
        ExactMatrix a = ExactMatrix.tabulate(size, size, (i, j) -> Rational.of(system[i][j], BigInteger.ONE));
        ExactVector b = ExactVector.tabulate(size, i -> Rational.of(system[i][size], BigInteger.ONE));
        boolean positive =
                IntStream.rangeClosed(1, size).allMatch(k -> leadingMinor(a, k).signum() > 0);

        Optional<ExactVector> numerators = PositivePivots.eliminate(system, size)
                .map(solved -> ExactVector.tabulate(size, i -> Rational.of(solved[i][0], BigInteger.ONE)));

        assertThat(numerators).isEqualTo(a.solve(b).filter(x -> positive).map(x -> x.times(a.determinant())));
    }

    @Test
    void aZeroPivotStopsItAtAnySize() {
        for (BigInteger entry : List.of(BigInteger.TWO, BigInteger.TWO.pow(80))) {
            assertThat(PositivePivots.eliminate(PositivePivots.tabulate(2, 2, (i, j) -> entry), 2))
                    .isEmpty();
        }
    }

    private static Rational leadingMinor(ExactMatrix a, int size) {
        return ExactMatrix.tabulate(size, size, a::get).determinant();
    }
}
