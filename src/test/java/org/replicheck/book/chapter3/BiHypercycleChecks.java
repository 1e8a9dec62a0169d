package org.replicheck.book.chapter3;

import static org.replicheck.book.chapter3.RunMeasures.abscissa;
import static org.replicheck.book.chapter3.RunMeasures.symmetricSpectrum;
import static org.replicheck.harness.Conclusions.assertThat;
import static org.replicheck.harness.Doubles.greatest;
import static org.replicheck.harness.Doubles.squaredNorm;
import static org.replicheck.harness.Doubles.unevenStart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Control;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Derivatives;
import org.replicheck.harness.Doubles;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.Games;
import org.replicheck.harness.Games.RatesAt;
import org.replicheck.harness.Tolerance;
import org.replicheck.solver.adaptation.Variation;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Polynomial;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.LimitCycle;
import org.replicheck.solver.replicator.Models;
import org.replicheck.solver.replicator.Permanence;
import org.replicheck.solver.replicator.Stability;

/** Section 3.5: the equations of the bi-hypercycle, and the variation of its mean fitness. */
class BiHypercycleChecks {
    private static final String PERMANENT = "3.5-permanent-odd-n";
    private static final String STABILITY = "3.5-equilibrium-stability";
    private static final String LIMIT_CYCLE = "3.5-limit-cycle";
    private static final String MATRIX_FORM = "3.5-matrix-form";
    private static final String MEAN = "3.5-mean-fitness-formula";
    private static final String ADJOINT = "3.5-adjoint-equation";
    private static final String LINEARISED = "3.5-linearised-equation";
    private static final String VARIATION = "3.5-variation-formula";
    private static final String CONVEX = "3.5-functional-convex";
    private static final String ATTAINED = "3.5-maximum-attained";
    private static final String PARASITES = "3.5-parasite-matrix";
    private static final String NONE_STABLE = "3.8-no-stable-equilibria";

    private static final ExactMatrix UNEVEN_CYCLE =
            Models.hypercycle(ExactVector.of(2, 1, 1, 1, 1)).payoffs();

    @Property(tries = 100)
    @AsPrinted(PERMANENT)
    void theNormalisedFitnessesFollowALinearReplicatorEquation(@ForAll("rates") RatesAt at) {
        UnaryOperator<ExactVector> y = u -> BiHypercycle.fitness(at.k(), u);
        ExactVector rates = Derivatives.upToDegree(2)
                .ratesOfQuotient(y, u -> y.apply(u).sum(), at.u(), BiHypercycle.velocity(at.k(), at.u()));
        ExactVector now = y.apply(at.u());
        assertThat(rates)
                .isEqualTo(reduced(now.size()).velocity(now.normalised()).times(now.sum()));
    }

    @Test
    @AsPrinted(PERMANENT)
    void forOddSizesThatEquationIsPermanentAndDeterminesTheShares(Evidence evidence) {
        evidence.searched("the sizes 5, 7 and 9, each with an exact certificate", 3);
        List.of(5, 7, 9).forEach(BiHypercycleChecks::assertReducedSystemIsPermanent);
    }

    @Test
    @Control(PERMANENT)
    void theSameHoldsForSixSpecies() {
        assertReducedSystemIsPermanent(6);
    }

    private static void assertReducedSystemIsPermanent(int n) {
        assertThat(reduced(n).permanence()).isInstanceOf(Permanence.Certified.class);
        assertThat(reduced(n).payoffs().rank()).isEqualTo(n);
    }

    /** C + C², for the unit cycle C. The same matrix takes ln u to ln y, up to constants. */
    private static Game reduced(int n) {
        return Game.of(MatrixPath.cycle(n).plus(MatrixPath.cycle(n).times(MatrixPath.cycle(n))));
    }

