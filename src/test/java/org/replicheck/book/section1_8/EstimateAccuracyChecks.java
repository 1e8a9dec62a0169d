package org.replicheck.book.section1_8;

import static org.replicheck.book.cases.quasispecies.CriticalRates.EPSILONS;
import static org.replicheck.book.cases.quasispecies.CriticalRates.LINEAR;
import static org.replicheck.book.cases.quasispecies.CriticalRates.PEAK;
import static org.replicheck.book.cases.quasispecies.CriticalRates.landscape;
import static org.replicheck.book.cases.quasispecies.CriticalRates.threshold;
import static org.replicheck.book.cases.quasispecies.SequenceSpace.binomialLaw;
import static org.replicheck.book.cases.quasispecies.SequenceSpace.classProblem;
import static org.replicheck.book.cases.quasispecies.SequenceSpace.crowKimura;
import static org.replicheck.book.cases.quasispecies.SequenceSpace.totalVariation;
import static org.replicheck.harness.Conclusions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.replicheck.book.cases.Games;
import org.replicheck.book.cases.quasispecies.Levels;
import org.replicheck.book.cases.quasispecies.SequenceSpace;
import org.replicheck.book.oracles.quasispecies.ClassChain;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Control;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.ForAllSizes;
import org.replicheck.harness.Tolerance;
import org.replicheck.proof.Fact;
import org.replicheck.proof.Real;
import org.replicheck.proof.Statement;
import org.replicheck.proof.Step;
import org.replicheck.proof.Vec;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.quasispecies.Landscape;
import org.replicheck.solver.quasispecies.Quasispecies;
import org.replicheck.solver.quasispecies.QuasispeciesModel;

/** Section 1.8: the estimates of the critical rate against the computed one. */
class EstimateAccuracyChecks {
    private static final String OVERESTIMATE = "1.8-guaranteed-overestimate";
    private static final String AGREEMENT = "1.8-example-agreement";
    private static final String FORMULAS_FAIL = "1.8-formulas-can-fail";
    private static final String LINEAR_EXAMPLE = "1.8-linear-landscape-order";

    /** What we take "close" to mean: about what the eye resolves on a plot. */
    private static final double CLOSE = 0.05;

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

    @ForAllSizes
    @Corrected(OVERESTIMATE)
    void zeroIsASimpleLeadingEigenvalueOfMutation(Statement let) {
        ClassChain.of(let).mixesToTheBinomialLaw();
    }

    /** The constant of Definition 1.8.1 is c. */
    @ForAllSizes
    @Corrected(OVERESTIMATE)
    void aRateAtWhichTheCurveHasSettledExceedsTheBound(Statement let) {
        ClassChain chain = ClassChain.of(let);
        Real mu = let.positive("\\mu");
        Real value = let.real("\\bar m");
        Real limit = let.real("\\bar m^*");
        Real constant = let.real("c");
        Real epsilon = let.positive("\\varepsilon");
        Real m0 = chain.m().get(0);
        Vec p = chain.equilibrium(mu, value);
        Step numbers = let.have(chain.k().get(1).is(1).and(chain.k().get(-1).is(chain.length())));
        Step first = let.have(chain.problem(mu).times(p).get(0).is(value.times(p.get(0))));
        Step tangent =
                let.then(value.atLeast(m0.minus(chain.length().times(mu)))).using(numbers, first);
        Fact settled = value.minus(constant)
                .abs()
                .below(epsilon)
                .and(limit.minus(constant).abs().atMost(epsilon));
        let.then(settled.implies(
                        mu.above(m0.minus(limit).minus(epsilon.times(2)).over(chain.length()))))
                .using(tangent);
    }

    @Property
    @Corrected(OVERESTIMATE)
    void nothingStabilisesBeforeTheTangentComesWithinTwoEpsilonOfTheLimit(
            @ForAll("orderedLandscapes") ExactVector m, @ForAll("sharesOfTheDrop") Rational share) {
        int n = m.size() - 1;
        double limit = binomialLaw(n).dot(m).doubleValue();
        double drop = m.get(0).doubleValue() - limit;
        double epsilon = share.doubleValue() * drop / 2;
        double bound = (drop - 2 * epsilon) / n;
        assertThat(crowKimura(m).meanFitness(bound) - limit).isGreaterThan(2 * epsilon);
    }

