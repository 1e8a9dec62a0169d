package org.replicheck.book.chapter1;

import static org.replicheck.book.chapter1.SequenceSpace.binomialLaw;
import static org.replicheck.book.chapter1.SequenceSpace.classProblem;
import static org.replicheck.book.chapter1.SequenceSpace.crowKimura;
import static org.replicheck.book.chapter1.SequenceSpace.totalVariation;
import static org.replicheck.harness.Conclusions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Control;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.Tolerance;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.quasispecies.Landscape;
import org.replicheck.solver.quasispecies.Quasispecies;
import org.replicheck.solver.quasispecies.QuasispeciesModel;

/** Section 1.8: the critical rate of Definition 1.8.1, computed, against what the book says of it. */
class EpsilonStabilisationChecks {
    private static final String EARLY = "1.8-early-stabilisation";
    private static final String OVERESTIMATE = "1.8-guaranteed-overestimate";
    private static final String BETWEEN = "1.8-value-between-limits";
    private static final String AGREEMENT = "1.8-example-agreement";
    private static final String CAN_FAIL = "1.8-finite-stabilisation-can-fail";
    private static final String FORMULAS_FAIL = "1.8-formulas-can-fail";
    private static final String LINEAR_EXAMPLE = "1.8-linear-landscape-order";
    private static final String LINEAR_FIGURE = "1.8-linear-landscape-figure";
    private static final String CHARACTERISED = "1.8-summary-threshold-characterised";

    /** The landscape of Figure 1.12. */
    private static final Landscape PEAK = Landscape.singlePeak(30, 20, 1);

    /** The landscape of Figure 1.13. */
    private static final Landscape LINEAR = landscape(30, i -> (30 - i) * StrictMath.log(0.9));

    private static final List<Double> EPSILONS = List.of(0.1, 0.01, 0.001);

    /** What we take "close" to mean: about what the eye resolves on a plot. */
    private static final double CLOSE = 0.05;

    private static Landscape landscape(int n, IntToDoubleFunction fitness) {
        return Landscape.ofClasses(
                IntStream.rangeClosed(0, n).mapToDouble(fitness).toArray());
    }

    private static double threshold(Landscape landscape, double epsilon) {
        return QuasispeciesModel.crowKimura(landscape).threshold(epsilon).orElseThrow();
    }

    /** m₀ ≥ … ≥ m_N, not all equal. */
    @Provide
    Arbitrary<ExactVector> orderedLandscapes() {
        return SequenceSpace.fallingLandscapes(8)
                .map(m -> m.with(m.size() - 1, m.min().minus(1)));
    }

    @Provide
    Arbitrary<ExactVector> landscapes() {
        return SequenceSpace.landscapes(8);
    }

    @Provide
    Arbitrary<Double> epsilons() {
        return Arbitraries.of(EPSILONS);
    }

    @Test
    @AsPrinted(EARLY)
    void onASinglePeakTheEigenvalueSettlesAtASmallRate(Evidence evidence) {
        Evidence.Rows rows = evidence.table("Critical rate for ε = 0.001", "model", "N", "peak", "rate");
        for (int n : List.of(50, 100)) {
            double q = QuasispeciesModel.eigen(Landscape.singlePeak(n, 10, 1))
                    .threshold(0.001)
                    .orElseThrow();
            rows.row("Eigen", n, 10, q);
            assertThat(q).isLessThan(0.05);
        }
        double mu = threshold(PEAK, 0.001);
        rows.row("Crow–Kimura", 30, 20, mu);
        assertThat(mu).isLessThan(1);
    }

    /**
     * The ratios (Ap)ₖ/pₖ, in exact arithmetic. For any positive p the leading eigenvalue lies between the least and
     * the greatest of them (Collatz and Wielandt), so the solver that proposes p need not be trusted.
     */
    private static ExactVector ratiosAroundEigenvalue(Landscape landscape, Rational mu) {
        ExactVector p = ExactVector.exactly(QuasispeciesModel.crowKimura(landscape)
                .equilibrium(mu.doubleValue())
                .distribution());
        if (!p.isPositive()) {
            throw new IllegalStateException("the bounds need a positive vector");
        }
        return classProblem(ExactVector.exactly(landscape.fitness()), mu)
                .times(p)
                .timesEach(p.map(Rational::reciprocal));
    }