    @Property(tries = 100)
    @AsPrinted(STABILITY)
    void theOnlyInteriorEquilibriumIsStableJustForFiveSpecies(@ForAll("oddRates") ExactVector a) {
        // Equal fitnesses are linear equations in ln u, with the matrix C + C².
        assertThat(reduced(a.size()).payoffs().rank()).isEqualTo(a.size());
        double abscissa = abscissa(Models.secondOrderHypercycle(a), restPoint(a).toDoubles());
        assertThat(a.size() == 5 ? -abscissa : abscissa).isGreaterThan(1e-4);
    }

    @Test
    @AsPrinted(STABILITY)
    void withUnitRatesTheRootsAreCountedExactly(Evidence evidence) {
        Evidence.Rows rows =
                evidence.table("Eigenvalues on the simplex", "n", "left of the axis", "on it", "right of it");
        for (int n : List.of(5, 7, 9, 11)) {
            Polynomial.Inertia roots = inertia(ExactVector.ones(n));
            rows.row(n, roots.left(), roots.onAxis(), roots.right());
            assertThat(n == 5 ? roots.left() == 4 : roots.right() > 0).isTrue();
        }
    }

    @Test
    @Control(STABILITY)
    void sevenSpeciesAreStableToo() {
        assertThat(inertia(ExactVector.ones(7)).left()).isEqualTo(6);
    }

    /** The point with uᵢ proportional to 1/aᵢ₊₁, confirmed to be at rest. */
    private static ExactVector restPoint(ExactVector a) {
        ExactVector u = a.shifted(1).map(Rational::reciprocal).normalised();
        if (!BiHypercycle.velocity(a, u).isZero()) {
            throw new IllegalStateException(u + " is not at rest");
        }
        return u;
    }

    private static Polynomial.Inertia inertia(ExactVector a) {
        int last = a.size() - 1;
        ExactMatrix jacobian = Derivatives.upToDegree(4).jacobian(u -> BiHypercycle.velocity(a, u), restPoint(a));
        return Polynomial.characteristic(ExactMatrix.tabulate(
                        last, last, (i, j) -> jacobian.get(i, j).minus(jacobian.get(i, last))))
                .inertia();
    }

    @Test
    @AsPrinted(NONE_STABLE)
    void hypercyclesOfFiveOrMoreArePermanentRoundAnUnstableEquilibrium(Evidence evidence) {
        evidence.searched("the sizes 5 to 8, with the rates 1, 2, …, n", 4);
        for (int n = 5; n <= 8; n++) {
            Game game = Models.hypercycle(ExactVector.tabulate(n, i -> Rational.of(i + 1)));
            assertThat(game.permanence()).isInstanceOf(Permanence.Certified.class);
            assertThat(game.linearisation(game.interiorRestPoint().orElseThrow())
                            .stability())
                    .isEqualTo(Stability.UNSTABLE);
        }
    }

    @Test
    @AsPrinted(NONE_STABLE)
    void everyRestPointOfABiHypercycleOfSixOrMoreIsUnstableOrNotIsolated(Evidence evidence) {
        evidence.searched("the sizes 6 to 9, with the rates 1, 2, …, n", 4);
        for (int n = 6; n <= 9; n++) {
            ExactVector a = ExactVector.tabulate(n, i -> Rational.of(i + 1));
            if (n % 2 == 1) {
                assertThat(inertia(a).right()).isPositive();
            } else {
                ExactVector alternate = ExactVector.tabulate(n, i -> Rational.of(1000 + i % 2));
                assertThat(BiHypercycle.velocity(
                                        a, restPoint(a).timesEach(alternate).normalised())
                                .isZero())
                        .isTrue();
            }
            // On the boundary some species present has fitness 0, so all have; then the whole face is at rest.
            // That leaves the vertices, each of which ends an edge of rest points.
            for (int i = 0; i < n; i++) {
                ExactVector edge =
                        ExactVector.unit(n, i).times(Rational.of(1000)).plus(ExactVector.unit(n, (i + 1) % n));
                assertThat(BiHypercycle.velocity(a, edge.normalised()).isZero()).isTrue();
            }
        }
    }

