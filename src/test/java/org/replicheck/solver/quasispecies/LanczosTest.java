package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replicheck.solver.quasispecies.Frequencies.assertRelative;
import static org.replicheck.solver.quasispecies.PathGraph.path;
import static org.replicheck.solver.quasispecies.PathGraph.sine;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ComputationException;

class LanczosTest {
    @Test
    void lanczosResolvesANarrowGap() {
        Lanczos lanczos = new Lanczos(300, path(300)::multiply, false);
        lanczos.requireIsolated(2, 1);
        assertRelative(lanczos.value(), 2 * Math.cos(Math.PI / 301), 1e-15);
        assertRelative(Vectors.toFrequencies(lanczos.vector()), sine(300), 1e-9);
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
            lanczos.requireIsolated(lanczos.value() * (1 - 1e-7), 1);
            assertThat(products).as("a wide gap needs no second run").hasValue(converged);
            lanczos.requireIsolated(lanczos.value() * (1 - 1e-8), 1);
            assertThat(products).hasValueGreaterThan(converged);
            products.set(0);
            lanczos.requireIsolated(lanczos.value() * (1 - 1e-5), 1e-4);
            assertThat(products).as("small entries need a wider gap").hasPositiveValue();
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
