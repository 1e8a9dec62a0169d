package org.replicheck.solver.numerics;

import java.util.Comparator;

/** A complex number in floating point. Negative zeros are stored as zeros, so equal numbers are equal records. */
public record Complex(double re, double im) {
    /** The order in which spectra are listed: by real part, then by imaginary part. */
    static final Comparator<Complex> ASCENDING =
            Comparator.comparingDouble(Complex::re).thenComparingDouble(Complex::im);

    public Complex {
        re += 0.0;
        im += 0.0;
    }

    public static Complex real(double value) {
        return new Complex(value, 0);
    }

    /** exp(2πi · power / order). */
    public static Complex rootOfUnity(int power, int order) {
        double angle = 2 * Math.PI * Math.floorMod(power, order) / order;
        return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    Complex over(Complex divisor) {
        double length = divisor.abs();
        Complex turned = times(new Complex(divisor.re / length, -divisor.im / length));
        return new Complex(turned.re / length, turned.im / length);
    }

    public double abs() {
        return StrictMath.hypot(re, im);
    }

    /** {@code -0.5 + 0.25i}, or {@code -0.5} for a real number. */
    @Override
    public String toString() {
        return im == 0 ? Double.toString(re) : re + (im < 0 ? " - " : " + ") + Math.abs(im) + "i";
    }
}
