package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.quasispecies.QuasispeciesModelTest.assertRelative;
import static org.replicheck.solver.quasispecies.QuasispeciesModelTest.tabulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replicheck.solver.numerics.ComputationException;

/** The iterations behind the models: each reaches a known answer, and says so when it cannot. */
class IterationTest {
    /** The path on n vertices has the leading eigenvalue 2·cos(π/(n + 1)), and a sine for its vector. */
    private static BandMatrix path(int vertices) {
        return new BandMatrix(vertices, 1, (i, j) -> i == j ? 0 : 1);
    }

    private static double[] sine(int vertices) {
        return Vectors.toFrequencies(tabulate(vertices, i -> Math.sin((i + 1) * Math.PI / (vertices + 1))));
    }

    @Test
    void aResolventExistsOnlyAboveTheLeadingEigenvalue() {
        assertThat(path(2).resolvent(1)).isEmpty();
        assertRelative(path(2).resolvent(3).orElseThrow().step(new double[] {1, 0}), new double[] {0.75, 0.25}, 1e-15);
        BandMatrix.Resolvent leading = path(9).resolventAtLeadingEigenvalue();
        assertRelative(leading.shift(), 2 * Math.cos(Math.PI / 10), 1e-15);
        assertRelative(leading.leadingVector(tabulate(9, i -> i), false), sine(9), 1e-14);
    }

    @Test
    void inverseIterationFromADistantShiftGivesUp() {
        BandMatrix.Resolvent distant = path(9).resolvent(1e4).orElseThrow();
        assertThatThrownBy(() -> distant.leadingVector(tabulate(9, i -> i), false))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("did not settle");
    }

    @Test
    void lanczosResolvesANarrowGap() {
        Lanczos lanczos = new Lanczos(300, path(300)::multiply, false);
        lanczos.requireIsolated(2);
        assertRelative(lanczos.value(), 2 * Math.cos(Math.PI / 301), 1e-15);
        assertRelative(Vectors.toFrequencies(lanczos.vector()), sine(300), 1e-9);
    }

    @Test
    void smallEntriesAreSweptUntilTheySettle() {
        double[] corrected = SmallEntries.correct(new double[] {2, -1e-17}, (z, small) -> {
            double before = z[1];
            z[1] = (z[1] + small) / 2;
            return Vectors.relativeChange(before, z[1]);
        });
        assertRelative(corrected, new double[] {2, 2e-4}, 2e-11);
        assertThat(SmallEntries.correct(new double[] {2, -1e-17}, (z, small) -> 0))
                .as("negative noise never enters a sweep")
                .containsExactly(2, 0);
        assertThatThrownBy(() -> SmallEntries.correct(new double[1 << 17], (z, small) -> 1))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("did not settle in 1000 sweeps");
    }

    @Test
    void extrapolationKeepsToItsSideAndRefusesAJump() {
        assertRelative(Extrapolation.derivative(x -> Math.exp(Math.abs(x)), 0, 1, -1), -1, 1e-9);
        assertThatThrownBy(() -> Extrapolation.derivative(Math::signum, 0, 0, 1))
                .isInstanceOf(ComputationException.class);
    }

    @Test
    void longSumsKeepTheirDigits() {
        double[] tenths = new double[1_000_000];
        Arrays.fill(tenths, 0.1);
        assertRelative(Vectors.sum(tenths), 1e5, 1e-15);
        assertRelative(Vectors.norm(tenths), 100, 2e-15);
    }

    @Test
    void theBinomialLawKeepsItsTailsAndItsEnds() {
        assertRelative(Binomial.of(3, 0.25).toArray(), new double[] {27 / 64.0, 27 / 64.0, 9 / 64.0, 1 / 64.0}, 1e-15);
        assertRelative(Binomial.of(900, 0.5).toArray()[0], 0x1p-900, 1e-13);
        assertThat(Binomial.of(2, 1).toArray()).containsExactly(0, 0, 1);
    }

    @Test
    void theBinomialLawEndsWhereItUnderflows() {
        // Two successes have the probability 4.95e-297, so three are the first to underflow.
        assertThat(Binomial.of(100, 1e-150).most()).isEqualTo(3);
        assertThat(Binomial.of(5, 0.9).most()).isEqualTo(5);
        double[] fair = Binomial.of(2000, 0.5).toArray();
        assertThat(Binomial.of(2000, 0.5).most()).isBetween(1780, 1800);
        assertRelative(Binomial.of(1200, 0.5).plusFailuresOf(Binomial.of(800, 0.5)), fair, 1e-12);
    }

    @Test
    void theLeadingEigenvalueIsBracketedWhateverTheDiagonal() {
        for (double diagonal : new double[] {-1e6, -3, -1, 0, 5}) {
            BandMatrix matrix = new BandMatrix(2, 1, (i, j) -> i == j ? diagonal : 3);
            assertThat(matrix.resolventAtLeadingEigenvalue().shift())
                    .isCloseTo(diagonal + 3, within(4 * Math.ulp(Math.abs(diagonal) + 3)));
        }
        assertThat(new BandMatrix(2, 1, (i, j) -> 0)
                        .resolventAtLeadingEigenvalue()
                        .shift())
                .isBetween(0.0, Double.MIN_NORMAL);
        assertThatThrownBy(new BandMatrix(2, 1, (i, j) -> Double.POSITIVE_INFINITY)::resolventAtLeadingEigenvalue)
                .hasMessageContaining("too large");
    }

