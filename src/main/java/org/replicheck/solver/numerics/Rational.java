package org.replicheck.solver.numerics;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms.
 *
 * <p>It reads decimals exactly, and its conversion to {@code double} stays right when the numerator or denominator alone is beyond the range of a {@code double}.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private static final int LONGEST_TEXT = 1000;
    private static final int LARGEST_EXPONENT = 1000;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE]([+-]?\\d+))?");

    /** Products of two numbers of this many bits, and sums of two such products, fit a {@code long}. */
    private static final int SMALL_BITS = 30;

    /** Most numbers in the book are small. They are kept in these two alone, since {@link BigInteger} is slow on them. */
    private final int top;

    private final int bottom;

    /** Null just if the number is small. */
    private final @Nullable Large large;

    private record Large(BigInteger numerator, BigInteger denominator) {}

    private Rational(int top, int bottom, @Nullable Large large) {
        this.top = top;
        this.bottom = bottom;
        this.large = large;
    }

    /** They are in lowest terms, and the denominator is positive. */
    private static Rational inLowestTerms(BigInteger numerator, BigInteger denominator) {
        return numerator.bitLength() <= SMALL_BITS && denominator.bitLength() <= SMALL_BITS
                ? new Rational(numerator.intValue(), denominator.intValue(), null)
                : new Rational(0, 0, new Large(numerator, denominator));
    }

    private static Rational inLowestTerms(long numerator, long denominator) {
        return (Math.abs(numerator) | denominator) >> SMALL_BITS == 0
                ? new Rational((int) numerator, (int) denominator, null)
                : inLowestTerms(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** The denominator is positive, and neither is {@link Long#MIN_VALUE}. */
    private static Rational reduced(long numerator, long denominator) {
        long common = denominator;
        for (long rest = common == 1 ? 0 : Math.abs(numerator) % common; rest != 0; ) {
            long next = common % rest;
            common = rest;
            rest = next;
        }
        return common == 1
                ? inLowestTerms(numerator, denominator)
                : inLowestTerms(numerator / common, denominator / common);
    }

    public static Rational of(long integer) {
        return inLowestTerms(integer, 1);
    }

    public static Rational of(long numerator, long denominator) {
        return denominator > 0 && numerator != Long.MIN_VALUE
                ? reduced(numerator, denominator)
                : of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (numerator.bitLength() < Long.SIZE - 1 && denominator.bitLength() < Long.SIZE - 1) {
            return reduced(numerator.longValue() * denominator.signum(), Math.abs(denominator.longValue()));
        }
        if (denominator.equals(BigInteger.ONE)) {
            return inLowestTerms(numerator, denominator);
        }
        BigInteger common = numerator.gcd(denominator);
        BigInteger signed = denominator.signum() < 0 ? common.negate() : common;
        return inLowestTerms(numerator.divide(signed), denominator.divide(signed));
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
        return large == null ? BigInteger.valueOf(top) : large.numerator;
    }

    /** Always positive. */
    public BigInteger denominator() {
        return large == null ? BigInteger.valueOf(bottom) : large.denominator;
    }

    public Rational plus(Rational other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (isSmallWith(other)) {
            return reduced((long) top * other.bottom + (long) other.top * bottom, (long) bottom * other.bottom);
        }
        BigInteger below = denominator();
        BigInteger otherBelow = other.denominator();
        if (below.equals(otherBelow)) {
            return of(numerator().add(other.numerator()), below);
        }
        return of(numerator().multiply(otherBelow).add(other.numerator().multiply(below)), below.multiply(otherBelow));
    }

    private boolean isSmallWith(Rational other) {
        return large == null && other.large == null;
    }

    public Rational plus(long other) {
        return plus(of(other));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational minus(long other) {
        return minus(of(other));
    }

    public Rational times(Rational other) {
        if (isSmallWith(other)) {
            return reduced((long) top * other.top, (long) bottom * other.bottom);
        }
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        // Two small common divisors cost less than one large.
        Rational left = of(numerator(), other.denominator());
        Rational right = of(other.numerator(), denominator());
        return inLowestTerms(
                left.numerator().multiply(right.numerator()), left.denominator().multiply(right.denominator()));
    }

    public Rational times(long other) {
        return times(of(other));
    }

    /** The quotient; an {@link ArithmeticException} if the divisor is zero. */
    public Rational over(Rational divisor) {
        if (isSmallWith(divisor)) {
            return of((long) top * divisor.bottom, (long) bottom * divisor.top);
        }
        return of(numerator().multiply(divisor.denominator()), denominator().multiply(divisor.numerator()));
    }

    public Rational over(long divisor) {
        return over(of(divisor));
    }

    public Rational negate() {
        return large == null ? inLowestTerms(-top, bottom) : inLowestTerms(large.numerator.negate(), large.denominator);
    }

    public Rational reciprocal() {
        return ONE.over(this);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational pow(int exponent) {
        return exponent < 0
                ? reciprocal().pow(-exponent)
                : inLowestTerms(numerator().pow(exponent), denominator().pow(exponent));
    }

    public Rational min(Rational other) {
        return isLessThan(other) ? this : other;
    }

    public Rational max(Rational other) {
        return isGreaterThan(other) ? this : other;
    }

    public int signum() {
        return large == null ? Integer.signum(top) : large.numerator.signum();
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
        if (large == null) {
            return (double) top / bottom;
        }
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
        return isSmallWith(other)
                ? Long.compare((long) top * other.bottom, (long) other.top * bottom)
                : numerator()
                        .multiply(other.denominator())
                        .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && top == that.top
                && bottom == that.bottom
                && Objects.equals(large, that.large);
    }

    @Override
    public int hashCode() {
        return 37 * (37 * 17 + numerator().hashCode()) + denominator().hashCode();
    }

    /** {@code -2/7}, or {@code 3} for an integer: text that {@link #parse} reads back. */
    @Override
    public String toString() {
        if (large == null) {
            return bottom == 1 ? Integer.toString(top) : top + "/" + bottom;
        }
        return denominator().equals(BigInteger.ONE) ? numerator().toString() : numerator() + "/" + denominator();
    }
}
