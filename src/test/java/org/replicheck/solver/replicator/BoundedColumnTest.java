package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.Rational;

class BoundedColumnTest {
    private static final int SIZE = 4;

    /** A Gram matrix of rank 3 has a last pivot of exactly zero; nearly parallel factors make its rounding large. */
    @Property(seed = "1", tries = 300)
    void roundingNeverGivesAZeroASign(@ForAll @IntRange(min = 2, max = 40) int spread, @ForAll Random random) {
        ExactMatrix gram = gram(spread, random);
        for (boolean symmetric : new boolean[] {false, true}) {
            BoundedColumn last = eliminated(gram, symmetric);
            assertThat(last.isSurelyPositive(0) || last.isSurelyNegative(0)).isFalse();
        }
    }

    @Property(seed = "2", tries = 50)
    void aPivotOfOnePartInAMillionHasItsSign(@ForAll Random random, @ForAll boolean up, @ForAll boolean symmetric) {
        ExactMatrix gram = gram(40, random);
        Rational nudge = Rational.of(up ? 2 : -2).pow(61);
        BoundedColumn last = eliminated(gram.with(0, 0, gram.get(0, 0).plus(nudge)), symmetric);
        assertThat(last.isSurelyPositive(0)).isEqualTo(up);
        assertThat(last.isSurelyNegative(0)).isEqualTo(!up);
    }

    @Test
    void anEntryThatScalingCutsToNothingHasNoSureSign() {
        BoundedColumn column = new BoundedColumn(2);
        column.set(0, BigInteger.ONE.negate(), 2000);
        column.set(1, BigInteger.TWO.pow(1900).negate(), 2000);
        assertThat(column.isSurelyNegative(0) || column.isSurelyPositive(0)).isFalse();
        assertThat(column.isSurelyNegative(1)).isTrue();
    }

    private static ExactMatrix gram(int spread, Random random) {
        ExactMatrix factor = ExactMatrix.tabulate(
                SIZE,
                SIZE - 1,
                (i, j) -> Rational.of(
                        (1L << 40) + random.nextLong(1L << (spread - 1)) + (i == j + 1 ? 4L << spread : 0)));
        return factor.times(factor.transpose());
    }

    private static BoundedColumn eliminated(ExactMatrix matrix, boolean symmetric) {
        BoundedColumn[] columns = new BoundedColumn[SIZE];
        for (int j = 0; j < SIZE; j++) {
            columns[j] = new BoundedColumn(SIZE);
            for (int i = 0; i < SIZE; i++) {
                columns[j].set(i, matrix.get(i, j).numerator(), 90);
            }
        }
        for (int pivot = SIZE - 1; pivot > 0; pivot--) {
            for (int j = 0; j < pivot; j++) {
                BoundedColumn next = new BoundedColumn(SIZE);
                if (symmetric) {
                    next.pivotSymmetric(columns[j], j, columns[pivot], pivot);
                } else {
                    next.pivot(columns[j], columns[pivot], pivot);
                }
                columns[j] = next;
            }
        }
        return columns[0];
    }
}