    /** If one constant is within ε of the eigenvalue at μ and at 1, the two differ by less than 2ε. */
    private static void assertPeakHasStabilisedAt(Rational mu, Rational epsilon, Evidence evidence) {
        Rational thousand = Rational.of(1000);
        Rational here = ratiosAroundEigenvalue(PEAK, mu).min().times(thousand);
        Rational later = ratiosAroundEigenvalue(PEAK, Rational.ONE).max().times(thousand);
        Rational lower = Rational.of(here.numerator().divide(here.denominator()), BigInteger.valueOf(1000));
        Rational upper = Rational.of(
                later.numerator().divide(later.denominator()).add(BigInteger.ONE), BigInteger.valueOf(1000));
        evidence.show("landscape", "N = 30, m₀ = 20, and mₖ = 1 for k ≥ 1")
                .show("ε", epsilon)
                .show("μ", mu);
        evidence.show("m̄(μ) is at least", lower).show("m̄(1) is at most", upper);
        assertThat(lower.minus(upper)).isLessThan(epsilon.times(2));
    }

    @Test
    @AsPrinted(OVERESTIMATE)
    void thePrintedExampleHasStabilisedJustBeyondItsEstimate(Evidence evidence) {
        Rational mu = Rational.parse("0.634");
        evidence.given("μ exceeds (1.51)", mu.doubleValue() > Levels.of(PEAK).printedEstimate(30));
        assertPeakHasStabilisedAt(mu, Rational.parse("0.01"), evidence);
    }

    @Test
    @AsPrinted(OVERESTIMATE)
    void itHasStabilisedJustBeyondTheRootOfTheParabola(Evidence evidence) {
        Rational mu = Rational.parse("0.656");
        evidence.given("μ exceeds the root", mu.doubleValue() > Levels.of(PEAK).printedRoot(30));
        assertPeakHasStabilisedAt(mu, Rational.parse("0.01"), evidence);
    }

    @Test
    @AsPrinted(OVERESTIMATE)
    void theEstimateIsAnUpperBoundForSomeLengthOrEpsilon(Evidence evidence) {
        Evidence.Rows rows = evidence.table(
                "Peak 20 over a background of 1", "N", "ε", "(1.51)", "root of the parabola", "computed");
        double leastRatio = Double.POSITIVE_INFINITY;
        for (int n : List.of(10, 30, 100, 1000)) {
            Landscape peak = Landscape.singlePeak(n, 20, 1);
            Levels levels = Levels.of(peak);
            for (double epsilon : List.of(1.0, 0.01, 1e-4)) {
                double threshold = threshold(peak, epsilon);
                rows.row(n, epsilon, levels.printedEstimate(n), levels.printedRoot(n), threshold);
                leastRatio = Math.min(leastRatio, threshold / levels.printedEstimate(n));
            }
        }
        Quasispecies justBeyond = QuasispeciesModel.crowKimura(PEAK).equilibrium(0.634);
        evidence.show("m̄′(0.634) for N = 30", justBeyond.slope());
        evidence.show("least ratio of the computed rate to (1.51)", leastRatio);
        assertThat(leastRatio).isLessThanOrEqualTo(1);
    }

    @Property
    @Corrected(OVERESTIMATE)
    void nothingStabilisesBeforeTheTangentComesWithinTwoEpsilonOfTheLimit(@ForAll("orderedLandscapes") ExactVector m) {
        QuasispeciesModel model = crowKimura(m);
        double epsilon = 0.001;
        double bound = (m.get(0).doubleValue() - model.limit() - 2 * epsilon) / (m.size() - 1);
        assertThat(model.meanFitness(bound) - model.limit()).isGreaterThan(2 * epsilon);
    }

    @Property(tries = 100)
    @AsPrinted(BETWEEN)
    void theEigenvalueAtTheCriticalRateLiesBetweenItsEnds(@ForAll("orderedLandscapes") ExactVector m) {
        QuasispeciesModel model = crowKimura(m);
        assertThat(model.meanFitness(model.threshold(0.001).orElseThrow()))
                .isStrictlyBetween(
                        binomialLaw(m.size() - 1).dot(m).doubleValue(), m.get(0).doubleValue());
    }

