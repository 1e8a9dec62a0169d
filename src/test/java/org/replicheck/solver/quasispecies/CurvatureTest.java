package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.quasispecies.Frequencies.assertRelative;
import static org.replicheck.solver.quasispecies.QuasispeciesModel.crowKimura;
import static org.replicheck.solver.quasispecies.QuasispeciesModel.eigen;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms. The values from mpmath stand with those of the slope, in {@link QuasispeciesModelTest}. */
class CurvatureTest {
    /** With one site and fitnesses 4 and 1, the mean fitness is (5(1 − q) + √(9(1 − q)² + 16q²))/2. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void theCurvatureIsFoundAtBothEndsOfTheProbabilities(double q) {
        double expected = 72 / Math.pow(Math.hypot(3 * (1 - q), 4 * q), 3);
        assertRelative(eigen(Landscape.ofClasses(4, 1)).curvature(q), expected, 1e-6);
    }

    @Test
    void theCurvatureDoesNotDependOnTheUnitOrTheZeroOfFitness() {
        // The mean fitness of one site is a constant plus √(s² + μ²) − μ, where the fitnesses differ by 2s.
        assertRelative(crowKimura(Landscape.ofClasses(1e-9, -1e-9)).curvature(0), 1e9, 1e-6);
        assertRelative(crowKimura(Landscape.ofClasses(1e9 + 2, 1e9)).curvature(0), 1, 1e-6);
        assertThat(crowKimura(Landscape.ofClasses(1, -1)).meanFitness(1e100)).isCloseTo(0, within(1e-15));
    }

    /** By second-order perturbation the highest peak gives 2·4/(10 − 1); the broad one that soon takes over gives 4. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-6, 1e-8, 1e-12})
    void aBroaderPeakThatAllButTiesDoesNotLendItsCurvature(double gap) {
        assertRelative(crowKimura(Landscape.ofClasses(10, 1, 2, 8, 10 - gap)).curvature(0), 8.0 / 9, 1e-6);
    }
}
