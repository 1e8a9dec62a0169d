package org.replicheck.solver.numerics;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Fractions scaled to integers, on which elimination needs no greatest common divisor at every step. */
final class Integers {
    private Integers() {}

    static BigInteger commonDenominator(List<Rational> entries) {
        BigInteger multiple = BigInteger.ONE;
        for (Rational entry : entries) {
            if (!entry.denominator().equals(BigInteger.ONE)
                    && !entry.denominator().equals(multiple)) {
                multiple = multiple.multiply(entry.denominator().divide(multiple.gcd(entry.denominator())));
            }
        }
        return multiple;
    }

    /** The entries times a multiple of all their denominators. */
    static BigInteger[] scaled(List<Rational> entries, BigInteger multiple) {
        BigInteger[] scaled = new BigInteger[entries.size()];
        for (int i = 0; i < scaled.length; i++) {
            Rational entry = entries.get(i);
            scaled[i] = entry.isZero() || entry.denominator().equals(multiple)
                    ? entry.numerator()
                    : entry.numerator().multiply(multiple.divide(entry.denominator()));
        }
        return scaled;
    }

    /** A positive multiple of the entries. */
    static BigInteger[] scaled(List<Rational> entries) {
        return scaled(entries, commonDenominator(entries));
    }

    static BigInteger dot(BigInteger[] left, BigInteger[] right) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < left.length; i++) {
            sum = sum.add(left[i].multiply(right[i]));
        }
        return sum;
    }

    /** The entries, not all zero, divided by their greatest common divisor. */
    static BigInteger[] primitive(BigInteger[] entries) {
        BigInteger divisor = Stream.of(entries).reduce(BigInteger.ZERO, BigInteger::gcd);
        return Stream.of(entries).map(entry -> entry.divide(divisor)).toArray(BigInteger[]::new);
    }

    static ExactVector over(BigInteger[] entries, BigInteger denominator) {
        return ExactVector.tabulate(entries.length, i -> Rational.of(entries[i], denominator));
    }
}