    @Test
    @AsPrinted(LIMIT_CYCLE)
    void unstableBiHypercyclesSettleOnAnAttractingClosedOrbit(Evidence evidence) {
        evidence.searched("one orbit each for n = 7 and n = 9, with unit rates", 2);
        Evidence.Rows rows = evidence.table("Closed orbits", "n", "period", "leading multiplier");
        for (int n : List.of(7, 9)) {
            Optional<LimitCycle> cycle =
                    Models.secondOrderHypercycle(ExactVector.ones(n)).limitCycle(unevenStart(n), 10_000);
            assertThat(cycle).isPresent();
            rows.row(n, cycle.orElseThrow().period(), cycle.orElseThrow().multiplier());
        }
    }

    @Property
    @AsPrinted(MATRIX_FORM)
    void theMatrixFormGivesTheFitnessesOfTheEquations(@ForAll("rates") RatesAt at) {
        ExactMatrix a = Models.hypercycle(at.k()).payoffs();
        assertThat(BiHypercycle.fitness(a, at.u())).isEqualTo(BiHypercycle.fitness(at.k(), at.u()));
        ExactVector atRest = BiHypercycle.fitness(a, restPoint(at.k()));
        assertThat(atRest).isEqualTo(ExactVector.constant(atRest.size(), atRest.dot(restPoint(at.k()))));
    }

    @Test
    @AsPrinted(MEAN)
    void theMeanFitnessOfTheUnitBiHypercycleIsTheSumOfTheFitnesses(Evidence evidence) {
        ExactVector u = ExactVector.centre(5);
        Rational mean = BiHypercycle.fitness(ExactVector.ones(5), u).dot(u);
        evidence.show("A", MatrixPath.cycle(5)).compare("f", functional(MatrixPath.cycle(5), u), mean);
        assertThat(mean).isEqualTo(functional(MatrixPath.cycle(5), u));
    }

    @Property
    @Corrected(MEAN)
    void theMeanFitnessIsThatSumOverN(@ForAll("rates") RatesAt at) {
        ExactVector u = restPoint(at.k());
        assertThat(BiHypercycle.fitness(at.k(), u).dot(u))
                .isEqualTo(functional(Models.hypercycle(at.k()).payoffs(), u).over(u.size()));
    }

    /** ((AU)²I, I). */
    private static Rational functional(ExactMatrix a, ExactVector u) {
        return BiHypercycle.fitness(a, u).sum();
    }

    @Test
    @AsPrinted(ADJOINT)
    void thePrintedAdjointVectorRemovesTheVariationOfTheShares(Evidence evidence) {
        ExactMatrix a = UNEVEN_CYCLE;
        ExactVector v = ExactVector.parse("1/2 1 1 1 1");
        evidence.given("v solves (3.26)", sandwich(a.transpose(), v).times(v).equals(ExactVector.ones(5)));
        ExactVector change = ExactVector.of(0, 0, 1, -1, 0);
        Rational term = sandwich(a, MatrixPath.equilibrium(a)).times(change).dot(v);
        evidence.show("A", a).show("v", v).show("u′", change).compare("(AUAu′, v)", 0, term);
        assertThat(term).isEqualTo(Rational.ZERO);
    }

    @Property
    @Corrected(ADJOINT)
    void withUInTheMiddleTheAdjointVectorRemovesIt(@ForAll("paths") MatrixPath path) {
        ExactVector row = path.velocity().row(0);
        ExactVector change = row.minus(row.shifted(1));
        assertThat(sandwich(path.a(), path.u()).times(change).dot(adjoint(path)))
                .isEqualTo(Rational.ZERO);
    }

    /** A diag(x) A. */
    private static ExactMatrix sandwich(ExactMatrix a, ExactVector x) {
        return a.times(ExactMatrix.diagonal(x)).times(a);
    }

    /** The solution of AᵀUAᵀv = I. */
    private static ExactVector adjoint(MatrixPath path) {
        return sandwich(path.a().transpose(), path.u()).solve(path.ones()).orElseThrow();
    }

