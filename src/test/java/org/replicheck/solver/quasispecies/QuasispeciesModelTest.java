package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.Refusals.refuses;
import static org.replicheck.solver.quasispecies.Frequencies.assertRelative;
import static org.replicheck.solver.quasispecies.Frequencies.tabulate;
import static org.replicheck.solver.quasispecies.QuasispeciesModel.crowKimura;
import static org.replicheck.solver.quasispecies.QuasispeciesModel.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.replicheck.solver.numerics.ComputationException;

/**
 * The reference values on classes were computed with mpmath at 50 digits, and those on sequences by power iteration in
 * extended precision.
 */
class QuasispeciesModelTest {
    private static final Landscape THREE_SITES = Landscape.ofSequences(10, 3, 3, 2, 3, 2, 2, 1);

    private static void assertMatches(
            QuasispeciesModel model, double rate, double value, double slope, Map<Integer, Double> frequencies) {
        Quasispecies found = model.equilibrium(rate);
        assertRelative(found.meanFitness(), value, 1e-12);
        assertRelative(found.slope(), slope, 1e-10);
        double[] p = found.distribution();
        frequencies.forEach((index, frequency) -> assertRelative(p[index], frequency, 1e-9));
    }

    @Test
    void aNearlyLethalSequenceGivesTheRightAnswerOrNone() {
        Landscape deep = Landscape.ofClasses(2, 1, 1, 1, -1e6);
        assertThat(QuasispeciesModel.crowKimura(deep.onSequences()).meanFitness(0.01))
                .isCloseTo(QuasispeciesModel.crowKimura(deep).meanFitness(0.01), within(1e-9));
        Landscape tooDeep = Landscape.ofClasses(2, 1, 1, 1, -1e15).onSequences();
        assertThatThrownBy(() -> QuasispeciesModel.crowKimura(tooDeep).meanFitness(0.01))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("above -1999998");
    }

    @Test
    void crowKimuraOnARuggedLandscapeOfClasses() {
        QuasispeciesModel model = crowKimura(Landscape.ofClasses(1, 4, -2, 3));
        assertMatches(
                model,
                0.5,
                2.89195930586876,
                -1.5251117144336077,
                Map.of(0, 0.10684599152111399, 1, 0.7248345104696344, 3, 0.04448285369752224));
        assertRelative(model.curvature(0.5), 2.2643466052364833, 1e-6);
    }

    @Test
    void crowKimuraJustBelowTheThreshold() {
        QuasispeciesModel model = crowKimura(Landscape.singlePeak(30, 20, 1));
        assertMatches(
                model,
                0.633,
                1.6654118228403252,
                -27.84434696862416,
                Map.of(0, 0.035021674886332906, 15, 0.06339546279605295, 30, 1.3647922910250085e-10));
        assertRelative(model.curvature(0.633), 4.057548723169682, 1e-6);
    }

    @Test
    void crowKimuraWhereADenseSolverFails() {
        QuasispeciesModel model = crowKimura(Landscape.ofClasses(tabulate(1001, k -> -k / 10.0)));
        assertMatches(
                model,
                0.3,
                -45.86187348508901,
                -13.606076167856267,
                Map.of(0, 3.185830395165878e-267, 400, 2.391076371118663e-05, 459, 0.02530278997620704));
        assertRelative(model.curvature(0.3), 88.86431746235529, 1e-6);
    }

    @Test
    void crowKimuraWithTenThousandSites() {
        QuasispeciesModel model = crowKimura(Landscape.singlePeak(10_000, 20, 1));
        assertMatches(
                model,
                0.001,
                10.000526330367558,
                -9998.947310105486,
                Map.of(0, 0.4737119121246083, 10, 0.000770344025913793, 100, 4.415425247583008e-29));
        assertRelative(model.curvature(0.001), 1052.806545032276, 1e-6);
    }

    @Test
    void crowKimuraOnRuggedSequences() {
        QuasispeciesModel model =
                crowKimura(Landscape.ofSequences(tabulate(1024, i -> (37 * i * i + 11 * i + 5) % 1031 / 256.0)));
        assertMatches(
                model,
                0.15,
                3.017992924123834,
                -4.796230030532291,
                Map.of(0, 5.6970535672608415e-05, 762, 0.030522635031793536, 1023, 0.0004991681397255544));
        assertRelative(model.equilibrium(0.15).classDistribution()[6], 0.2685150919511915, 1e-10);
        assertRelative(model.curvature(0.15), 20.377004884790153, 1e-6);
    }

    @Test
    void eigenOnSequencesWithMostSitesFlipping() {
        assertMatches(
                eigen(THREE_SITES),
                0.9,
                2.770431647339504,
                0.3973326200901758,
                Map.of(0, 0.09810863749661296, 1, 0.08991493167771865, 7, 0.2841822476665554));
        assertRelative(eigen(THREE_SITES).curvature(0.9), 24.993313716262332, 1e-6);
    }

