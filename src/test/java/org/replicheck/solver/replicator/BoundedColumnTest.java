package org.replicheck.solver.replicator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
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

    /** The result a − bc/d is monotone in each of its inputs, so it is extreme at a corner of their box. */
    @Property(seed = "3", tries = 100)
    void theBoundCoversEveryCornerOfTheInputsAndLittleMore(@ForAll Random random, @ForAll boolean exactInputs) {
        double[] inputs = random.doubles(4, -4, 4).toArray();
        inputs[3] = Math.abs(inputs[3]);
        double[] radii = DoubleStream.of(inputs)
                .map(input -> exactInputs ? 0 : Math.abs(input) * random.nextDouble(0.5))
                .toArray();
        double[] values = new double[2];
        double[] errors = new double[2];
        new BoundedColumn(values, errors)
                .pivot(
                        new BoundedColumn(new double[] {inputs[0], inputs[1]}, new double[] {radii[0], radii[1]}),
                        new BoundedColumn(new double[] {inputs[2], inputs[3]}, new double[] {radii[2], radii[3]}),
                        1);
        ExactMatrix misses = ExactMatrix.ofRows(IntStream.range(0, 16)
                .mapToObj(signs -> corner(inputs, radii, signs))
                .map(x -> ExactVector.of(
                        x.get(0).minus(x.get(1).times(x.get(2)).over(x.get(3))),
                        x.get(1).over(x.get(3))))
                .map(exact -> exact.minus(ExactVector.exactly(values)).map(Rational::abs))
                .toList());
        double rounding = 1e-15 * (Math.abs(inputs[0]) + Math.abs(values[1]) * (1 + Math.abs(inputs[2])));
        for (int row = 0; row < 2; row++) {
            Rational worst = misses.column(row).max();
            assertThat(Rational.exactly(errors[row])).isGreaterThanOrEqualTo(worst);
            assertThat(errors[row]).isLessThan(worst.doubleValue() * (1 + 1e-12) + rounding);
        }
    }

    @Test
    void aValueNoLargerThanItsBoundHasNoSureSignAndIsNoPivot() {
        BoundedColumn doubtful = new BoundedColumn(new double[] {-1, 1}, new double[] {1, 1});
        assertThat(doubtful.isSurelyNegative(0) || doubtful.isSurelyPositive(1)).isFalse();
        BoundedColumn result = new BoundedColumn(2);
        result.pivot(new BoundedColumn(new double[] {5, 3}, new double[2]), doubtful, 1);
        assertThat(result.isSurelyPositive(0) || result.isSurelyPositive(1)).isFalse();
    }

    @Test
    void aProductThatUnderflowsKeepsAPositiveBound() {
        double[] errors = new double[2];
        new BoundedColumn(new double[2], errors)
                .pivot(
                        new BoundedColumn(new double[] {0, 1e-300}, new double[2]),
                        new BoundedColumn(new double[] {1e-300, 1e300}, new double[2]),
                        1);
        assertThat(DoubleStream.of(errors)).allMatch(error -> error > 0);
    }

    @Property(seed = "4", tries = 50)
    void aLongIntegerIsWithinTheBoundOfItsScaledValue(
            @ForAll @IntRange(min = 1, max = 600) int length, @ForAll Random random) {
        BigInteger integer = new BigInteger(length, random);
        double[] values = new double[1];
        double[] errors = new double[1];
        new BoundedColumn(values, errors).set(0, integer, 600);
        Rational miss = Rational.of(integer, BigInteger.TWO.pow(600)).minus(Rational.exactly(values[0]));
        assertThat(miss.abs()).isLessThanOrEqualTo(Rational.exactly(errors[0]));
        assertThat(errors[0]).isLessThan(1e-15 * values[0] + 1e-90);
    }

    private static ExactVector corner(double[] centre, double[] radii, int signs) {
        return ExactVector.tabulate(
                centre.length,
                k -> Rational.exactly(centre[k]).plus(Rational.exactly((signs >> k & 1) == 0 ? radii[k] : -radii[k])));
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
