package org.replicheck.book.chapter2;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** The states at which the checks of chapter 2 look. */
final class Points {
    private Points() {}

    /** The interior points of the simplex whose shares are multiples of 1/denominator. */
    static List<ExactVector> lattice(int size, int denominator) {
        return compositions(size, denominator).map(ExactVector::normalised).toList();
    }

    private static Stream<ExactVector> compositions(int parts, int total) {
        return parts == 1
                ? Stream.of(ExactVector.of(total))
                : IntStream.rangeClosed(1, total - parts + 1)
                        .boxed()
                        .flatMap(last ->
                                compositions(parts - 1, total - last).map(rest -> rest.append(Rational.of(last))));
    }

    /** The points in a text such as "1 0; 0 1". */
    static List<ExactVector> points(String text) {
        return ExactMatrix.parse(text).rows();
    }

    /** The point a millionth of the way from p to u. */
    static ExactVector near(ExactVector p, ExactVector u) {
        return p.plus(u.minus(p).over(Rational.of(1_000_000)));
    }
}
