package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.replicheck.solver.Refusals.refuses;
import static org.replicheck.solver.quasispecies.Frequencies.assertRelative;
import static org.replicheck.solver.quasispecies.Frequencies.tabulate;
import static org.replicheck.solver.quasispecies.QuasispeciesModel.crowKimura;
import static org.replicheck.solver.quasispecies.QuasispeciesModel.eigen;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values were bisected with mpmath at 50 digits. */
class ThresholdTest {
    private static final QuasispeciesModel PEAK = crowKimura(Landscape.singlePeak(30, 20, 1));
    private static final QuasispeciesModel LINEAR =
            crowKimura(Landscape.ofClasses(tabulate(31, k -> (30 - k) * Math.log(0.9))));

    @Test
    void theLimitIsTheAverageOverSequences() {
        assertRelative(PEAK.limit(), 1.000000017695129, 1e-15);
        assertRelative(LINEAR.limit(), -1.5804077348673946, 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.6572787694222115", "0.01, 0.6580172591938488", "0.001, 0.6603489734400201"})
    void onASinglePeakTheSlopeDecides(double epsilon, double expected) {
        assertThat(PEAK.threshold(epsilon).orElseThrow()).isBetween(expected, expected * (1 + 2e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.6435846376601833", "0.01, 4.162647680714481"})
    void onALinearLandscapeEitherConditionCanDecide(double epsilon, double expected) {
        assertRelative(LINEAR.threshold(epsilon).orElseThrow(), expected, 3e-9);
    }

    /** The excess over the limit is N·s²/(8μ), to first order. */
    @Test
    void theSearchHasNoFixedWindow() {
        assertRelative(LINEAR.threshold(1e-8).orElseThrow(), 30 * Math.pow(Math.log(0.9), 2) / 8e-8, 1e-6);
    }

    /** With one site and fitnesses ±1 the mean fitness is √(1 + μ²) − μ, and its slope −1 + μ/√(1 + μ²). */
    @Test
    void aThresholdFarBelowTheFirstGuessIsFound() {
        QuasispeciesModel model = crowKimura(Landscape.ofClasses(1, -1));
        assertRelative(model.threshold(0.999).orElseThrow(), (1 - 0.999 * 0.999) / (2 * 0.999), 1e-8);
        assertThat(model.threshold(1.001)).hasValue(0);
    }

    @Test
    void aFlatLandscapeIsStableFromTheStart() {
        assertThat(crowKimura(Landscape.singlePeak(4, 2, 2)).threshold(1e-20)).hasValue(0);
    }

    @Test
    void theEquilibriumCanBeComputedAtASharpThreshold() {
        QuasispeciesModel model = crowKimura(Landscape.singlePeak(1000, 20, 1));
        Quasispecies beyond = model.equilibrium(model.threshold(0.01).orElseThrow());
        assertRelative(beyond.distribution()[500], Binomial.of(1000, 0.5).toArray()[500], 1e-9);
    }

    @Test
    void theEigenThresholdIsWhereBothConditionsStartToHold() {
        QuasispeciesModel model = eigen(Landscape.singlePeak(50, 10, 1));
        double threshold = model.threshold(0.01).orElseThrow();
        assertThat(model.meanFitness(threshold) - model.limit()).isBetween(0.0, 0.01);
        assertThat(model.equilibrium(threshold).slope()).isBetween(-0.01, 0.0);
        assertThat(model.equilibrium(threshold * (1 - 1e-6)).slope()).isLessThan(-0.01);
    }

    /** With one site and fitnesses 3 and 1 the slope at q = 1/2 is −1. */
    @Test
    void theEigenModelMayNeverLevelOff() {
        QuasispeciesModel model = eigen(Landscape.ofClasses(3, 1));
        assertThat(model.threshold(0.99)).isEmpty();
        assertThat(model.threshold(1.01).orElseThrow()).isBetween(0.49, 0.5);
    }

    @Test
    void sequencesHaveTheThresholdOfTheirClasses() {
        Landscape peak = Landscape.singlePeak(7, 20, 1);
        assertRelative(
                crowKimura(peak.onSequences()).threshold(0.01).orElseThrow(),
                crowKimura(peak).threshold(0.01).orElseThrow(),
                2e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY, 1e-10})
    void anEpsilonThatMeansNothingIsRefused(double epsilon) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PEAK.threshold(epsilon))
                .withMessageStartingWith("epsilon is " + epsilon)
                .withMessageContaining(epsilon == 1e-10 ? "rounding hides" : "positive and finite");
    }

    @Test
    void theSmallestEpsilonGoesByTheLargestFitnessOfEitherSign() {
        QuasispeciesModel model = crowKimura(Landscape.ofClasses(0, -1));
        assertThat(model.threshold(1e-11)).isPresent();
        refuses(() -> model.threshold(0.9e-11), "below 1.0E-11");
    }
}
