package org.replicheck.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.replicheck.claims.evidence.CheckResult;
import org.replicheck.claims.evidence.CheckResult.Generation;
import org.replicheck.claims.evidence.Observations;
import org.replicheck.claims.evidence.Outcome;

class CheckRunnerTest {
    @ParameterizedTest
    @CsvSource({
        "survives, SURVIVED, EXAMPLE, 1, 1",
        "assertsNothing, SURVIVED, EXAMPLE, 1, 0",
        "isFalsified, FALSIFIED, EXAMPLE, 1, 1",
        "exceedsATolerance, FALSIFIED, EXAMPLE, 1, 1",
        "missesAPrintedDigit, FALSIFIED, EXAMPLE, 1, 1",
        "takesMinusZeroForNegative, FALSIFIED, EXAMPLE, 1, 1",
        "discardsAfterConcluding, SURVIVED, EXHAUSTIVE, 8, 4",
        "holdsOnASample, SURVIVED, SAMPLED, 200, 200",
        "setsItsOwnTries, SURVIVED, SAMPLED, 150, 150",
        "holdsOnAFamily, SURVIVED, EXHAUSTIVE, 7, 7"
    })
    void observesTheOutcomeAndCountsTheCases(
            String name, Outcome outcome, Generation generation, int tried, int cases) {
        assertThat(run(name))
                .extracting(CheckResult::outcome, CheckResult::generation, CheckResult::tried, CheckResult::cases)
                .containsExactly(outcome, generation, tried, cases);
    }

    @ParameterizedTest
    @CsvSource({
        "throwsAfterAsserting, gave up",
        "failsOutsideAConclusion, no conclusion",
        "failsOutsideAConclusion, import assertThat from Conclusions",
        "missesAHypothesis, x is odd",
        "meetsNan, NaN",
        "staysBelowNan, NaN",
        "meetsNanInAList, NaN",
        "showsNan, NaN",
        "comparesWithInfinity, Infinity",
        "isDisabled, did not run",
        "meetsNoCase, exhausted",
        "crashes, IndexOutOfBounds",
        "returnsFalse, failed with sample",
        "generatesNothing, @ForAll"
    })
    void onlyAFailedConclusionFalsifies(String name, String cause) {
        CheckResult result = run(name);
        assertThat(result.outcome()).isEqualTo(Outcome.BROKEN);
        assertThat(result.message()).contains(cause);
    }

    @Test
    void repeatsAreMadeUpForByNewCases() {
        CheckResult result = run("repeatsItself");
        assertThat(result.outcome()).isEqualTo(Outcome.SURVIVED);
        assertThat(result.distinctCases()).isEqualTo(100).isLessThan(result.cases());
    }

    @Test
    void aCaseThatMakesUpForARepeatCanFalsify() {
        Fixtures.sum = 0;
        CheckResult result = run("failsAfterItsFirstRound");
        assertThat(result.outcome()).isEqualTo(Outcome.FALSIFIED);
        assertThat(result.tried()).isGreaterThan(100);
        // The check fails in its hundredth run, and no repeat was run again.
        assertThat(result.distinctCases()).isEqualTo(100);
    }

    @Test
    void keepsTheShrunkCounterexampleWithWhatItShowed() {
        CheckResult result = run("hasACounterexample");
        assertThat(result.outcome()).isEqualTo(Outcome.FALSIFIED);
        assertThat(result.observations().values()).containsExactly(entry("x", "1234"), entry("twice", "2468"));
    }

    @Test
    void keepsTheWorstErrorOfEachQuantity() {
        Observations seen = run("measures").observations();
        assertThat(seen.measurements())
                .containsExactly(
                        new Observations.Measurement("x", 0.25, 0.5, false),
                        new Observations.Measurement("y", 0.25, 0.5, true),
                        new Observations.Measurement("z", 0, 0.5, false));
        assertThat(seen.comparisons()).containsExactly(new Observations.Comparison("π", "3.14", "3.141593"));
        assertThat(seen.tables().get(0).rows()).containsExactly(List.of("1", "0.25"));
    }

    @ParameterizedTest
    @CsvSource({"survives, false", "exceedsATolerance, true", "wrapsADouble, true"})
    void noticesFloatingPoint(String name, boolean expected) {
        assertThat(run(name).observations().floatingPoint()).isEqualTo(expected);
    }

    @Test
    void theSeedAloneDecidesTheSample() {
        assertThat(sumOfSample(1)).isEqualTo(sumOfSample(1)).isNotEqualTo(sumOfSample(2));
    }

    @Test
    void moreTriesScaleEveryProperty() {
        assertThat(CheckRunner.run(FixtureChecks.named("holdsOnASample", "setsItsOwnTries"), new Sampling(1, 400)))
                .extracting(CheckResult::cases)
                .containsExactly(400, 300);
    }

    @Test
    void tooFewTriesAreRefused() {
        assertThatThrownBy(() -> new Sampling(1, 99)).hasMessageContaining("-Dtries=99");
    }

    @ParameterizedTest
    @ValueSource(classes = {Fixtures.WithoutARole.class, Fixtures.WithTwoRoles.class})
    void aTestNeedsExactlyOneRole(Class<?> type) {
        assertThatThrownBy(() -> Check.in(List.of(type))).hasMessageStartingWith(type.getSimpleName() + ".is");
    }

    @Test
    void aNameReadsAsASentence() {
        assertThat(Titles.of("theBooksEssIsANashEquilibriumAtStep120"))
                .isEqualTo("The book’s ESS is a Nash equilibrium at step 120");
    }

    @Test
    void quotesACheckWithTheMembersThatItUses() {
        CheckResult result = run("correctionSurvives");
        assertThat(result.title()).isEqualTo("Correction survives");
        assertThat(result.source())
                .startsWith("@Test\n@Corrected(ID)\nvoid correctionSurvives() {\n    assertThat(")
                .contains("/** Doubles a number. */\nprivate static int twice")
                .doesNotContain("controlSurvives");
    }

    private static long sumOfSample(long seed) {
        Fixtures.sum = 0;
        CheckRunner.run(FixtureChecks.named("sumsItsSample"), new Sampling(seed, 200));
        return Fixtures.sum;
    }

    private static CheckResult run(String name) {
        return CheckRunner.run(FixtureChecks.named(name), Sampling.DEFAULT).get(0);
    }
}
