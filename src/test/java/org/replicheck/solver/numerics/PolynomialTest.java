package org.replicheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.replicheck.solver.Refusals.refuses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PolynomialTest {
    private static Polynomial ascending(String coefficients) {
        return Polynomial.of(ExactVector.parse(coefficients));
    }

    @Test
    void arithmeticAndText() {
        Polynomial p = ascending("3 -1/2 1 0");
        assertThat(p)
                .hasToString("x^2 - 1/2 x + 3")
                .isEqualTo(ascending("3 -1/2 1"))
                .isNotEqualTo(ascending("3 1"))
                .hasSameHashCodeAs(ascending("3 -1/2 1"));
        assertThat(p.hashCode()).isNotEqualTo(Polynomial.ONE.hashCode());
        assertThat(p.derivative()).hasToString("2 x - 1/2");
        assertThat(p.plus(ascending("-2 1/2 -1 -1"))).hasToString("-x^3 + 1");
        assertThat(p.times(ascending("0"))).hasToString("0");
        refuses(() -> ascending("0").roots(), "zero polynomial");
        refuses(() -> ascending("0").inertia(), "zero polynomial");
    }

    @Property(seed = "1", tries = 300)
    void prescribedRootsAreCountedAndFound(@ForAll("gaussianRoots") List<Complex> seeds) {
        Polynomial p = ascending("-3/7");
        List<Complex> roots = new ArrayList<>();
        for (Complex z : seeds) {
            long re = (long) z.re();
            long im = (long) z.im();
            p = p.times(
                    Polynomial.of(im == 0 ? ExactVector.of(-re, 1) : ExactVector.of(re * re + im * im, -2 * re, 1)));
            roots.addAll(im == 0 ? List.of(z) : List.of(z, new Complex(z.re(), -z.im())));
        }
        List<Double> signs = roots.stream().map(z -> Math.signum(z.re())).toList();
        assertThat(p.inertia())
                .isEqualTo(new Polynomial.Inertia(
                        Collections.frequency(signs, -1.0),
                        Collections.frequency(signs, 0.0),
                        Collections.frequency(signs, 1.0)));
        assertThat(p.roots()).hasSameSizeAs(roots).isSortedAccordingTo(Complex.ASCENDING);
        for (Complex found : p.roots()) {
            Complex nearest = Collections.min(
                    roots, Comparator.comparingDouble(z -> z.minus(found).abs()));
            roots.remove(nearest);
            assertThat(found.minus(nearest).abs()).isLessThanOrEqualTo(1e-15 * nearest.abs());
            assertThat(Math.signum(found.re())).isEqualTo(Math.signum(nearest.re()));
            assertThat(Math.signum(found.im())).isEqualTo(Math.signum(nearest.im()));
        }
    }

    @Test
    void illConditionedRootsComeOutToRounding() {
        ExactVector wilkinson = ExactVector.tabulate(20, i -> Rational.of(i + 1L));
        for (ExactVector roots : List.of(
                wilkinson,
                ExactVector.parse("1e-40 2e-40 1 1e30"),
                ExactVector.parse("-3e300 1e300 2e300"),
                ExactVector.parse("1e-300 2e-300 3e-300"),
                ExactVector.parse("1 1.000000000001 1.000000000002"),
                ExactVector.parse("1 1.00000000000000000000001 1.00000000000000000000002 2"))) {
            List<Complex> found = Polynomial.withRoots(roots).roots();
            for (int i = 0; i < roots.size(); i++) {
                Complex root = Complex.real(roots.get(i).doubleValue());
                assertThat(found.get(i).minus(root).abs()).isLessThan(4e-15 * root.abs());
            }
        }
    }

    @Test
    void theCharacteristicPolynomialIsADeterminant() {
        ExactMatrix matrix = ExactMatrix.parse("1/2 2 -3; 4 0 1/3; -1 5 7");
        ExactVector coefficients =
                ExactVector.of(Polynomial.characteristic(matrix).coefficients());
        for (int x = 0; x < 4; x++) {
            assertThat(coefficients.dot(ExactVector.tabulate(4, Rational.of(x)::pow)))
                    .isEqualTo(ExactMatrix.identity(3)
                            .times(Rational.of(x))
                            .minus(matrix)
                            .determinant());
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Polynomial.characteristic(ExactMatrix.parse("1 2")));
    }

    @Test
    void aTinyRootIsNotMistakenForARealOrAnImaginaryOne() {
        // The roots are 1e-40 (1 ± i), ±5i and 7.
        List<Complex> roots = ascending("2e-80 -2e-40 1")
                .times(ascending("25 0 1"))
                .times(ascending("-7 1"))
                .roots();
        List<Complex> expected = List.of(
                new Complex(0, -5),
                new Complex(0, 5),
                new Complex(1e-40, -1e-40),
                new Complex(1e-40, 1e-40),
                Complex.real(7));
        assertThat(roots)
                .zipSatisfy(
                        expected,
                        (found, root) -> assertThat(found.minus(root).abs()).isLessThan(1e-15 * root.abs()));
    }

    @Provide
    Arbitrary<List<Complex>> gaussianRoots() {
        return Combinators.combine(
                        Arbitraries.integers().between(-3, 3),
                        Arbitraries.integers().between(0, 3))
                .as((re, im) -> new Complex(re, im))
                .list()
                .ofMaxSize(6);
    }
}