    @Test
    void lanczosTakesTheSameFewProductsAtAnyScale() {
        BandMatrix ramp = new BandMatrix(200, 1, (i, j) -> i == j ? i / 20.0 : 1);
        for (double scale : new double[] {0x1p-200, 1, 0x1p200}) {
            AtomicInteger products = new AtomicInteger();
            Lanczos lanczos = new Lanczos(
                    200,
                    (x, product) -> {
                        products.incrementAndGet();
                        ramp.multiply(x, product);
                        Vectors.divide(product, scale);
                    },
                    false);
            assertRelative(
                    lanczos.value() * scale, ramp.resolventAtLeadingEigenvalue().shift(), 1e-15);
            int converged = products.get();
            assertThat(converged).isLessThan(80);
            lanczos.requireIsolated(lanczos.value() * (1 - 1e-7));
            assertThat(products).as("a wide gap needs no second run").hasValue(converged);
            lanczos.requireIsolated(lanczos.value() * (1 - 1e-8));
            assertThat(products).hasValueGreaterThan(converged);
        }
    }

    @Test
    void lanczosGivesUpOnProductsThatAreNoisierThanItsAim() {
        Random noise = new Random(1);
        Lanczos.Operator noisy = (x, product) -> {
            path(5).multiply(x, product);
            product[0] += 1e-12 * noise.nextGaussian();
        };
        assertThatThrownBy(() -> new Lanczos(5, noisy, false))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("did not converge");
    }

    @Test
    void theSweepsAllowedGrowAsTheVectorShrinks() {
        AtomicInteger sweeps = new AtomicInteger();
        assertThatThrownBy(() -> SmallEntries.correct(new double[1 << 14], (z, small) -> sweeps.incrementAndGet()))
                .hasMessageContaining("in 4096 sweeps");
        assertThat(sweeps).hasValue(4096);
    }

    @Test
    void extrapolationIsExactForAQuinticAndStopsAtOnce() {
        List<Double> points = new ArrayList<>();
        DoubleUnaryOperator quintic = x -> {
            points.add(x);
            return Math.pow(x, 5);
        };
        assertRelative(Extrapolation.derivative(quintic, 2, 32, 16), 80, 1e-14);
        assertThat(points).containsExactly(3.0, 2.5, 2.25, 2.125, 2.0625, 2.03125);
    }

    @Test
    void extrapolationToleratesAJumpInTheLastDigitButNotInTheNinth() {
        assertThat(Extrapolation.derivative(x -> 1e6 + 1e-9, 0, 1e6, 1e-3)).isCloseTo(0, within(1e-2));
        AtomicInteger calls = new AtomicInteger();
        DoubleUnaryOperator jump = x -> {
            calls.incrementAndGet();
            return 1e6 + 1e-3;
        };
        assertThatThrownBy(() -> Extrapolation.derivative(jump, 0, 1e6, 1e-3)).hasMessageContaining("too sharply");
        assertThat(calls).hasValue(30);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 3e4, 1e5, 7e5, 1e6})
    void anOnsetIsRoundedUpFromAnyGuess(double onset) {
        assertThat(Onset.find(x -> x >= onset, 1e5, 1e6).orElseThrow())
                .isBetween(Math.min(onset * (1 + 0.99e-9), 1e6), Math.min(onset * (1 + 2.01e-9), 1e6));
    }

    @Test
    void anOnsetOutOfReachIsZeroOrAbsent() {
        assertThat(Onset.find(x -> x >= 1e-28, 1e5, 1e6)).hasValue(0);
        assertThat(Onset.find(x -> x > 1e6, 1e5, 1e6)).isEmpty();
    }

    @Test
    void theFirstOfSeveralLargestEntriesIsChosen() {
        assertThat(Vectors.indexOfLargest(new double[] {1, 3, 3, 2})).isEqualTo(1);
    }

    @Test
    void aBasisTooLargeToKeepIsGeneratedTwiceAndGivesTheSameVector() {
        // The path on five vertices has three symmetric eigenvectors, so the basis has three vectors of five entries.
        AtomicInteger products = new AtomicInteger();
        Lanczos.Operator counted = (x, product) -> {
            products.incrementAndGet();
            path(5).multiply(x, product);
        };
        double[] fromKept = new Lanczos(5, counted, false, 15).vector();
        // One product for the scale, three for the basis, one to accept the result and one for its eigenvalue.
        assertThat(products.getAndSet(0)).isEqualTo(6);
        assertThat(new Lanczos(5, counted, false, 14).vector()).containsExactly(fromKept);
        assertThat(products).hasValue(8);
    }
}