    @Test
    void eigenOnClassesNearTheThreshold() {
        QuasispeciesModel model = eigen(Landscape.singlePeak(100, 10, 1));
        assertMatches(
                model,
                0.02,
                1.3325252880040264,
                -135.30568989683104,
                Map.of(0, 0.03694725422266959, 10, 0.04057728157893849, 50, 9.977358322553272e-07));
        assertRelative(model.curvature(0.02), 13639.643609960114, 1e-6);
    }

    @Test
    void eigenWithTenThousandSites() {
        assertMatches(
                eigen(Landscape.singlePeak(10_000, 5, 1)),
                0.0001,
                1.8393512288811318,
                -18394.431699880304,
                Map.of(0, 0.20983780722028295, 10, 0.004465708422279064, 50, 2.2574260415840573e-11));
    }

    /** Independent sites: the eigenvalues of the single sites add, and their distributions multiply. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.01, 1, 1e6})
    void anAdditiveLandscapeHasAClosedForm(double mu) {
        double[] cost = tabulate(9, site -> 0.3 + site * 0.4);
        double[] odds = tabulate(9, site -> mu / (Math.hypot(mu, cost[site] / 2) + cost[site] / 2));
        Quasispecies found = crowKimura(Landscape.ofSequences(tabulate(
                        512,
                        i -> -Arrays.stream(tabulate(9, site -> (i >> site & 1) * cost[site]))
                                .sum())))
                .equilibrium(mu);
        double load = Vectors.sum(tabulate(9, site -> cost[site] * odds[site] / (1 + odds[site])));
        assertRelative(found.meanFitness(), -load, 1e-12);
        assertRelative(found.distribution(), Vectors.toFrequencies(productOverOnes(odds)), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.01, 0.5, 0.8})
    void aMultiplicativeLandscapeHasAClosedForm(double q) {
        double[] w = tabulate(9, site -> 0.1 + site * 0.09);
        double[] value = tabulate(9, site -> siteEigenvalue(w[site], q));
        double[] odds = tabulate(9, site -> q / (value[site] - (1 - q) * w[site]));
        Quasispecies found = eigen(Landscape.ofSequences(productOverOnes(w))).equilibrium(q);
        assertRelative(found.meanFitness(), productOverOnes(value)[511], 1e-13);
        assertRelative(found.distribution(), Vectors.toFrequencies(productOverOnes(odds)), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.02, 0.5, 0.7})
    void aMultiplicativeLandscapeOfClassesIsBinomial(double q) {
        double value = siteEigenvalue(0.9, q);
        double odds = q / (value - (1 - q) * 0.9);
        Quasispecies found =
                eigen(Landscape.ofClasses(tabulate(201, k -> Math.pow(0.9, k)))).equilibrium(q);
        assertRelative(found.meanFitness(), Math.pow(value, 200), 1e-12);
        assertRelative(found.distribution(), Binomial.of(200, odds / (1 + odds)).toArray(), 1e-9);
    }

    private static double siteEigenvalue(double w, double q) {
        return (1 - q) * (1 + w) / 2 + Math.hypot((1 - q) * (1 - w) / 2, q * Math.sqrt(w));
    }

    private static double[] productOverOnes(double[] factors) {
        return tabulate(
                1 << factors.length,
                i -> IntStream.range(0, factors.length)
                        .mapToDouble(site -> (i >> site & 1) == 1 ? factors[site] : 1)
                        .reduce(1, (a, b) -> a * b));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-9, 3, 1e9, 1e40})
    void extremeRatesLoseNoDigits(double mu) {
        double root = Math.hypot(mu, 0.5);
        double odds = mu / (root + 0.5);
        Quasispecies found =
                crowKimura(Landscape.ofClasses(tabulate(51, k -> -k))).equilibrium(mu);
        assertRelative(found.meanFitness(), -50 * odds / (1 + odds), 1e-13);
        assertRelative(found.slope(), -50 * 0.25 / (root * (root + mu)), 1e-11);
        assertRelative(found.distribution(), Binomial.of(50, odds / (1 + odds)).toArray(), 1e-11);
    }

    @Provide
    Arbitrary<Landscape> ruggedClasses() {
        return Arbitraries.integers()
                .between(0, 40)
                .list()
                .uniqueElements()
                .ofMinSize(2)
                .ofMaxSize(8)
                .map(values -> Landscape.ofClasses(tabulate(values.size(), values::get)));
    }

    @Property(seed = "4", tries = 100)
    void classesAgreeWithSequences(
            @ForAll("ruggedClasses") Landscape classes, @ForAll @IntRange(min = 5, max = 95) int percent) {
        assertAgree(crowKimura(classes), crowKimura(classes.onSequences()), percent / 5.0);
        assertAgree(eigen(classes), eigen(classes.onSequences()), percent / 100.0);
    }

    private static void assertAgree(QuasispeciesModel classes, QuasispeciesModel sequences, double rate) {
        Quasispecies few = classes.equilibrium(rate);
        Quasispecies many = sequences.equilibrium(rate);
        assertRelative(few.meanFitness(), many.meanFitness(), 1e-13);
        assertThat(few.slope()).isCloseTo(many.slope(), within(1e-9));
        assertRelative(few.classDistribution(), many.classDistribution(), 1e-9);
        assertRelative(classes.limit(), sequences.limit(), 1e-14);
    }

    @Test
    void halfAMillionSequencesAgreeWithTheirClasses() {
        Landscape peak = Landscape.singlePeak(19, 10, 1);
        assertRelative(eigen(peak.onSequences()).meanFitness(0.1), eigen(peak).meanFitness(0.1), 1e-13);
    }

    @Test
    void aFlatLandscapeIsBinomial() {
        Landscape flat = Landscape.singlePeak(3000, 7, 7);
        Quasispecies found = crowKimura(flat).equilibrium(0.2);
        assertRelative(found.meanFitness(), 7, 1e-15);
        assertThat(found.slope()).isZero();
        assertRelative(found.distribution(), Binomial.of(3000, 0.5).toArray(), 1e-12);
        assertThat(crowKimura(flat).curvature(0.2)).isZero();
    }

    @Test
    void withoutMutationTheFittestTakesOver() {
        Landscape landscape = Landscape.ofClasses(1, 4, 2, 3);
        Quasispecies found = crowKimura(landscape).equilibrium(0);
        assertThat(found.distribution()).containsExactly(0, 1, 0, 0);
        assertThat(found.meanFitness()).isEqualTo(4);
        assertThat(found.slope()).isEqualTo(-3);
        assertThat(eigen(landscape).equilibrium(0).slope()).isEqualTo(-12);
        // Second-order perturbation: 2·(3/(4 − 1) + 4/(4 − 2)).
        assertRelative(crowKimura(landscape).curvature(0), 6, 1e-6);
    }

    @Test
    void withoutMutationATieHasNoSingleEquilibrium() {
        QuasispeciesModel model = crowKimura(Landscape.ofSequences(1, 4, 4, 3));
        assertThat(model.meanFitness(0)).isEqualTo(4);
        refuses(() -> model.equilibrium(0), "sequence 01 shares the highest fitness");
    }

    @Test
    void whenEverySiteFlipsTheBestComplementaryPairAlternates() {
        double master = 1 / (1 + Math.sqrt(10));
        for (Landscape landscape : List.of(THREE_SITES, Landscape.ofClasses(10, 3, 2, 1))) {
            Quasispecies found = eigen(landscape).equilibrium(1);
            assertRelative(found.meanFitness(), Math.sqrt(10), 1e-14);
            assertRelative(found.slope(), 3 * Math.sqrt(10), 1e-12);
            assertRelative(found.classDistribution(), new double[] {master, 0, 0, 1 - master}, 1e-13);
        }
    }

    @Test
    void lethalMutantsAreStillBorn() {
        Landscape lethal = Landscape.singlePeak(5, 2, 0);
        for (Landscape landscape : List.of(lethal, lethal.onSequences())) {
            Quasispecies found = eigen(landscape).equilibrium(0.1);
            assertRelative(found.meanFitness(), 2 * Math.pow(0.9, 5), 1e-14);
            assertRelative(found.classDistribution(), Binomial.of(5, 0.1).toArray(), 1e-13);
            assertThatThrownBy(() -> eigen(landscape).equilibrium(1))
                    .isInstanceOf(ComputationException.class)
                    .hasMessageContaining("dies out");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-9, Double.NaN, Double.POSITIVE_INFINITY})
    void impossibleRatesAreRefused(double rate) {
        refuses(() -> crowKimura(THREE_SITES).equilibrium(rate), "the mutation rate is " + rate);
        refuses(() -> eigen(THREE_SITES).meanFitness(rate), "the mutation probability is " + rate);
    }

    @Test
    void theEigenModelRefusesWhatItCannotMeanOrAfford() {
        assertThatIllegalArgumentException().isThrownBy(() -> eigen(THREE_SITES).equilibrium(1.001));
        refuses(() -> eigen(Landscape.ofClasses(1, -1)), "class 1 is -1.0");
        refuses(() -> eigen(Landscape.ofClasses(0, 0)), "every fitness is 0");
        refuses(() -> eigen(Landscape.singlePeak(20_001, 2, 1)), "at most 20000");
        assertThatThrownBy(() -> eigen(Landscape.singlePeak(20_000, 2, 1)).meanFitness(0.3))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("too large");
    }
}