    @Test
    @AsPrinted(AGREEMENT)
    void theExampleStabilisesCloseToItsEstimate(Evidence evidence) {
        for (double epsilon : EPSILONS) {
            double threshold = threshold(PEAK, epsilon);
            evidence.compare("critical rate for ε = " + epsilon, 0.633, threshold);
            Tolerance.relative(CLOSE).assertClose("critical rate", threshold, 0.633);
        }
        QuasispeciesModel model = QuasispeciesModel.crowKimura(PEAK);
        double[] binomial = binomialLaw(30).toDoubles();
        DoubleUnaryOperator memory = mu -> totalVariation(model.equilibrium(mu).distribution(), binomial);
        Evidence.Rows rows = evidence.table("Around the threshold", "μ", "m̄", "distance from the binomial law");
        List.of(0.5, 0.6, 0.633, 0.65, 0.66, 0.7)
                .forEach(mu -> rows.row(mu, model.meanFitness(mu), memory.applyAsDouble(mu)));
        assertThat(memory.applyAsDouble(0.633 * (1 - CLOSE))).isGreaterThan(0.5);
        assertThat(memory.applyAsDouble(0.633 * (1 + CLOSE))).isLessThan(0.001);
    }

    @Test
    @AsPrinted(CAN_FAIL)
    void theLinearLandscapeLacksACriticalRateForSomeEpsilon(Evidence evidence) {
        QuasispeciesModel model = QuasispeciesModel.crowKimura(LINEAR);
        evidence.show("landscape", "mᵢ = (30 − i)·ln 0.9");
        List<Double> unmet = new ArrayList<>();
        for (double epsilon : EPSILONS) {
            model.threshold(epsilon)
                    .ifPresentOrElse(
                            mu -> evidence.show("critical rate for ε = " + epsilon, mu)
                                    .given(
                                            "the closed form confirms it for ε = " + epsilon,
                                            linearLandscapeIsWithin(epsilon, mu)),
                            () -> unmet.add(epsilon));
        }
        assertThat(unmet).isNotEmpty();
    }

    /** With r = √(μ² + a²), m̄ − m* is 30a²/(r + μ) and −m̄′ is that over r. Both fall as μ grows. */
    private static boolean linearLandscapeIsWithin(double epsilon, double mu) {
        double a = -StrictMath.log(0.9) / 2;
        double r = StrictMath.hypot(mu, a);
        double excess = 30 * a * a / (r + mu);
        return excess < epsilon && excess / r < epsilon;
    }

    @Property
    @Corrected(CAN_FAIL)
    void everyLandscapeStabilisesBeforeAnExplicitRate(
            @ForAll("landscapes") ExactVector m, @ForAll("epsilons") double epsilon) {
        ExactVector law = binomialLaw(m.size() - 1);
        Rational limit = law.dot(m);
        double range = m.max().minus(limit).doubleValue();
        double variance = m.map(fitness -> fitness.minus(limit).pow(2)).dot(law).doubleValue();
        assertThat(crowKimura(m).threshold(epsilon).orElseThrow())
                .isLessThanOrEqualTo(Math.max(range / 2 + variance / (2 * epsilon), range / epsilon));
    }

    private static double printedSecondEstimate(Levels c, int n) {
        return (c.m0() - c.m1()) / n;
    }

    private static boolean isClose(double estimate, double threshold) {
        return Math.abs(estimate - threshold) <= CLOSE * threshold;
    }

    /** Adds a row for each ε, and says whether both formulas miss in all of them. */
    private static boolean bothMiss(String name, Landscape landscape, Evidence.Rows rows) {
        int n = landscape.length();
        Levels c = Levels.of(landscape);
        Object root = Double.isNaN(c.printedRoot(n)) ? "none" : c.printedRoot(n);
        boolean missed = true;
        for (double epsilon : EPSILONS) {
            double threshold = threshold(landscape, epsilon);
            double first = c.printedEstimate(n);
            double second = printedSecondEstimate(c, n);
            boolean firstFits = isClose(first, threshold);
            boolean secondFits = isClose(second, threshold);
            String fitting = firstFits ? (secondFits ? "both" : "first") : (secondFits ? "second" : "neither");
            rows.row(name, n, epsilon, first, second, fitting, (c.m0() - c.limit()) / n, root, threshold);
            missed &= !firstFits && !secondFits;
        }
        return missed;
    }

    private static Evidence.Rows estimates(Evidence evidence) {
        return evidence.table(
                "Estimates of the critical rate",
                "landscape",
                "N",
                "ε",
                "(m₀ − 1)/N",
                "(m₀ − m₁)/N",
                "within 5%",
                "(m₀ − m*)/N",
                "root of the parabola",
                "computed");
    }