    @Test
    @Corrected(OVERESTIMATE)
    void evenOnThePeakTheCriticalRateRunsAwayAsEpsilonShrinks(Evidence evidence) {
        Evidence.Rows rows = evidence.table("The example of Figure 1.12", "ε", "critical rate");
        List.of(1e-2, 1e-4, 1e-6, 1e-8, 1e-9).forEach(epsilon -> rows.row(epsilon, threshold(PEAK, epsilon)));
        assertThat(threshold(PEAK, 1e-9)).isGreaterThan(10 * Levels.of(PEAK).printedEstimate(30));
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

    private static double printedSecondEstimate(Levels c, int n) {
        return (c.m0() - c.m1()) / n;
    }

    private static boolean isClose(double estimate, double threshold) {
        return Math.abs(estimate - threshold) <= CLOSE * threshold;
    }

    /** Adds a row for each ε, and gathers which formulas fit in them: both, first, second or neither. */
    private static Set<String> fits(String name, Landscape landscape, Evidence.Rows rows) {
        int n = landscape.length();
        Levels c = Levels.of(landscape);
        Object root = Double.isNaN(c.printedRoot(n)) ? "none" : c.printedRoot(n);
        Set<String> found = new TreeSet<>();
        for (double epsilon : EPSILONS) {
            double threshold = threshold(landscape, epsilon);
            double first = c.printedEstimate(n);
            double second = printedSecondEstimate(c, n);
            boolean firstFits = isClose(first, threshold);
            boolean secondFits = isClose(second, threshold);
            String fitting = firstFits ? (secondFits ? "both" : "first") : (secondFits ? "second" : "neither");
            rows.row(name, n, epsilon, first, second, fitting, (c.m0() - c.limit()) / n, root, threshold);
            found.add(fitting);
        }
        return found;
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
        for (int n : List.of(10, 30, 100, 300)) {
            Set<String> overOne = fits("peak 20 over 1", Landscape.singlePeak(n, 20, 1), rows);
            Set<String> overTen = fits("peak 20 over 10", Landscape.singlePeak(n, 20, 10), rows);
            Set<String> spread = fits("20, 15, 10, 5, then 1", landscape(n, k -> Math.max(1, 20 - 5 * k)), rows);
            Set<String> linear = fits("linear from 20 to 1", landscape(n, k -> 20 - 19.0 * k / n), rows);
            // A miss proves little unless each formula also fits somewhere, and both are meant for long sequences.
            if (n >= 100) {
                evidence.given(
                        "for N = " + n + " both fit the first peak, and each alone fits one of the others",
                        List.of(overOne, overTen, spread)
                                .equals(List.of(Set.of("both"), Set.of("second"), Set.of("first"))));
            }
            assertThat(linear).containsExactly("neither");
        }
    }

    @Test
    @Control(FORMULAS_FAIL)
    void bothFormulasMissOnASinglePeak(Evidence evidence) {
        assertThat(fits("peak 20 over 1", PEAK, estimates(evidence))).containsExactly("neither");
    }

    private static void assertFalls(Landscape landscape) {
        double[] m = landscape.fitness();
        for (int i = 1; i < m.length; i++) {
            assertThat(m[i])
                    .withFailMessage("class %d is fitter than class %d", i, i - 1)
                    .isLessThanOrEqualTo(m[i - 1]);
        }
    }

    @Test
    @AsPrinted(LINEAR_EXAMPLE)
    void theLinearLandscapeHasTheOrderThatTheFormulasAssume(Evidence evidence) {
        evidence.show("m₀", LINEAR.fitness()[0]).show("m₃₀", LINEAR.fitness()[30]);
        assertThat(fits("(30 − i)·ln 0.9", LINEAR, estimates(evidence))).containsExactly("neither");
        assertFalls(LINEAR);
    }

    @Test
    @Corrected(LINEAR_EXAMPLE)
    void numberedFromTheOtherEndItFallsAndStillDefeatsBothFormulas(Evidence evidence) {
        Landscape falling = landscape(30, i -> i * StrictMath.log(0.9));
        assertFalls(falling);
        assertThat(fits("i·ln 0.9", falling, estimates(evidence))).containsExactly("neither");
        for (double mu : List.of(0.01, 0.1, 0.3, 10.0)) {
            Tolerance.absolute(1e-12)
                    .assertClose(
                            "m̄ in the two orders",
                            QuasispeciesModel.crowKimura(falling).meanFitness(mu),
                            QuasispeciesModel.crowKimura(LINEAR).meanFitness(mu));
        }
    }

    /** 2ε as a share of m₀ − m*. The lower bound is tightest near 1, where the curve has hardly left its tangent. */
    @Provide
    Arbitrary<Rational> sharesOfTheDrop() {
        return Games.numbers("0.001 0.1 0.5 0.9 0.99");
    }

    @Provide
    Arbitrary<ExactVector> orderedLandscapes() {
        return SequenceSpace.fallingLandscapes(8);
    }
}
