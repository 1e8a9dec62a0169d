package org.replicheck.harness.engine;

import static org.replicheck.harness.Conclusions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.ByIntervals;
import org.replicheck.harness.Conclusions;
import org.replicheck.harness.Control;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Evidence;
import org.replicheck.harness.Tolerance;
import org.replicheck.proof.intervals.CyclicField;
import org.replicheck.proof.intervals.Seed;
import org.replicheck.proof.intervals.StableCycle;
import org.replicheck.solver.numerics.ComputationException;
import org.replicheck.solver.numerics.Rational;

/** Checks that behave, and misbehave, in every way that the harness must tell apart. */
final class Fixtures {
    private static final String ID = "1.1-sample";

    private Fixtures() {}

    static class Cycles {
        private static List<StableCycle> fromTheTime(double time) {
            List<Double> shares =
                    List.of(0.4674730785392, 0.4674730785392, 0.00173749323657, 0.005651818778856, 0.05766453090609);
            return List.of(StableCycle.prove(CyclicField.product(5, 1), Seed.of(time, shares, 0.25)));
        }

        static List<StableCycle> proved() {
            return fromTheTime(11.75135421998);
        }

        static List<StableCycle> missed() {
            return fromTheTime(1);
        }

        static List<StableCycle> none() {
            return List.of();
        }

        @Test
        @AsPrinted(ID)
        @ByIntervals("proved")
        void hasACertificate() {
            assertThat(proved()).hasSize(1);
        }

        @Test
        @AsPrinted(ID)
        @ByIntervals("proved")
        void misstatesItsCertificate() {
            assertThat(proved().get(0).period().lower()).isGreaterThan(60);
        }

        @Test
        @AsPrinted(ID)
        @ByIntervals("missed")
        void hasABadSeed() {
            assertThat(missed()).hasSize(1);
        }

        @Test
        @AsPrinted(ID)
        @ByIntervals("none")
        void hasNoCertificates() {
            assertThat(none()).isEmpty();
        }
    }

    static class Examples {
        enum Size {
            USUAL,
            SMALL,
            VERY_LARGE,
            UNLISTED
        }

        @Test
        @AsPrinted("1.1-sample")
        void takesTheChoice(Size size, Evidence evidence) {
            evidence.show("size", size);
            assertThat(size).isNotEqualTo(Size.VERY_LARGE);
        }

        @Test
        @AsPrinted(ID)
        void survives(Evidence evidence) {
            evidence.show("x", 2).given("x is even", true);
            assertThat(twice(1)).isEqualTo(2);
        }

        @Test
        @AsPrinted(ID)
        void isFalsified(Evidence evidence) {
            evidence.show("x", 3);
            assertThat(twice(3)).isEqualTo(7);
        }

        @Test
        @Corrected(ID)
        void correctionSurvives() {
            assertThat(twice(3)).isEqualTo(6);
        }

        @Test
        @Control(ID)
        void controlSurvives() {
            assertThat(twice(2)).isEqualTo(4);
        }

        @Test
        @AsPrinted("1.1-no-such-claim")
        void hasAnUnknownId() {
            assertThat(twice(2)).isEqualTo(4);
        }

        @Test
        @AsPrinted(ID)
        void throwsAfterAsserting() {
            assertThat(twice(2)).isEqualTo(4);
            throw new ComputationException("gave up");
        }

        @Test
        @AsPrinted(ID)
        void assertsNothing() {}

        @Test
        @AsPrinted(ID)
        void failsOutsideAConclusion() {
            throw new AssertionError("no conclusion");
        }

        @Test
        @AsPrinted(ID)
        void missesAHypothesis(Evidence evidence) {
            evidence.given("x is odd", false);
        }

        @Test
        @AsPrinted(ID)
        void meetsNan() {
            assertThat(Double.NaN).isPositive();
        }

        @Test
        @AsPrinted(ID)
        void staysBelowNan() {
            assertThat(1.0).isLessThan(Double.NaN);
        }

        @Test
        @AsPrinted(ID)
        void meetsNanInAList() {
            assertThat(List.of(1.0, Double.NaN)).noneMatch(x -> x < 0);
        }

        @Test
        @AsPrinted(ID)
        void showsNan(Evidence evidence) {
            double x = Double.NaN;
            evidence.show("x", x);
            assertThat(x > 0).isTrue();
        }

        @Test
        @AsPrinted(ID)
        void takesMinusZeroForNegative() {
            assertThat(-0.0).isNegative();
        }

