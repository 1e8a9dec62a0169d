package org.replicheck.solver.replicator;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** Games for the properties of this package. Their entries take few values, so that ties and continua are common. */
final class SampleGames {
    private SampleGames() {}

    static Arbitrary<ExactMatrix> matrices(int size, int least, int most) {
        return Arbitraries.of(IntStream.rangeClosed(least, most).boxed().toList())
                .list()
                .ofSize(size * size)
                .map(entries -> ExactMatrix.tabulate(size, size, (i, j) -> Rational.of(entries.get(i * size + j))));
    }

    /** A lowered diagonal makes mixed equilibria common. */
    static Arbitrary<Game> crowded(int size, int largest) {
        return matrices(size, -largest, largest)
                .flatMap(payoffs -> Arbitraries.of(0, 1, 2 * largest)
                        .map(crowding ->
                                Game.of(payoffs.minus(ExactMatrix.identity(size).times(Rational.of(crowding))))));
    }

    /** Reads points separated by semicolons; there may be none. */
    static List<ExactVector> points(String text) {
        return Stream.of(text.split(";", -1))
                .filter(point -> !point.isEmpty())
                .map(ExactVector::parse)
                .toList();
    }
}
