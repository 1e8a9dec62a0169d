package org.replicheck.book.section1_5;

import static org.replicheck.book.oracles.Doubles.dot;
import static org.replicheck.book.oracles.Doubles.normalised;
import static org.replicheck.book.oracles.Doubles.scaled;
import static org.replicheck.book.oracles.Doubles.times;
import static org.replicheck.book.oracles.Matrices.flat;
import static org.replicheck.book.oracles.Matrices.isIrreducible;
import static org.replicheck.book.oracles.Matrices.isPrimitive;
import static org.replicheck.book.oracles.quasispecies.MutationFields.crowKimura;
import static org.replicheck.book.oracles.quasispecies.MutationFields.crowKimuraMatrix;
import static org.replicheck.book.oracles.quasispecies.MutationFields.eigen;
import static org.replicheck.book.oracles.quasispecies.MutationFields.eigenMatrix;
import static org.replicheck.book.oracles.quasispecies.MutationFields.nextGeneration;
import static org.replicheck.book.oracles.quasispecies.MutationOracles.afterGenerations;
import static org.replicheck.book.oracles.quasispecies.MutationOracles.afterTime;
import static org.replicheck.book.oracles.quasispecies.MutationOracles.eigenvector;
import static org.replicheck.book.oracles.quasispecies.MutationOracles.leadingEigenvalue;
import static org.replicheck.harness.Conclusions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.replicheck.book.cases.Games;
import org.replicheck.book.oracles.Doubles;
import org.replicheck.book.section1_5.MutationCases.CrowKimuraCase;
import org.replicheck.book.section1_5.MutationCases.EigenCase;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Control;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.ForAllSizes;
import org.replicheck.harness.Tolerance;
import org.replicheck.proof.Calculus;
import org.replicheck.proof.Mat;
import org.replicheck.proof.Statement;
import org.replicheck.proof.Vec;
import org.replicheck.solver.numerics.Complex;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.numerics.Spectrum;
import org.replicheck.solver.quasispecies.MutationSelection;

/** Section 1.5: primitive matrices, and the equilibrium that attracts every population. */
class PerronFrobeniusChecks implements MutationCases {
    private static final String EIGENPROBLEMS = "1.5-equilibrium-eigenproblems";
    private static final String CHAIN = "1.5-matrix-class-chain";
    private static final String PERRON = "1.5-perron-frobenius";
    private static final String PROJECTOR = "1.5-perron-projector";
    private static final String STABILITY = "1.5-global-stability";
    private static final String POWER_LIMIT = "1.5-proof-power-limit";
    private static final String CONTINUOUS_CASE = "1.5-proof-continuous-case";

    /** Each step of the integrator errs by 1e-12, and the contraction keeps the errors from adding up. */
    private static final Tolerance INTEGRATION = Tolerance.absolute(5e-10);

    /** Runs last until the slowest mode has shrunk by e^−40. */
    private static final double DECAY = 40;

    @Provide
    Arbitrary<ExactMatrix> primitiveMatrices() {
        return Games.sizes(2, 5).flatMap(Games::primitiveMatrices);
    }

    private static double[] atRest(ExactMatrix growth, ExactVector fitness, ExactVector start) {
        List<Complex> spectrum = Spectrum.of(growth);
        double gap = spectrum.get(spectrum.size() - 1).re()
                - spectrum.get(spectrum.size() - 2).re();
        return afterTime(growth, fitness, start, DECAY / gap);
    }

    /** The largest modulus among the other eigenvalues, over the eigenvalue with the largest real part. */
    private static double subdominantRatio(List<Complex> spectrum) {
        int others = spectrum.size() - 1;
        return spectrum.stream().limit(others).mapToDouble(Complex::abs).max().orElseThrow()
                / spectrum.get(others).re();
    }

    private static int generationsToSettle(ExactMatrix a) {
        // A nilpotent part needs a few steps although its eigenvalue is 0.
        return 10 + (int) (DECAY / -StrictMath.log(subdominantRatio(Spectrum.of(a))));
    }

    /** Each generation adds a few roundings, and a nearly periodic matrix hardly damps them. */
    private static double roundingUntilSettled(ExactMatrix a) {
        return 1e-13 + 1e-15 * generationsToSettle(a);
    }

