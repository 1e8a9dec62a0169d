package org.replicheck.solver.numerics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial in one variable with rational coefficients. */
public final class Polynomial {
    public static final Polynomial ONE = of(ExactVector.of(1));

    /** How many roots, with multiplicity, lie to the left of the imaginary axis, on it, and to its right. */
    public record Inertia(int left, int onAxis, int right) {}

    private final List<Rational> coefficients;

    private Polynomial(List<Rational> coefficients) {
        this.coefficients = coefficients;
    }

    /** Entry k is the coefficient of xᵏ: the constant term comes first. */
    public static Polynomial of(ExactVector coefficients) {
        int length = coefficients.size();
        while (length > 0 && coefficients.get(length - 1).isZero()) {
            length--;
        }
        return new Polynomial(coefficients.entries().subList(0, length));
    }

    /** The monic polynomial with these roots. */
    public static Polynomial withRoots(ExactVector roots) {
        return roots.entries().stream()
                .map(root -> of(ExactVector.of(root.negate(), Rational.ONE)))
                .reduce(ONE, Polynomial::times);
    }

    /** det(xI − A), by the Faddeev–LeVerrier recurrence in integers: O(n⁴) products. */
    public static Polynomial characteristic(ExactMatrix matrix) {
        matrix.requireSquare();
        int n = matrix.rowCount();
        BigInteger scale = Integers.commonDenominator(
                matrix.rows().stream().flatMap(row -> row.entries().stream()).toList());
        List<BigInteger[]> rows = matrix.rows().stream()
                .map(row -> Integers.scaled(row.entries(), scale))
                .toList();
        BigInteger[][] columns = new BigInteger[n][];
        Arrays.setAll(columns, j -> Integers.scaled(ExactVector.unit(n, j).entries()));
        Rational[] coefficients = new Rational[n + 1];
        coefficients[n] = Rational.ONE;
        for (int k = 1; k <= n; k++) {
            BigInteger trace = BigInteger.ZERO;
            for (int j = 0; j < n; j++) {
                BigInteger[] column = columns[j];
                columns[j] = rows.stream().map(row -> Integers.dot(row, column)).toArray(BigInteger[]::new);
                trace = trace.add(columns[j][j]);
            }
            BigInteger coefficient = trace.divide(BigInteger.valueOf(-k));
            for (int j = 0; j < n; j++) {
                columns[j][j] = columns[j][j].add(coefficient);
            }
            coefficients[n - k] = Rational.of(coefficient, scale.pow(k));
        }
        return of(ExactVector.of(coefficients));
    }

    /** The degree; −1 for the zero polynomial. */
    public int degree() {
        return coefficients.size() - 1;
    }

    /** The coefficients up to the leading one, the constant term first. */
    public List<Rational> coefficients() {
        return coefficients;
    }

    public Rational coefficient(int power) {
        return power > degree() ? Rational.ZERO : coefficients.get(power);
    }

    public Polynomial plus(Polynomial other) {
        return tabulate(Math.max(degree(), other.degree()), k -> coefficient(k).plus(other.coefficient(k)));
    }

    public Polynomial times(Polynomial other) {
        return tabulate(
                degree() + other.degree(),
                k -> ExactVector.tabulate(k + 1, i -> coefficient(i).times(other.coefficient(k - i)))
                        .sum());
    }

    Polynomial derivative() {
        return tabulate(degree() - 1, k -> coefficient(k + 1).times(k + 1L));
    }

    /** Where the roots lie, decided exactly by the Routh–Hurwitz theorem in its form as a Cauchy index. */
    public Inertia inertia() {
        requireNonZero();
        // On the axis p(iω) = iⁿ(P(ω) − iQ(ω)), so the roots there are the real roots common to P and Q.
        SturmChain chain = new SturmChain(alternateTerms(degree()), alternateTerms(degree() - 1));
        int onAxis = chain.commonFactor().realRootCount();
        int left = (degree() - onAxis + chain.cauchyIndex()) / 2;
        return new Inertia(left, onAxis, degree() - onAxis - left);
    }

    /**
     * The roots with their multiplicities, in ascending order of real part and then of imaginary part. Each is right
     * to a few units in the last place of its modulus. Real roots come out real, and imaginary ones imaginary.
     */
    public List<Complex> roots() {
        requireNonZero();
        int zeros = ExactVector.of(coefficients).support().get(0);
        List<Complex> roots = new ArrayList<>();
        Polynomial rest = tabulate(degree() - zeros, k -> coefficient(k + zeros));
        // Dividing by gcd(p, p′) leaves each root once; the gcd has each one time fewer than p.
        while (rest.degree() > 0) {
            Polynomial repeated = new SturmChain(rest, rest.derivative()).commonFactor();
            roots.addAll(new SimpleRoots(rest.quotient(repeated)).find());
            rest = repeated;
        }
        roots.sort(Comparator.comparingDouble(root -> Math.abs(root.re()) / (root.abs() + Double.MIN_VALUE)));
        int imaginary = inertia().onAxis() - zeros;
        roots.subList(0, imaginary).replaceAll(root -> new Complex(0, root.im()));
        roots.addAll(Collections.nCopies(zeros, Complex.real(0)));
        return roots.stream().sorted(Complex.ASCENDING).toList();
    }

    /** With multiplicity, by Sturm's theorem. */
    int realRootCount() {
        if (degree() == 0) {
            return 0;
        }
        SturmChain chain = new SturmChain(this, derivative());
        return chain.cauchyIndex() + chain.commonFactor().realRootCount();
    }

    /** The terms of degree top, top − 2, …, with alternating signs. */
    private Polynomial alternateTerms(int top) {
        return tabulate(
                top, k -> (top - k) % 2 == 1 ? Rational.ZERO : coefficient(k).times(1L - (top - k) % 4));
    }

    /** The quotient by a monic factor. */
    private Polynomial quotient(Polynomial factor) {
        Rational[] rest = coefficients.toArray(Rational[]::new);
        for (int top = degree(); top >= factor.degree(); top--) {
            for (int k = 1; k <= factor.degree(); k++) {
                rest[top - k] = rest[top - k].minus(rest[top].times(factor.coefficient(factor.degree() - k)));
            }
        }
        return tabulate(degree() - factor.degree(), k -> rest[k + factor.degree()]);
    }

    private static Polynomial tabulate(int degree, IntFunction<Rational> coefficient) {
        return of(ExactVector.tabulate(Math.max(degree + 1, 0), coefficient));
    }

    private void requireNonZero() {
        if (degree() < 0) {
            throw new IllegalArgumentException("every number is a root of the zero polynomial");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && coefficients.equals(that.coefficients);
    }

    @Override
    public int hashCode() {
        return coefficients.hashCode();
    }

    /** {@code x^2 - 1/2 x + 3}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int power = degree(); power >= 0; power--) {
            Rational term = coefficient(power);
            if (!term.isZero()) {
                String minus = power == degree() ? "-" : " - ";
                String plus = power == degree() ? "" : " + ";
                String variable = power == 0 ? "" : power == 1 ? "x" : "x^" + power;
                String factor = power > 0 && term.abs().equals(Rational.ONE) ? "" : term.abs() + " ";
                text.append(term.signum() < 0 ? minus : plus).append((factor + variable).strip());
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }
}
