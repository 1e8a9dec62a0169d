package org.replicheck.solver.numerics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The roots of a polynomial that has no repeated root and does not vanish at 0.
 *
 * <p>The eigenvalues of the companion matrix can be poor, so they only start the Ehrlich–Aberth iteration. That
 * evaluates the polynomial exactly, and so reaches the last digits however ill-conditioned the coefficients are.
 */
final class SimpleRoots {
    private static final int MOST_SWEEPS = 5000;
    private static final double SETTLED = 0x1p-50;
    private static final int BITS = 60;

    private final Polynomial polynomial;

    /** The unit of the variable is 2 to this power, so that the largest root is near 1 and nothing overflows. */
    private final int exponent;

    private final ExactVector monic;
    private final BigInteger[] coefficients;

    SimpleRoots(Polynomial polynomial) {
        this.polynomial = polynomial;
        int degree = polynomial.degree();
        ExactVector given = ExactVector.of(polynomial.coefficients()).over(polynomial.coefficient(degree));
        int largest = Integer.MIN_VALUE;
        for (int power : given.support()) {
            Rational entry = given.get(power);
            int bits = entry.numerator().bitLength() - entry.denominator().bitLength();
            largest = power == degree ? largest : Math.max(largest, bits / (degree - power));
        }
        exponent = largest;
        Rational unit = Rational.of(2).pow(exponent);
        monic = ExactVector.tabulate(degree + 1, power -> given.get(power).times(unit.pow(power - degree)));
        coefficients = Integers.scaled(monic.entries());
    }

    List<Complex> find() {
        List<Complex> roots = start();
        for (int sweep = 0; !improve(roots); sweep++) {
            if (sweep == MOST_SWEEPS) {
                throw new ComputationException(
                        "the roots of a polynomial of degree " + roots.size() + " did not settle");
            }
        }
        return symmetric(roots).stream()
                .map(root -> new Complex(Math.scalb(root.re(), exponent), Math.scalb(root.im(), exponent)))
                .toList();
    }

    private List<Complex> start() {
        int degree = polynomial.degree();
        double[][] companion = new double[degree][degree];
        for (int i = 0; i < degree; i++) {
            companion[0][i] = -monic.get(degree - 1 - i).doubleValue();
            if (i > 0) {
                companion[i][i - 1] = 1;
            }
        }
        List<Complex> roots = new ArrayList<>();
        for (Complex guess : Spectrum.of(companion)) {
            // Guesses that coincide, or mirror each other in the real axis, would stay so for ever.
            roots.add(guess.plus(
                    Complex.rootOfUnity(7 * roots.size() + 1, 7 * degree).times(1e-9)));
        }
        return roots;
    }

    /** Moves every root once, and says whether all have settled. */
    private boolean improve(List<Complex> roots) {
        boolean settled = true;
        for (int i = 0; i < roots.size(); i++) {
            Complex root = roots.get(i);
            Complex pull = logarithmicDerivative(root);
            for (Complex other : roots) {
                pull = other.equals(root) ? pull : pull.minus(Complex.real(1).over(root.minus(other)));
            }
            // The pull is infinite at a root, and at a point nearer to one than a double can tell.
            if (Double.isFinite(pull.abs())) {
                Complex step = Complex.real(1).over(pull);
                roots.set(i, root.minus(step));
                settled &= step.abs() <= SETTLED * root.abs();
            }
        }
        return settled;
    }

    /** p′(z)/p(z), by Horner's rule in Gaussian integers. */
    private Complex logarithmicDerivative(Complex z) {
        int shift = Math.max(0, BITS - Math.getExponent(z.abs()));
        Gaussian point = new Gaussian(BigInteger.valueOf((long) Math.scalb(z.re(), shift)), BigInteger.valueOf((long)
                Math.scalb(z.im(), shift)));
        Gaussian value = new Gaussian(BigInteger.ZERO, BigInteger.ZERO);
        Gaussian slope = value;
        for (int k = 0; k < coefficients.length; k++) {
            slope = slope.timesPlus(point, value);
            BigInteger term = coefficients[coefficients.length - 1 - k].shiftLeft(k * shift);
            value = value.timesPlus(point, new Gaussian(term, BigInteger.ZERO));
        }
        Complex ratio = slope.leadingBits().over(value.leadingBits());
        int power = shift + slope.excess() - value.excess();
        return new Complex(Math.scalb(ratio.re(), power), Math.scalb(ratio.im(), power));
    }

    /** Makes real roots real and pairs conjugate; how many are real is known exactly. */
    private List<Complex> symmetric(List<Complex> roots) {
        int real = polynomial.realRootCount();
        roots.sort(Comparator.comparingDouble(root -> Math.abs(root.im()) / (root.abs() + Double.MIN_VALUE)));
        List<Complex> result = new ArrayList<>();
        roots.subList(0, real).forEach(root -> result.add(Complex.real(root.re())));
        List<Complex> unpaired = new ArrayList<>(roots.subList(real, roots.size()));
        while (!unpaired.isEmpty()) {
            Complex root = unpaired.remove(unpaired.size() - 1);
            Complex mirror = new Complex(root.re(), -root.im());
            unpaired.sort(
                    Comparator.comparingDouble(other -> other.minus(mirror).abs()));
            unpaired.remove(0);
            result.addAll(List.of(root, mirror));
        }
        return result;
    }

    private record Gaussian(BigInteger re, BigInteger im) {
        Gaussian timesPlus(Gaussian factor, Gaussian term) {
            return new Gaussian(
                    re.multiply(factor.re).subtract(im.multiply(factor.im)).add(term.re),
                    re.multiply(factor.im).add(im.multiply(factor.re)).add(term.im));
        }

        int excess() {
            return Math.max(re.bitLength(), im.bitLength()) - BITS;
        }

        Complex leadingBits() {
            return new Complex(
                    re.shiftRight(excess()).doubleValue(),
                    im.shiftRight(excess()).doubleValue());
        }
    }
}
