package org.replicheck.solver.numerics;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms.
 *
 * <p>The arithmetic is Commons Math's. This type adds exact reading of decimals, and a conversion to {@code double}
 * that stays right when the numerator or denominator alone is beyond the range of a {@code double}.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private static final int LONGEST_TEXT = 1000;
    private static final int LARGEST_EXPONENT = 1000;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE]([+-]?\\d+))?");

    private final BigFraction value;

    private Rational(BigFraction value) {
        this.value = value;
    }

    public static Rational of(long integer) {
        return new Rational(new BigFraction(integer));
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        return new Rational(new BigFraction(numerator, denominator));
    }

    /** The value that a finite {@code double} really has: {@code exactly(0.1)} is not 1/10. */
    public static Rational exactly(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " is not a finite number");
        }
        // Scaled by this power of two, every double is an integer of at most 53 bits.
        int shift = value == 0 ? 0 : 52 - Math.getExponent(value);
        BigInteger digits = BigInteger.valueOf((long) Math.scalb(value, shift));
        return of(digits.shiftLeft(Math.max(-shift, 0)), BigInteger.ONE.shiftLeft(Math.max(shift, 0)));
    }

    /**
     * Reads {@code 3}, {@code -0.25}, {@code 1e-3} or {@code 2/7} exactly.
     *
     * @throws IllegalArgumentException for other text, a zero denominator, more than 1000 characters, or an exponent
     *     beyond ±1000
     */
    public static Rational parse(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException(
                    "a number of " + text.length() + " characters is past the limit of " + LONGEST_TEXT);
        }
        int slash = text.indexOf('/');
        if (slash < 0) {
            return parseDecimal(text, text);
        }
        Rational numerator = parseDecimal(text.substring(0, slash), text);
        Rational denominator = parseDecimal(text.substring(slash + 1), text);
        if (denominator.isZero()) {
            throw new IllegalArgumentException("\"" + text + "\" divides by zero");
        }
        return numerator.over(denominator);
    }

    private static Rational parseDecimal(String part, String whole) {
        Matcher decimal = DECIMAL.matcher(part.strip());
        if (!decimal.matches()) {
            throw new IllegalArgumentException("\"" + whole + "\" is not a number such as 3, -0.25, 1e-3 or 2/7");
        }
        String exponent = decimal.group(1);
        if (exponent != null && new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
            throw new IllegalArgumentException(
                    "the exponent of \"" + whole + "\" is past the limit of ±" + LARGEST_EXPONENT);
        }
        return ofDecimal(new BigDecimal(part.strip()));
    }

    private static Rational ofDecimal(BigDecimal decimal) {
        return of(decimal.unscaledValue(), BigInteger.ONE).times(of(10).pow(-decimal.scale()));
    }

    public BigInteger numerator() {
        return value.getNumerator();
    }

    /** Always positive. */
    public BigInteger denominator() {
        return value.getDenominator();
    }

    public Rational plus(Rational other) {
        return new Rational(value.add(other.value));
    }

    public Rational plus(long other) {
        return plus(of(other));
    }

    public Rational minus(Rational other) {
        return new Rational(value.subtract(other.value));
    }

    public Rational minus(long other) {
        return minus(of(other));
    }

    public Rational times(Rational other) {
        return new Rational(value.multiply(other.value));
    }

    public Rational times(long other) {
        return times(of(other));
    }

    /** The quotient; an {@link ArithmeticException} if the divisor is zero. */
    public Rational over(Rational divisor) {
        return of(numerator().multiply(divisor.denominator()), denominator().multiply(divisor.numerator()));
    }

    public Rational over(long divisor) {
        return over(of(divisor));
    }

    public Rational negate() {
        return new Rational(value.negate());
    }

    public Rational reciprocal() {
        return ONE.over(this);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational pow(int exponent) {
        return exponent < 0 ? reciprocal().pow(-exponent) : new Rational(value.pow(exponent));
    }

    public Rational min(Rational other) {
        return isLessThan(other) ? this : other;
    }

    public Rational max(Rational other) {
        return isGreaterThan(other) ? this : other;
    }

    public int signum() {
        return numerator().signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isLessThan(Rational other) {
        return compareTo(other) < 0;
    }

    public boolean isGreaterThan(Rational other) {
        return compareTo(other) > 0;
    }

    /** The nearest {@code double}; a subnormal result may be one unit off. */
    public double doubleValue() {
        BigInteger magnitude = numerator().abs();
        // A quotient of 55 bits or more, with its last bit set if anything was cut off, rounds correctly.
        int shift = 56 - (magnitude.bitLength() - denominator().bitLength());
        BigInteger[] division = magnitude
                .shiftLeft(Math.max(shift, 0))
                .divideAndRemainder(denominator().shiftLeft(Math.max(-shift, 0)));
        long quotient = division[0].longValueExact() | division[1].signum();
        return signum() * Math.scalb((double) quotient, -shift);
    }

    @Override
    public int compareTo(Rational other) {
        return value.compareTo(other.value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator().equals(that.numerator())
                && denominator().equals(that.denominator());
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    /** {@code -2/7}, or {@code 3} for an integer: text that {@link #parse} reads back. */
    @Override
    public String toString() {
        return denominator().equals(BigInteger.ONE) ? numerator().toString() : numerator() + "/" + denominator();
    }
}
