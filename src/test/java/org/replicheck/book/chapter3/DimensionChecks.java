package org.replicheck.book.chapter3;

import static org.replicheck.book.chapter3.RunMeasures.symmetricSpectrum;
import static org.replicheck.harness.Conclusions.assertThat;
import static org.replicheck.harness.Doubles.squaredNorm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.replicheck.book.chapter3.BookRuns.Choice;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.Games;
import org.replicheck.harness.Games.GameAt;
import org.replicheck.harness.Matrices;
import org.replicheck.harness.Tolerance;
import org.replicheck.solver.adaptation.Adaptation;
import org.replicheck.solver.adaptation.Equilibrium;
import org.replicheck.solver.adaptation.Run;
import org.replicheck.solver.adaptation.Stop;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Polynomial;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;

/** The end of section 3.8: the loss of species, and the bound (3.34) that is offered to explain it. */
class DimensionChecks {
    private static final String ANNIHILATION = "3.8-annihilation-without-floor";
    private static final String LOWER_BOUND = "3.8-fitness-lower-bound";
    private static final String SYMMETRIC = "3.8-symmetric-without-loss";
    private static final String EIGENVALUE = "3.8-eigenvalue-bound";
    private static final String EIGENVECTOR = "3.8-maximum-at-eigenvector";
    private static final String EXPONENT = "3.8-cauchy-schwarz-exponent";
    private static final String SMALLER = "3.8-smaller-dimension-fitter";

    private static final ExactMatrix PARTNERS = ExactMatrix.parse("0 2; 2 0");

    private enum Deletion {
        ALL_AT_ONCE,
        ONE_AT_A_TIME,
        TWINS_TOO
    }

    @Test
    @AsPrinted(value = ANNIHILATION, under = "all-at-once")
    void oneSpeciesIsLeftIfAllThatFailAreDeletedTogether(Evidence evidence) {
        assertOneSurvivor(Choice.USUAL, Deletion.ALL_AT_ONCE, evidence);
    }

    @Test
    @AsPrinted(value = ANNIHILATION, under = "one-at-a-time")
    void oneSpeciesIsLeftIfTheyAreDeletedOneAtATime(Evidence evidence) {
        assertOneSurvivor(Choice.USUAL, Deletion.ONE_AT_A_TIME, evidence);
    }

    @Test
    @AsPrinted(value = ANNIHILATION, under = "shared-ties")
    void oneSpeciesIsLeftWithSharedTies(Evidence evidence) {
        assertOneSurvivor(Choice.SHARED_TIES, Deletion.ONE_AT_A_TIME, evidence);
    }

    @Test
    @AsPrinted(value = ANNIHILATION, under = "twins-too")
    void oneSpeciesIsLeftIfOneOfTwoWithEqualRowsIsDeletedToo(Evidence evidence) {
        assertOneSurvivor(Choice.USUAL, Deletion.TWINS_TOO, evidence);
    }

    private static void assertOneSurvivor(Choice choice, Deletion rule, Evidence evidence) {
        List<Integer> left = Stream.of(3, 5, 9)
                .map(n -> survivors(n, choice, rule, evidence).length)
                .toList();
        evidence.inFloatingPoint().compare("survivors for n = 3, 5, 9", List.of(1, 1, 1), left);
        assertThat(left).containsOnly(1);
    }

    /** Deletes species whose shares would not stay positive, for as long as the others have a single equilibrium. */
    private static double[][] survivors(int n, Choice choice, Deletion rule, Evidence evidence) {
        double[][] a = MatrixPath.cycle(n).toDoubles();
        List<Integer> dates = new ArrayList<>();
        int elapsed = 0;
        while (a.length > 1 && hasSingleEquilibrium(a)) {
            double[] shares = Equilibrium.of(a).shares();
            List<Integer> failing = IntStream.range(0, a.length)
                    .filter(i -> shares[i] <= 0)
                    .boxed()
                    .toList();
            if (failing.isEmpty()) {
                Run run = choice.applyTo(Adaptation.of(a).withFloor(0)).run(2000);
                failing = run.stop().map(Stop::lostSpecies).orElse(List.of());
                elapsed += run.steps();
                a = run.matrix(run.steps());
            }
            if (failing.isEmpty()) {
                break;
            }
            List<Integer> lost = rule == Deletion.ONE_AT_A_TIME ? failing.subList(0, 1) : failing;
            dates.addAll(Collections.nCopies(lost.size(), elapsed + 1));
            List<Integer> kept = IntStream.range(0, a.length)
                    .boxed()
                    .filter(i -> !lost.contains(i))
                    .toList();
            a = rule == Deletion.TWINS_TOO ? withoutTwins(Variants.select(a, kept)) : Variants.select(a, kept);
            dates.addAll(Collections.nCopies(kept.size() - a.length, elapsed + 1));
        }
        evidence.show("steps of the losses, n = " + n, dates)
                .show("two survivors have equal rows, n = " + n, withoutTwins(a).length < a.length);
        return a;
    }

