package org.replicheck.solver.replicator;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** Sets of species, as ascending lists. */
final class Supports {
    private Supports() {}

    static List<Integer> where(int size, IntPredicate member) {
        return IntStream.range(0, size).filter(member).boxed().toList();
    }

    /** The first species is the lowest bit. */
    static List<Integer> ofBits(long bits) {
        return where(Long.SIZE - Long.numberOfLeadingZeros(bits), i -> (bits >>> i & 1) == 1);
    }

    static List<Integer> withSign(ExactVector values, int sign) {
        return where(values.size(), i -> values.get(i).signum() == sign);
    }

    /** The vector that has these values on the support, and is zero elsewhere. */
    static ExactVector spread(ExactVector values, List<Integer> support, int size) {
        return ExactVector.tabulate(size, i -> support.contains(i) ? values.get(support.indexOf(i)) : Rational.ZERO);
    }

    static void requireFewEnoughToListAll(int size) {
        if (size > Game.MOST_SPECIES) {
            throw new IllegalArgumentException(
                    "a search of every face takes at most " + Game.MOST_SPECIES + " species, but there are " + size);
        }
    }
}