        @Test
        @AsPrinted(ID)
        void wrapsADouble() {
            assertThat(Optional.of(0.5)).contains(0.5);
        }

        @Test
        @AsPrinted(ID)
        void comparesWithInfinity() {
            Tolerance.absolute(1).assertClose("x", Double.POSITIVE_INFINITY, 1);
        }

        @Test
        @Disabled("the harness must notice")
        @AsPrinted(ID)
        void isDisabled() {}

        @Test
        @AsPrinted(ID)
        void measures(Evidence evidence) {
            evidence.table("squares", "x", "x²").row(1, 0.25);
            Tolerance.absolute(0.5).assertClose("x", new double[] {1, 1.25, 1.125}, new double[] {1, 1, 1});
            Tolerance.relative(0.5).assertAtMost("y", 4, 3);
            Tolerance.absolute(0.5).assertAtLeast("z", 4, 3);
            Conclusions.assertRoundsTo("π", "3.14", Math.PI);
        }

        @Test
        @AsPrinted(ID)
        void exceedsATolerance() {
            Tolerance.absolute(0.5).assertAtLeast("x", 1, 2);
        }

        @Test
        @AsPrinted(ID)
        void missesAPrintedDigit() {
            Conclusions.assertRoundsTo("x", "0.66", Rational.of(2, 3));
        }
    }

    static class Properties {
        @Property
        @AsPrinted(ID)
        void holdsOnASample(@ForAll int x, Evidence evidence) {
            evidence.show("twice", twice(x));
            assertThat(twice(x) % 2).isZero();
        }

        @Property(tries = 150)
        @AsPrinted(ID)
        void setsItsOwnTries(@ForAll int x) {
            assertThat(twice(x) % 2).isZero();
        }

        @Property
        @AsPrinted(ID)
        void holdsOnAFamily(@ForAll @IntRange(min = 1, max = 7) int x) {
            assertThat(twice(x)).isPositive();
        }

        @Property
        @AsPrinted(ID)
        void hasACounterexample(Evidence evidence, @ForAll @IntRange(max = 100_000) int x) {
            evidence.show("twice", twice(x));
            assertThat(x).isLessThan(1234);
        }

        @Property
        @AsPrinted(ID)
        void meetsNoCase(@ForAll int x) {
            Assume.that(twice(x) % 2 == 1);
            assertThat(x).isZero();
        }

        @Property
        @AsPrinted(ID)
        void discardsAfterConcluding(@ForAll @IntRange(min = 1, max = 8) int x) {
            assertThat(x).isPositive();
            Assume.that(x % 2 == 0);
        }

        @Property
        @AsPrinted(ID)
        void concludesRarely(@ForAll int x) {
            if (x % 5 == 0 && 0 < x && x < 400) {
                assertThat(twice(x) % 2).isZero();
            }
        }

        @Property(tries = 100)
        @AsPrinted(ID)
        void repeatsItself(@ForAll @IntRange(max = 300) int x) {
            assertThat(twice(x) % 2).isZero();
        }

        @Property(generation = GenerationMode.RANDOMIZED)
        @AsPrinted(ID)
        void hasFewCases(@ForAll @IntRange(min = 1, max = 7) int x) {
            assertThat(twice(x)).isPositive();
        }

        @Property(tries = 100, shrinking = ShrinkingMode.OFF)
        @AsPrinted(ID)
        void failsAfterItsFirstRound(@ForAll @IntRange(max = 300) int x) {
            assertThat(++sum).isLessThan(100);
        }

        @Property
        @AsPrinted(ID)
        void crashes(@ForAll @IntRange(max = 100_000) int x) {
            assertThat(List.of(1).get(x)).isEqualTo(1);
        }

        @Property
        @AsPrinted(ID)
        boolean returnsFalse(@ForAll int x) {
            return x != x;
        }

        @Property
        @AsPrinted(ID)
        void generatesNothing() {
            assertThat(twice(1)).isEqualTo(2);
        }

        @Property
        @AsPrinted(ID)
        void sumsItsSample(@ForAll @IntRange(max = 1_000_000) int x) {
            sum += x;
            assertThat(x).isNotNegative();
        }
    }

    static class WithoutARole {
        @Test
        void isForgotten() {}
    }

    static class WithTwoRoles {
        @Test
        @AsPrinted(ID)
        @Control(ID)
        void isAmbiguous() {}
    }

    static long sum;

    /** Doubles a number. */
    private static int twice(int x) {
        return 2 * x;
    }
}
