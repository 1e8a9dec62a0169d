package org.replicheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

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
        assertThat(p.at(Rational.of(4))).isEqualTo(Rational.of(17));
        assertThat(p.derivative()).hasToString("2 x - 1/2");
        assertThat(p.plus(ascending("-2 1/2 -1 -1"))).hasToString("-x^3 + 1");
        assertThat(p.times(ascending("0"))).hasToString("0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ascending("0").roots())
                .withMessageContaining("zero polynomial");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ascending("0").inertia())
                .withMessageContaining("zero polynomial");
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
    void aDisguisedJordanBlockKeepsItsEigenvalue() {
        ExactMatrix block = ExactMatrix.tabulate(6, 6, (i, j) -> Rational.of(i == j ? 2 : j == i + 1 ? 1 : 0));
        ExactMatrix hilbert = ExactMatrix.tabulate(6, 6, (i, j) -> Rational.of(1, i + j + 1L));
        assertThat(Spectrum.of(hilbert.times(block).times(hilbert.inverse().orElseThrow())))
                .isEqualTo(Collections.nCopies(6, Complex.real(2)));
    }

    @Test
    void theCharacteristicPolynomialIsADeterminant() {
        ExactMatrix matrix = ExactMatrix.parse("1/2 2 -3; 4 0 1/3; -1 5 7");
        for (int x = 0; x < 4; x++) {
            assertThat(Polynomial.characteristic(matrix).at(Rational.of(x)))
                    .isEqualTo(ExactMatrix.identity(3)
                            .times(Rational.of(x))
                            .minus(matrix)
                            .determinant());
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Polynomial.characteristic(ExactMatrix.parse("1 2")));
    }

    @Test
    void floatingSpectraSurviveAnyScale() {
        for (double scale : new double[] {1, 1e-200, 1e200}) {
            List<Complex> values = Spectrum.of(new double[][] {{scale, -4 * scale}, {scale, scale}});
            assertThat(values.get(0).minus(new Complex(scale, -2 * scale)).abs())
                    .isLessThan(1e-15 * scale);
        }
        assertThat(Spectrum.of(new double[2][2])).containsExactly(Complex.real(0), Complex.real(0));
        assertThat(Spectrum.of(new double[0][0])).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Spectrum.of(new double[1][2]))
                .withMessageContaining("square");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Spectrum.of(new double[][] {{Double.NaN}}))
                .withMessageContaining("finite");
    }

    @Test
    void complexArithmetic() {
        Complex z = new Complex(3, -4);
        assertThat(z.times(new Complex(1, 2))).hasToString("11.0 + 2.0i");
        assertThat(z.plus(new Complex(1, 2))).hasToString("4.0 - 2.0i");
        assertThat(new Complex(11, 2).over(z).minus(new Complex(1, 2)).abs()).isLessThan(1e-15);
        assertThat(new Complex(-0.0, -0.0)).isEqualTo(Complex.real(0)).hasToString("0.0");
        assertThat(Complex.rootOfUnity(-3, 4).minus(new Complex(0, 1)).abs()).isLessThan(1e-15);
        assertThat(Complex.rootOfUnity(3, 6).minus(Complex.real(-1)).abs()).isLessThan(1e-15);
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
