package org.replicheck.solver.numerics;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Euclid's algorithm with negated remainders, which gives a Cauchy index and a greatest common divisor. Collins's
 * subresultant divisors keep the coefficients integral and short; taken in absolute value, they preserve the signs.
 */
final class SturmChain {
    private BigInteger[] last;
    private int index;

    /** The first polynomial has the higher degree. */
    SturmChain(Polynomial first, Polynomial second) {
        last = Integers.scaled(first.coefficients());
        BigInteger[] next = Integers.scaled(second.coefficients());
        BigInteger lead = BigInteger.ONE;
        BigInteger minor = BigInteger.ONE;
        while (next.length > 0) {
            int drop = last.length - next.length;
            // Neighbours whose degrees differ by an even number agree at +∞ exactly when they agree at −∞.
            index += drop % 2 * leading(last).signum() * leading(next).signum();
            BigInteger[] remainder = pseudoRemainder(last, next);
            BigInteger divisor = lead.multiply(minor.pow(drop)).negate();
            Arrays.setAll(remainder, i -> remainder[i].divide(divisor));
            last = next;
            next = remainder;
            lead = leading(last).abs();
            minor = lead.pow(drop).divide(minor.pow(drop - 1));
        }
    }

    /** The jumps of second/first from −∞ to +∞ along the real line, less those from +∞ to −∞. */
    int cauchyIndex() {
        return index;
    }

    /** The monic greatest common divisor. */
    Polynomial commonFactor() {
        return Polynomial.of(Integers.over(last, leading(last)));
    }

    private static BigInteger leading(BigInteger[] polynomial) {
        return polynomial[polynomial.length - 1];
    }

    /** The remainder, times a power of the divisor's leading coefficient in absolute value. */
    private static BigInteger[] pseudoRemainder(BigInteger[] dividend, BigInteger[] divisor) {
        BigInteger[] rest = dividend.clone();
        BigInteger lead = leading(divisor);
        for (int top = rest.length - 1; top >= divisor.length - 1; top--) {
            BigInteger factor = lead.signum() > 0 ? rest[top] : rest[top].negate();
            int shift = top - (divisor.length - 1);
            for (int i = 0; i < top; i++) {
                rest[i] = rest[i].multiply(lead.abs());
                if (i >= shift) {
                    rest[i] = rest[i].subtract(factor.multiply(divisor[i - shift]));
                }
            }
        }
        int length = divisor.length - 1;
        while (length > 0 && rest[length - 1].signum() == 0) {
            length--;
        }
        return Arrays.copyOf(rest, length);
    }
}