    @Property(tries = 100)
    @AsPrinted(LINEARISED)
    void theRatesOnTheBranchOfTheLinearEquilibriumSatisfyIt(@ForAll("paths") MatrixPath path) {
        Variation rates = path.variation();
        ExactVector inner = path.velocity().times(path.u()).plus(path.a().times(ExactVector.exactly(rates.shares(1))));
        ExactVector left = path.a().times(path.u().timesEach(inner)).times(Rational.of(2));
        Tolerance.absolute(2e-12)
                .assertClose(
                        "f′I",
                        left.toDoubles(),
                        path.ones().times(biFitnessRate(path)).toDoubles());
    }

    /** Where Au = gI, every fitness AUAu is g², so its rate is 2gg′. */
    private static Rational biFitnessRate(MatrixPath path) {
        if (!BiHypercycle.fitness(path.a(), path.u())
                .equals(path.ones().times(path.f().pow(2)))) {
            throw new IllegalStateException("the linear equilibrium does not solve (3.24)");
        }
        return path.f().times(path.fitnessRate()).times(2);
    }

    @Test
    @AsPrinted(VARIATION)
    void scalingTheUnitCycleRaisesItsFitnessAtThePrintedRate(Evidence evidence) {
        MatrixPath path = MatrixPath.straight(MatrixPath.cycle(5), MatrixPath.cycle(5));
        ExactVector v = path.ones();
        evidence.given(
                "v = I solves (3.26)",
                sandwich(path.a().transpose(), v).times(v).equals(path.ones()));
        Rational printed = path.velocity()
                .times(path.u())
                .dot(path.a().transpose().times(v))
                .times(2)
                .over(v.sum());
        evidence.show("A = A′", path.a()).compare("f′", printed, biFitnessRate(path));
        assertThat(biFitnessRate(path)).isEqualTo(printed);
    }

    @Property(tries = 100)
    @Corrected(VARIATION)
    void withTheFactorUTheRateIsRight(@ForAll("paths") MatrixPath path) {
        ExactVector v = adjoint(path);
        ExactVector weights = path.u().timesEach(path.a().transpose().times(v));
        assertThat(biFitnessRate(path))
                .isEqualTo(path.velocity().times(path.u()).dot(weights).times(2).over(v.sum()));
    }

    @Test
    @AsPrinted(CONVEX)
    void theFunctionalIsConvexBetweenTwoWeightedCycles(Evidence evidence) {
        ExactMatrix other = Models.hypercycle(ExactVector.of(1, 2, 1, 1, 1)).payoffs();
        assertMidpointConvex(UNEVEN_CYCLE, other, ExactVector.centre(5), evidence);
    }

    @Property
    @Corrected(CONVEX)
    void theFunctionalIsConvexAmongMatricesThatKeepTheEquilibrium(@ForAll("paths") MatrixPath path, Evidence evidence) {
        ExactMatrix other = Games.restingAt(
                        path.velocity(), path.u(), path.acceleration().get(0, 0))
                .payoffs();
        assertMidpointConvex(path.a(), other, path.u(), evidence);
    }

    private static void assertMidpointConvex(ExactMatrix a, ExactMatrix b, ExactVector u, Evidence evidence) {
        Rational middle = functional(a.plus(b).times(Rational.of(1, 2)), u);
        evidence.show("A₁", a)
                .show("A₂", b)
                .show("u*", u)
                .show("F(A₁)", functional(a, u))
                .show("F(A₂)", functional(b, u));
        evidence.show("F at the midpoint", middle);
        assertThat(middle)
                .isLessThanOrEqualTo(functional(a, u).plus(functional(b, u)).over(2));
    }

    @Property(tries = 100)
    @AsPrinted(ATTAINED)
    void theFunctionalIsGreatestAtTheMatrixThatAscentFinds(@ForAll("paths") MatrixPath path) {
        assertNoBetterThanTheTop(path.u(), ascend(path.u()), path.a().toDoubles());
    }

    @Test
    @Control(ATTAINED)
    void theFunctionalIsGreatestAtTheUnitCycle() {
        double[][] cycle = MatrixPath.cycle(3).toDoubles();
        assertNoBetterThanTheTop(ExactVector.centre(3), cycle, cycle);
    }