    /** Aᵏx/λᵏ, for a k at which only the dominant mode is left. */
    private static double[] afterManyPowers(ExactMatrix a, double lambda, ExactVector x) {
        double[][] entries = a.toDoubles();
        double[] image = x.toDoubles();
        for (int k = generationsToSettle(a); k > 0; k--) {
            image = scaled(times(entries, image), 1 / lambda);
        }
        return image;
    }

    @ForAllSizes(from = 1)
    @AsPrinted(EIGENPROBLEMS)
    void theEigenEquationRestsAtEigenvectors(Statement let) {
        Mat q = let.stochastic("Q");
        Vec w = let.nonNegativeVector("w");
        Vec p = let.pointOfSimplex("p");
        Vec image = eigenMatrix(q, w).times(p);
        let.then(eigen(q, w, p).isZero().iff(image.is(p.times(w.dot(p)))));
    }

    @ForAllSizes(from = 1)
    @AsPrinted(EIGENPROBLEMS)
    void theCrowKimuraEquationRestsAtEigenvectors(Statement let) {
        Vec m = let.vector("m");
        Mat mu = let.columnsAddingUpTo(0, "\\mathcal M");
        Vec p = let.pointOfSimplex("p");
        Vec image = crowKimuraMatrix(m, mu).times(p);
        let.then(crowKimura(m, mu, p).isZero().iff(image.is(p.times(m.dot(p)))));
    }

    private static boolean isPositive(ExactMatrix a) {
        return flat(a).isPositive();
    }

    @Provide
    Arbitrary<ExactMatrix> nonNegativeMatrices() {
        return Games.ofSizes(
                2,
                5,
                l -> Games.integers(-6, 1)
                        .flatMap(least -> Games.matrices(l, least, 4))
                        .map(a ->
                                ExactMatrix.tabulate(l, l, (i, j) -> a.get(i, j).max(Rational.ZERO))));
    }

    private static List<Boolean> positivePrimitiveIrreducible(ExactMatrix a) {
        return List.of(isPositive(a), isPrimitive(a), isIrreducible(a));
    }

    @Property
    @AsPrinted(CHAIN)
    void eachClassLiesInsideTheNext(@ForAll("nonNegativeMatrices") ExactMatrix a) {
        assertThat(positivePrimitiveIrreducible(a)).isSorted();
    }

    @Property
    @AsPrinted(CHAIN)
    void noTwoClassesAreTheSame(@ForAll @IntRange(min = 2, max = 8) int order, Evidence evidence) {
        ExactMatrix primitive = ExactMatrix.tabulate(order, order, (i, j) -> Rational.of(i + j == 0 ? 0 : 1));
        ExactMatrix irreducible = ExactMatrix.circulant(ExactVector.unit(order, 1));
        ExactMatrix nonNegative = ExactMatrix.identity(order);
        evidence.show("primitive, not positive", primitive).show("irreducible, not primitive", irreducible);
        evidence.show("non-negative, not irreducible", nonNegative);
        assertThat(positivePrimitiveIrreducible(primitive)).containsExactly(false, true, true);
        assertThat(positivePrimitiveIrreducible(irreducible)).containsExactly(false, false, true);
        assertThat(positivePrimitiveIrreducible(nonNegative)).containsExactly(false, false, false);
    }

    @Property
    @AsPrinted(PERRON)
    void onePositiveEigenvalueDominatesAndHasAPositiveVector(@ForAll("primitiveMatrices") ExactMatrix a) {
        List<Complex> spectrum = Spectrum.of(a);
        double lambda = spectrum.get(spectrum.size() - 1).re();
        assertThat(lambda).isPositive();
        // The spectrum lists a multiple eigenvalue repeatedly, so a ratio below 1 also shows that λ is simple.
        assertThat(subdominantRatio(spectrum)).isLessThan(1 - 1e-9);
        assertThat(eigenvector(a, lambda).isPositive()).isTrue();
    }

    @Test
    @Control(PERRON)
    void irreducibilityIsEnough(Evidence evidence) {
        ExactMatrix cycle = ExactMatrix.parse("0 0 2; 1 0 0; 0 4 0");
        evidence.given("A is irreducible", isIrreducible(cycle))
                .show("A", cycle)
                .show("spectrum", Spectrum.of(cycle));
        onePositiveEigenvalueDominatesAndHasAPositiveVector(cycle);
    }

