package org.replicheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replicheck.solver.Refusals.refuses;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
    @ParameterizedTest
    @CsvSource({"3, 3", "-0.25, -1/4", "1e-3, 1/1000", "+2.E2, 200", ".5, 1/2", "4 / -6, -2/3", "0.1/0.3, 1/3", "-0, 0"
    })
    void textIsReadExactly(String text, String fraction) {
        assertThat(Rational.parse(text)).hasToString(fraction);
    }

    @ParameterizedTest
    @CsvSource({
        "'', not a number",
        "NaN, not a number",
        "1/2/3, not a number",
        "/2, not a number",
        "1/0, by zero",
        "1e1001, limit",
        "1e-99999999999, limit"
    })
    void badTextIsRefused(String text, String cause) {
        refuses(() -> Rational.parse(text), cause);
    }

    @Test
    void theLimitsThemselvesAreAllowed() {
        assertThat(Rational.parse("9".repeat(1000)).plus(1)).isEqualTo(Rational.parse("1e1000"));
        refuses(() -> Rational.parse("9".repeat(1001)), "1001 characters");
        refuses(() -> Rational.exactly(Double.NaN), "finite");
        assertThatThrownBy(Rational.ZERO::reciprocal).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void arithmeticAndOrder() {
        Rational a = Rational.of(-2, 3);
        Rational b = Rational.of(5, 7);
        assertThat(ExactVector.of(a.plus(b), a.minus(b), a.times(b), a.over(b), a.abs(), b.abs(), a.pow(-3), a.pow(0)))
                .hasToString("(1/21, -29/21, -10/21, -14/15, 2/3, 5/7, -27/8, 1)");
        assertThat(ExactVector.of(a.plus(1), a.minus(1), a.times(6), a.over(4), a.min(b), b.min(a), a.max(b), b.max(a)))
                .hasToString("(1/3, -5/3, -4, -1/6, -2/3, -2/3, 5/7, 5/7)");
        assertThat(a.isLessThan(a) || a.isGreaterThan(a)).isFalse();
        assertThat(a)
                .isNotEqualTo(Rational.of(-2, 5))
                .isNotEqualTo(a.negate())
                .hasSameHashCodeAs(Rational.of(4, -6))
                .doesNotHaveSameHashCodeAs(b);
    }

    @Property(seed = "1")
    void conversionRoundsAsDivisionDoes(@ForAll int numerator, @ForAll @IntRange(min = 1) int denominator) {
        double quotient = (double) numerator / denominator;
        assertThat(Rational.of(numerator, denominator).doubleValue()).isEqualTo(quotient);
        assertThat(Rational.exactly(quotient).doubleValue()).isEqualTo(quotient);
    }

    @Test
    void conversionSurvivesHugeTermsAndNearTies() {
        assertThat(Rational.parse("1e400").plus(1).over(Rational.parse("4e200")).doubleValue())
                .isEqualTo(2.5e199);
        Rational tie = Rational.of(2).pow(-53).plus(1);
        assertThat(tie.doubleValue()).isEqualTo(1.0);
        assertThat(tie.plus(Rational.parse("1e-100")).doubleValue()).isEqualTo(Math.nextUp(1.0));
        assertThat(Rational.exactly(-Double.MIN_VALUE))
                .isEqualTo(Rational.of(2).pow(-1074).negate());
        assertThat(Rational.exactly(0x1p1023)).isEqualTo(Rational.of(2).pow(1023));
        assertThat(Rational.exactly(0.1)).hasToString("3602879701896397/36028797018963968");
    }

    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, -(1L << 30) - 1, -(1L << 30), (1L << 30) - 1, 1L << 30, Long.MAX_VALUE})
    void aNumberIsTheSameFromLongsAsFromBigIntegers(long edge) {
        BigInteger big = BigInteger.valueOf(edge);
        BigInteger six = BigInteger.valueOf(6);
        assertThat(Rational.of(edge))
                .isEqualTo(Rational.of(big, BigInteger.ONE))
                .hasToString(big.toString());
        assertThat(Rational.of(edge).negate()).isEqualTo(Rational.of(big.negate(), BigInteger.ONE));
        assertThat(Rational.of(edge, 6)).isEqualTo(Rational.of(big, six));
        assertThat(Rational.of(6, edge)).isEqualTo(Rational.of(six, big));
    }

    /** The sizes straddle those at which the arithmetic changes from long to BigInteger. */
    @Test
    void arithmeticAgreesWithCommonsMath() {
        Random random = new Random(1);
        int[] bits = {0, 1, 3, 29, 30, 31, 32, 61, 62, 63, 64, 90};
        Supplier<BigInteger> integer = () -> {
            int length = bits[random.nextInt(bits.length)];
            BigInteger size =
                    random.nextInt(4) == 0 ? BigInteger.ONE.shiftLeft(length) : new BigInteger(length, random);
            return random.nextBoolean() ? size : size.negate();
        };
        for (int run = 0; run < 3000; run++) {
            BigInteger[] parts = Stream.generate(integer).limit(4).toArray(BigInteger[]::new);
            if (parts[1].signum() != 0 && parts[3].signum() != 0) {
                Rational x = Rational.of(parts[0], parts[1]);
                Rational y = Rational.of(parts[2], parts[3]);
                BigFraction a = new BigFraction(parts[0], parts[1]);
                BigFraction b = new BigFraction(parts[2], parts[3]);
                assertThat(Stream.of(x, x.plus(y), x.minus(y), x.minus(x), x.times(y), x.pow(3))
                                .map(value -> List.of(value.numerator(), value.denominator())))
                        .isEqualTo(Stream.of(a, a.add(b), a.subtract(b), BigFraction.ZERO, a.multiply(b), a.pow(3))
                                .map(value -> List.of(value.getNumerator(), value.getDenominator()))
                                .toList());
                assertThat(x.negate().negate())
                        .isEqualTo(x)
                        .hasSameHashCodeAs(x)
                        .isEqualTo(Rational.parse(x.toString()));
                assertThat(x.equals(y)).isEqualTo(a.subtract(b).getNumerator().signum() == 0);
                assertThat(y.isZero() ? x : x.over(y).times(y)).isEqualTo(x);
                assertThat(Integer.signum(x.compareTo(y)))
                        .isEqualTo(a.subtract(b).getNumerator().signum());
            }
        }
    }
}