    /** Of species whose rows are equal, keeps the first. */
    private static double[][] withoutTwins(double[][] a) {
        List<ExactVector> rows = ExactMatrix.exactly(a).rows();
        List<Integer> kept = rows.stream().distinct().map(rows::indexOf).toList();
        return kept.size() == a.length ? a : withoutTwins(Variants.select(a, kept));
    }

    /** Whether the differences of rows and columns from the last ones form an invertible matrix. */
    private static boolean hasSingleEquilibrium(double[][] a) {
        ExactMatrix exact = ExactMatrix.exactly(a);
        int last = a.length - 1;
        ExactMatrix differences = ExactMatrix.tabulate(
                last,
                last,
                (i, j) -> exact.get(i, j)
                        .minus(exact.get(i, last))
                        .minus(exact.get(last, j))
                        .plus(exact.get(last, last)));
        return differences.rank() == last;
    }

    @Test
    @AsPrinted(LOWER_BOUND)
    void theMaximumForTwoPartnersIsAtLeastMOverNSquared(Evidence evidence) {
        Rational printed = Matrices.inner(PARTNERS, PARTNERS).over(4);
        evidence.show("A", PARTNERS).compare("maximum", "at least " + printed, maximumOnTheLine(PARTNERS));
        assertThat(maximumOnTheLine(PARTNERS)).isGreaterThanOrEqualTo(printed);
    }

    @Property(tries = 100)
    @Corrected(LOWER_BOUND)
    void theSquaredMaximumOfASymmetricNonNegativeMatrixIsAtLeastMOverNCubed(@ForAll("nonNegative") GameAt at) {
        ExactMatrix a = at.game().payoffs();
        assertThat(maximumOnTheSimplex(a).pow(2))
                .isGreaterThanOrEqualTo(
                        Matrices.inner(a, a).over(Rational.of(a.rowCount()).pow(3)));
    }

    /** The maximum of (Au, u) over all u = (x, 1 − x): the top of the parabola through x = −1, 0 and 1. */
    private static Rational maximumOnTheLine(ExactMatrix a) {
        Rational left = a.form(ExactVector.of(-1, 2));
        Rational middle = a.form(ExactVector.of(0, 1));
        Rational right = a.form(ExactVector.of(1, 0));
        Rational curvature = left.plus(right).minus(middle.times(2));
        if (curvature.signum() >= 0) {
            throw new IllegalArgumentException("the form of " + a + " is not strictly concave on the line");
        }
        return middle.minus(right.minus(left).pow(2).over(curvature.times(8)));
    }

    /** For a symmetric matrix every maximum is a rest point, and f is constant on a continuum of them. */
    private static Rational maximumOnTheSimplex(ExactMatrix symmetric) {
        return Collections.max(
                Game.of(symmetric).restPoints().stream().map(symmetric::form).toList());
    }

    @Test
    @AsPrinted(SYMMETRIC)
    void theSymmetricPartOfTheThreeCycleStillMeetsTheHypothesis(Evidence evidence) {
        ExactMatrix a = MatrixPath.cycle(3);
        Rational kept = Matrices.inner(a.symmetricPart(), a.symmetricPart());
        evidence.show("A", a).compare("squared norm of the symmetric part", Matrices.inner(a, a), kept);
        assertThat(kept).isEqualTo(Matrices.inner(a, a));
    }

    @Property
    @Corrected(SYMMETRIC)
    void symmetrisingKeepsTheFitnessAndLosesTheNormOfTheSkewPart(@ForAll("games") GameAt at) {
        ExactMatrix a = at.game().payoffs();
        assertThat(a.symmetricPart().form(at.u())).isEqualTo(a.form(at.u()));
        assertThat(Matrices.inner(a.symmetricPart(), a.symmetricPart()))
                .isEqualTo(Matrices.inner(a, a).minus(Matrices.inner(a.skewPart(), a.skewPart())));
    }

    @Test
    @AsPrinted(EIGENVALUE)
    void theLargestEigenvalueOfTwoPartnersIsAtLeastMOverN(Evidence evidence) {
        ExactVector spectrum = ExactVector.of(-2, 2);
        evidence.given(
                "the eigenvalues are ±2", Polynomial.characteristic(PARTNERS).equals(Polynomial.withRoots(spectrum)));
        Rational printed = Matrices.inner(PARTNERS, PARTNERS).over(2);
        evidence.show("A", PARTNERS).compare("λ₁", "at least " + printed, spectrum.max());
        assertThat(spectrum.max()).isGreaterThanOrEqualTo(printed);
    }

    @Property
    @Corrected(EIGENVALUE)
    void theLargestModulusIsAtLeastTheRootOfMOverN(@ForAll("games") GameAt at) {
        double[][] a = at.game().payoffs().symmetricPart().toDoubles();
        double modulus =
                Arrays.stream(symmetricSpectrum(a)).map(Math::abs).max().orElseThrow();
        Tolerance.relative(1e-14).assertAtLeast("|λ₁|", modulus, Math.sqrt(squaredNorm(a) / a.length));
    }