    @Test
    @AsPrinted(FORMULAS_FAIL)
    void bothFormulasMissOnSomeOrderedLandscape(Evidence evidence) {
        Evidence.Rows rows = estimates(evidence);
        List<Boolean> missed = new ArrayList<>();
        for (int n : List.of(10, 30, 100, 300)) {
            missed.add(bothMiss("peak 20 over 1", Landscape.singlePeak(n, 20, 1), rows));
            missed.add(bothMiss("peak 20 over 10", Landscape.singlePeak(n, 20, 10), rows));
            missed.add(bothMiss("20, 15, 10, 5, then 1", landscape(n, k -> Math.max(1, 20 - 5 * k)), rows));
            missed.add(bothMiss("linear from 20 to 1", landscape(n, k -> 20 - 19.0 * k / n), rows));
        }
        // The formulas are meant for long sequences, so only the last four landscapes count.
        assertThat(missed.subList(missed.size() - 4, missed.size())).contains(true);
    }

    @Test
    @Control(FORMULAS_FAIL)
    void bothFormulasMissOnASinglePeak(Evidence evidence) {
        assertThat(bothMiss("peak 20 over 1", PEAK, estimates(evidence))).isTrue();
    }

    @Test
    @AsPrinted(LINEAR_EXAMPLE)
    void bothFormulasMissOnTheLinearLandscapeInEitherOrder(Evidence evidence) {
        Evidence.Rows rows = estimates(evidence);
        assertThat(bothMiss("(30 − i)·ln 0.9", LINEAR, rows)).isTrue();
        assertThat(bothMiss("i·ln 0.9", landscape(30, i -> i * StrictMath.log(0.9)), rows))
                .isTrue();
    }

    @Test
    @AsPrinted(LINEAR_FIGURE)
    void theLinearLandscapeIsStillMovingThroughoutThePlot(Evidence evidence) {
        QuasispeciesModel model = QuasispeciesModel.crowKimura(LINEAR);
        double[] binomial = binomialLaw(30).toDoubles();
        double half = -StrictMath.log(0.9) / 2;
        Evidence.Rows rows = evidence.show("m*", model.limit())
                .table("The curve", "μ", "m̄", "m̄′", "distance from the binomial law");
        for (int k = 0; k <= 10; k++) {
            double mu = 0.03 * k;
            Quasispecies at = model.equilibrium(mu);
            rows.row(mu, at.meanFitness(), at.slope(), totalVariation(at.distribution(), binomial));
            Tolerance.absolute(1e-13)
                    .assertClose(
                            "m̄ against its closed form",
                            at.meanFitness(),
                            30 * (StrictMath.hypot(mu, half) - mu - half));
            assertThat(at.slope()).isLessThan(-0.1);
            assertThat(totalVariation(at.distribution(), binomial)).isGreaterThan(0.1);
        }
    }

    @Test
    @AsPrinted(CHARACTERISED)
    void aFlatLandscapeThatStabilisesShowsATransition(Evidence evidence) {
        ExactVector m = ExactVector.of(1, 1, 1);
        ExactVector p = binomialLaw(2);
        List<Rational> rates = List.of(Rational.of(1, 1000), Rational.ONE, Rational.of(1000));
        evidence.given(
                "the landscape is ε-stabilising", crowKimura(m).threshold(1e-9).isPresent());
        evidence.show("m", m).show("binomial law", p).show("rates", rates);
        // Both sides are linear in μ, so an equilibrium at two rates is the equilibrium at all.
        assertThat(rates).anyMatch(mu -> !classProblem(m, mu).times(p).equals(p.times(m.dot(p))));
    }

    @Test
    @Corrected(CHARACTERISED)
    void onlyASharpThresholdStaysPutAsEpsilonShrinks(Evidence evidence) {
        double peak = threshold(PEAK, 0.001) / threshold(PEAK, 0.01);
        double linear = threshold(LINEAR, 0.001) / threshold(LINEAR, 0.01);
        evidence.show("growth of the critical rate from ε = 0.01 to 0.001, Figure 1.12", peak)
                .show("the same, Figure 1.13", linear);
        assertThat(100 * (peak - 1)).isBetween(0.35, 0.45);
        assertThat(linear).isBetween(9.95, 10.05);
    }
}