    @Test
    @Control(PROJECTOR)
    void thePowersTendToTheProductOfEigenvectorsWithSumOne(Evidence evidence) {
        ExactMatrix a = ExactMatrix.parse("1 1; 1 1");
        Rational lambda = Rational.of(2);
        ExactVector v = ExactVector.centre(2);
        ExactMatrix limit = a.times(lambda.reciprocal());
        evidence.given("A is primitive", isPrimitive(a))
                .given("v is a right eigenvector", a.times(v).equals(v.times(lambda)))
                .given("w = v is a left eigenvector", a.transpose().times(v).equals(v.times(lambda)))
                .given("every power of A/λ equals A/λ", limit.times(limit).equals(limit));
        evidence.show("A", a)
                .show("v = w", v)
                .show("vwᵀ", ExactMatrix.outer(v, v))
                .show("limit", limit);
        assertThat(limit).isEqualTo(ExactMatrix.outer(v, v));
    }

    @Property(tries = 100)
    @AsPrinted(PROJECTOR)
    void thePowersTendToTheProductOfEigenvectorsWithScalarProductOne(@ForAll("primitiveMatrices") ExactMatrix a) {
        double lambda = leadingEigenvalue(a);
        double[] v = eigenvector(a, lambda).toDoubles();
        double[] w = eigenvector(a.transpose(), lambda).toDoubles();
        Tolerance rounding = Tolerance.relative(roundingUntilSettled(a));
        for (int j = 0; j < v.length; j++) {
            double[] column = afterManyPowers(a, lambda, ExactVector.unit(v.length, j));
            rounding.assertClose("Aᵏ/λᵏ", column, scaled(v, w[j] / dot(w, v)));
        }
    }

    /** Counts that are not all 0. */
    private static Vec population(Statement let) {
        Vec counts = let.nonNegativeVector("\\nu");
        let.given(counts.sum().above(0));
        return counts;
    }

    @ForAllSizes(from = 1)
    @AsPrinted(STABILITY)
    void bothEigenModelsAreLinearOnesScaledToSumOne(Statement let) {
        Mat q = let.stochastic("Q");
        Vec w = let.positiveVector("w");
        Vec counts = population(let);
        Vec p = counts.normalised().named("p");
        Vec image = eigenMatrix(q, w).times(counts);
        let.have(w.timesEach(counts).atLeast(counts.times(let.least("w_m", w)))).summed();
        let.have(w.dot(counts).above(0));
        let.then(image.normalised().is(nextGeneration(q, w, p)));
        let.then(Calculus.rates(Vec::normalised, counts, image).is(eigen(q, w, p)));
        let.then(eigenMatrix(q, w).times(p).sum().is(w.dot(p)));
    }

    @ForAllSizes(from = 1)
    @AsPrinted(STABILITY)
    void theCrowKimuraModelIsALinearOneScaledToSumOne(Statement let) {
        Vec m = let.vector("m");
        Mat mu = let.columnsAddingUpTo(0, "\\mathcal M");
        Vec counts = population(let);
        Vec p = counts.normalised().named("p");
        Mat growth = crowKimuraMatrix(m, mu);
        let.then(Calculus.rates(Vec::normalised, counts, growth.times(counts)).is(crowKimura(m, mu, p)));
        let.then(growth.times(p).sum().is(m.dot(p)));
    }

    @ForAllSizes(from = 1)
    @AsPrinted(STABILITY)
    void theProjectorTakesEveryPopulationToOnePoint(Statement let) {
        Vec right = let.interiorPoint("\\hat p");
        Vec left = let.positiveVector("\\hat q");
        Vec counts = population(let);
        let.have(left.timesEach(counts).atLeast(counts.times(let.least("q_m", left))))
                .summed();
        let.then(left.dot(counts).above(0));
        let.then(Mat.outer(right, left).times(counts).normalised().is(right));
    }

    private static void assertIsDominantEigenvector(Tolerance tolerance, double[] p, MutationSelection model) {
        assertThat(Doubles.least(p)).isPositive();
        tolerance.assertClose("frequencies", p, model.equilibrium());
        tolerance.assertClose("mean fitness", dot(model.fitness().toDoubles(), p), model.leadingEigenvalue());
    }