    @Test
    @AsPrinted(EIGENVECTOR)
    void theMaximumIsTheValueAtTheDominantEigenvector(Evidence evidence) {
        ExactMatrix a = ExactMatrix.parse("3 2; 2 0");
        ExactVector e = ExactVector.parse("2/3 1/3");
        evidence.given(
                "the eigenvalues are 4 and −1",
                Polynomial.characteristic(a).equals(Polynomial.withRoots(ExactVector.of(4, -1))));
        evidence.given("e = (2/3, 1/3) has the eigenvalue 4", a.times(e).equals(e.times(Rational.of(4))));
        evidence.show("A", a).compare("maximum", e.dot(e).times(4), maximumOnTheLine(a));
        evidence.show("maximum on the simplex", maximumOnTheSimplex(a));
        assertThat(maximumOnTheLine(a)).isEqualTo(e.dot(e).times(4));
    }

    @Property(tries = 100)
    @Corrected(EIGENVECTOR)
    void theMaximumIsAtLeastTheValueAtTheDominantEigenvector(@ForAll("nonNegative") GameAt at) {
        // Raise the diagonal until e is an eigenvector. A positive eigenvector of a non-negative matrix is dominant.
        ExactVector e = at.u();
        ExactVector ratios = at.game().fitness(e).timesEach(e.map(Rational::reciprocal));
        Rational lambda = ratios.max();
        ExactMatrix a = at.game().payoffs().plus(ExactMatrix.diagonal(ratios.map(lambda::minus)));
        assertThat(maximumOnTheSimplex(a)).isGreaterThanOrEqualTo(lambda.times(e.dot(e)));
    }

    @Test
    @AsPrinted(EXPONENT)
    void theMiddleAndRightExpressionsAgreeAtTheCentre(Evidence evidence) {
        Rational squares = ExactVector.centre(3).dot(ExactVector.centre(3));
        Rational middle = squares.pow(2).times(27);
        Rational right = squares.pow(3).times(27);
        evidence.show("u", ExactVector.centre(3)).compare("sixth power of ‖u‖√n", middle, right);
        assertThat(middle).isEqualTo(right);
    }

    @Property
    @Corrected(EXPONENT)
    void withTheExponentOneHalfTheInequalityHolds(@ForAll("games") GameAt at) {
        assertThat(at.u().dot(at.u()).times(at.u().size())).isGreaterThanOrEqualTo(Rational.ONE);
    }

    @Test
    @AsPrinted(SMALLER)
    void twoPartnersAreAtLeastAsFitAsThreeSpeciesOfTheSameNorm(Evidence evidence) {
        ExactMatrix three = ExactMatrix.parse("2 1 0; 1 1 0; 0 0 1");
        ExactMatrix two = PARTNERS;
        evidence.given("both have M = 8", Matrices.inner(three, three).equals(Matrices.inner(two, two)));
        evidence.show("A", three).show("maximum of A on the simplex", maximumOnTheSimplex(three));
        evidence.show("B", two).show("maximum of B on the whole line", maximumOnTheLine(two));
        assertThat(maximumOnTheLine(two)).isGreaterThanOrEqualTo(maximumOnTheSimplex(three));
    }

    @Property
    @Corrected(SMALLER)
    void theEquilibriumFitnessStaysBelowTheRootOfMOverNAndCanComeNearIt(@ForAll("paths") MatrixPath path) {
        int n = path.a().rowCount();
        assertThat(path.f().pow(2))
                .isLessThan(Matrices.inner(path.a(), path.a()).over(n));
        // Equal rows, nudged so that a point near a vertex is the only equilibrium.
        ExactVector u =
                ExactVector.unit(n, 0).times(Rational.of(1000)).plus(path.u()).normalised();
        ExactMatrix near = Games.restingAt(MatrixPath.cycle(n).times(Rational.parse("1e-3")), u, Rational.ZERO)
                .payoffs()
                .plus(ExactMatrix.outer(path.ones(), u));
        assertThat(MatrixPath.equilibriumFitness(near).pow(2))
                .isGreaterThan(Matrices.inner(near, near).over(n).times(Rational.parse("0.99")));
    }

    @Provide
    Arbitrary<GameAt> games() {
        return Games.sizes(2, 5).flatMap(Games::gamesAtInteriorPoints).withoutEdgeCases();
    }

    @Provide
    Arbitrary<GameAt> nonNegative() {
        return Games.sizes(2, 4)
                .flatMap(n -> Combinators.combine(Games.matrices(n, 0, 9), Games.interiorPoints(n))
                        .as((a, u) -> new GameAt(Game.of(a.symmetricPart()), u)))
                .withoutEdgeCases();
    }

    @Provide
    Arbitrary<MatrixPath> paths() {
        return MatrixPath.all();
    }
}