    /** F is a quadratic form in the n² entries, so on the unit ball its top eigenvalue bounds it. */
    private static void assertNoBetterThanTheTop(ExactVector u, double[][] best, double[][] rival) {
        double top = greatest(symmetricSpectrum(formOfTheFunctional(u.toDoubles())));
        Tolerance rounding = Tolerance.relative(1e-13);
        rounding.assertClose(
                "F at the maximiser", functional(ExactMatrix.exactly(best), u).doubleValue(), top * squaredNorm(best));
        rounding.assertAtMost(
                "F elsewhere", functional(ExactMatrix.exactly(rival), u).doubleValue(), top * squaredNorm(rival));
    }

    /** F = Σ aᵢⱼuⱼaⱼₖuₖ, as a symmetric matrix over the entries in reading order. */
    private static double[][] formOfTheFunctional(double[] u) {
        int n = u.length;
        return Doubles.tabulate(
                n * n, (p, q) -> ((p % n == q / n ? 1 : 0) + (q % n == p / n ? 1 : 0)) * u[p % n] * u[q % n] / 2);
    }

    /** The power method, with a shift that keeps a negative eigenvalue from competing. */
    private static double[][] ascend(ExactVector u) {
        int n = u.size();
        double[][] form = formOfTheFunctional(u.toDoubles());
        double shift = Math.sqrt(squaredNorm(form));
        double[] x = ExactVector.ones(n * n).toDoubles();
        for (int turn = 0; turn < 100; turn++) {
            double[] image = Doubles.times(form, x);
            Arrays.setAll(image, k -> image[k] + shift * x[k]);
            double size = greatest(image);
            Arrays.setAll(x, k -> image[k] / size);
        }
        return Doubles.tabulate(n, (i, j) -> x[i * n + j]);
    }

    @Test
    @AsPrinted(PARASITES)
    void theExtendedMatrixGivesTheFitnessesOfTheParasiteEquations(Evidence evidence) {
        ExactVector u = ExactVector.of(1, 2, 3, 4, 5, 6, 7).normalised();
        evidence.show("u", u).compare("fitnesses of species 6 and 7", parasiteFitness(u, 4), ofExtendedMatrix(u));
        assertThat(ofExtendedMatrix(u)).isEqualTo(parasiteFitness(u, 4));
    }

    @Property
    @Corrected(PARASITES)
    void theMatrixGivesThemWithEveryCatalystOnePlaceEarlier(@ForAll("sevenShares") ExactVector u) {
        assertThat(ofExtendedMatrix(u)).isEqualTo(parasiteFitness(u, 3));
    }

    /** 1.1·uₖuₖ₋₁ and 1.1·uₖ₊₁uₖ. With k the fifth species, these are the fitnesses of (3.29). */
    private static ExactVector parasiteFitness(ExactVector u, int k) {
        return u.timesEach(u.shifted(-1)).select(List.of(k, k + 1)).times(Rational.parse("1.1"));
    }

    /** The last two entries of (AU)²I for the matrix (3.30). */
    private static ExactVector ofExtendedMatrix(ExactVector u) {
        Rational rate = Rational.parse("1.1");
        Game extended = Models.withParasite(Models.withParasite(Models.hypercycle(5), 3, rate), 4, rate);
        return BiHypercycle.fitness(extended.payoffs(), u).select(List.of(5, 6));
    }

    @Provide
    Arbitrary<RatesAt> rates() {
        return Games.sizes(3, 7).flatMap(Games::ratesAtInteriorPoints).withoutEdgeCases();
    }

    @Provide
    Arbitrary<ExactVector> oddRates() {
        return Arbitraries.of(5, 7, 9).flatMap(Games::rates).withoutEdgeCases();
    }

    @Provide
    Arbitrary<ExactVector> sevenShares() {
        return Games.interiorPoints(7).withoutEdgeCases();
    }

    @Provide
    Arbitrary<MatrixPath> paths() {
        return MatrixPath.all();
    }
}