    @Property
    @AsPrinted(STABILITY)
    void discreteGenerationsReachTheDominantEigenvector(@ForAll("eigenCases") EigenCase c) {
        double[] p =
                afterGenerations(c.qw().toDoubles(), c.w().toDoubles(), c.p().toDoubles(), generationsToSettle(c.qw()));
        assertIsDominantEigenvector(Tolerance.absolute(roundingUntilSettled(c.qw())), p, c.model());
    }

    @Property(tries = 100)
    @AsPrinted(STABILITY)
    void theCrowKimuraEquationReachesTheDominantEigenvector(@ForAll("crowKimuraCases") CrowKimuraCase c) {
        assertIsDominantEigenvector(INTEGRATION, atRest(c.growth(), c.m(), c.p()), c.model());
    }

    @Property(tries = 100)
    @AsPrinted(STABILITY)
    void theEigenEquationReachesTheDominantEigenvector(@ForAll("eigenCases") EigenCase c) {
        assertIsDominantEigenvector(INTEGRATION, atRest(c.qw(), c.w(), c.p()), c.model());
    }

    @Test
    @Control(STABILITY)
    void discreteGenerationsSettleWhenTheMatrixIsOnlyIrreducible(Evidence evidence) {
        EigenCase c = new EigenCase(ExactVector.of(4, 1), ExactMatrix.parse("0 1; 1 0"), ExactVector.centre(2));
        double[] p = afterGenerations(c.qw().toDoubles(), c.w().toDoubles(), c.p().toDoubles(), 1000);
        evidence.given("QW is irreducible", isIrreducible(c.qw()))
                .show("model", c)
                .show("p(1000)", p);
        assertIsDominantEigenvector(Tolerance.absolute(1e-12), p, c.model());
    }

    @ForAllSizes(from = 1)
    @AsPrinted(POWER_LIMIT)
    void theLimitOfThePowersKeepsOnlyTheRightEigenvector(Statement let) {
        theProjectorTakesEveryPopulationToOnePoint(let);
    }

    @Property(tries = 100)
    @AsPrinted(POWER_LIMIT)
    void theCountsLineUpWithTheDominantEigenvector(@ForAll("eigenCases") EigenCase c) {
        double lambda = leadingEigenvalue(c.qw());
        assertThat(eigenvector(c.qw().transpose(), lambda).dot(c.p())).isGreaterThan(Rational.ZERO);
        double[] n = afterManyPowers(c.qw(), lambda, c.p());
        Tolerance.absolute(roundingUntilSettled(c.qw()))
                .assertClose("n/|n|", normalised(n), c.model().equilibrium());
    }

    @Test
    @AsPrinted(CONTINUOUS_CASE)
    void primitivityOfTheCrowKimuraMatrixSettlesTheEigenEquation(Evidence evidence) {
        MutationSelection crowKimura =
                MutationSelection.crowKimura(ExactVector.of(2, 2), ExactMatrix.parse("-1 1; 1 -1"));
        MutationSelection eigen = MutationSelection.eigen(ExactVector.of(1, 1), ExactMatrix.identity(2));
        List<ExactVector> atRest = Stream.of("1/3 2/3", "1/2 1/2")
                .map(ExactVector::parse)
                .filter(p -> eigen.velocity(p).isZero())
                .toList();
        evidence.given("M + 𝓜 is primitive", isPrimitive(crowKimura.growthMatrix()));
        evidence.show("M + 𝓜", crowKimura.growthMatrix()).show("QW", eigen.growthMatrix());
        evidence.show("some equilibria of (1.30)", atRest);
        assertThat(atRest).hasSizeLessThan(2);
    }

    @ForAllSizes(from = 1)
    @Corrected(CONTINUOUS_CASE)
    void theCrowKimuraMatrixGovernsTheCountsOfItsOwnEquation(Statement let) {
        theCrowKimuraModelIsALinearOneScaledToSumOne(let);
    }

    @ForAllSizes(from = 1)
    @Corrected(CONTINUOUS_CASE)
    void theLimitOfTheFlowKeepsOnlyTheRightEigenvector(Statement let) {
        theProjectorTakesEveryPopulationToOnePoint(let);
    }

    @Property(tries = 100)
    @Corrected(CONTINUOUS_CASE)
    void primitivityOfTheCrowKimuraMatrixSettlesItsOwnEquation(@ForAll("crowKimuraCases") CrowKimuraCase c) {
        theCrowKimuraEquationReachesTheDominantEigenvector(c);
    }
}
