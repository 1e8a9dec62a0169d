package org.replicheck.harness.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replicheck.claims.evidence.CheckResult;
import org.replicheck.claims.evidence.CheckResult.Generation;
import org.replicheck.claims.evidence.Outcome;
import org.replicheck.claims.evidence.VerdictRules;
import org.replicheck.claims.proofs.Demonstration;
import org.replicheck.harness.Evidence;

/** The state of the check that is running: its evidence, its cases and its conclusions. */
public final class Trial {
    private static final int LONGEST_MESSAGE = 600;

    /**
     * Checks run one at a time, but jqwik shrinks on a thread of its own. Outside a {@link CheckRunner}, as in an IDE,
     * they record into a trial that nobody reads.
     */
    private static volatile Trial current = new Trial(null, Sampling.ofSystemProperties());

    private final @Nullable Check check;
    private final Sampling sampling;
    private final Notebook notebook = new Notebook();
    private final long started = System.nanoTime();
    private final Map<Map<String, String>, Map<String, String>> failedCases = new HashMap<>();
    private final Set<Map<String, String>> distinctCases = new HashSet<>();
    private final Set<List<Object>> survivors = new HashSet<>();
    private Map<String, String> shown = Map.of();
    private Generation generation = Generation.EXAMPLE;
    private @Nullable Demonstration proof;
    private boolean toppingUp;
    private boolean concluded;
    private boolean falsified;
    private int tried;
    private int cases;

    private Trial(@Nullable Check check, Sampling sampling) {
        this.check = check;
        this.sampling = sampling;
    }

    static Trial begin(Check check, Sampling sampling) {
        current = new Trial(check, sampling);
        return current;
    }

    public static Trial current() {
        if (SecondCore.isCurrent()) {
            throw new IllegalStateException(
                    "a figure or a proof may not assert or record evidence: that would count for the check that is running");
        }
        return current;
    }

    /** The reading to follow. In an IDE it is the first. */
    @Nullable
    Object choiceAmong(Class<?> readings) {
        return check == null ? readings.getEnumConstants()[0] : check.choice();
    }

    Sampling sampling() {
        return sampling;
    }

    Evidence evidence() {
        return new Evidence(notebook);
    }

    public Notebook notebook() {
        return notebook;
    }

    /** Notes that the current case has reached a conclusion, true or false. */
    public Notebook conclude() {
        concluded = true;
        return notebook;
    }

    /** From now on, cases are drawn only to make up for repeats. */
    void startToppingUp() {
        toppingUp = true;
    }

    /** Whether a case would add nothing. Cases are told apart by the text of their arguments. */
    boolean skips(Map<String, String> arguments) {
        return toppingUp && failedCases.isEmpty() && (hasEnoughCases() || distinctCases.contains(arguments));
    }

    boolean hasEnoughCases() {
        return distinctCases.size() >= VerdictRules.LEAST_CASES;
    }

    /** Counts a case without running it again, if one with equal arguments has reached its conclusion and survived. */
    boolean countsAsRepeat(List<Object> drawn, Map<String, String> arguments) {
        if (!survivors.contains(drawn)) {
            return false;
        }
        concluded = true;
        endCase(arguments, null);
        return true;
    }

    /** Closes a try that did not fail. */
    void endSurvivor(List<Object> drawn, Map<String, String> arguments) {
        if (concluded) {
            survivors.add(drawn);
        }
        endCase(arguments, null);
    }

    /** Closes a try that turned out not to meet the hypotheses, whatever it had asserted by then. */
    void discardCase(Map<String, String> arguments) {
        concluded = false;
        endCase(arguments, null);
    }

    /** Closes an example, or one try of a property. */
    void endCase(Map<String, String> arguments, @Nullable Throwable failure) {
        Map<String, String> values = new LinkedHashMap<>(arguments);
        values.putAll(notebook.takeValues());
        // The tries after the first failure are jqwik shrinking it.
        if (failedCases.isEmpty()) {
            tried++;
            if (concluded) {
                cases++;
                distinctCases.add(arguments);
            }
            if (failure != null || (concluded && cases == 1)) {
                shown = values;
            }
            falsified = concluded && isFailedConclusion(failure);
        }
        if (failure != null) {
            failedCases.put(arguments, values);
        }
        concluded = false;
    }

    void endProperty(Generation how, Map<String, String> counterexample) {
        generation = how;
        shown = failedCases.getOrDefault(counterexample, shown);
    }

    void proved(Demonstration demonstration) {
        proof = demonstration;
    }

    /** Closes a statement. The names of its values are TeX until the function spells them out. */
    void endStatement(Generation how, UnaryOperator<Map<String, String>> spelling) {
        generation = how;
        shown = spelling.apply(shown);
    }

    CheckResult end(@Nullable Throwable failure) {
        Objects.requireNonNull(check);
        Outcome outcome = failure == null ? Outcome.SURVIVED : falsified ? Outcome.FALSIFIED : Outcome.BROKEN;
        return new CheckResult(
                check.claimId(),
                check.name(),
                Titles.of(check.method().getName()),
                check.role(),
                check.alternative(),
                outcome,
                generation,
                tried,
                cases,
                distinctCases.size(),
                failure == null ? null : describe(failure, outcome),
                notebook.observations(shown),
                (System.nanoTime() - started) / 1e9,
                check.sourceFile(),
                CheckSources.of(check),
                failure == null ? proof : null);
    }

    /** An {@code assert} inside the solver throws the same type, but says nothing about the book. */
    private static boolean isFailedConclusion(@Nullable Throwable failure) {
        return failure instanceof AssertionError
                && Stream.of(failure.getStackTrace())
                        .limit(1)
                        .noneMatch(frame -> frame.getClassName().startsWith("org.replicheck.solver."));
    }

    private static String describe(Throwable failure, Outcome outcome) {
        String text = outcome == Outcome.FALSIFIED
                ? String.valueOf(failure.getMessage())
                : failure
                        + Stream.of(failure.getStackTrace())
                                .filter(frame -> frame.getClassName().matches("org\\.replicheck\\.(book|solver)\\..*"))
                                .findFirst()
                                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                                .orElse("");
        String line = text.strip().replaceAll("\\s+", " ");
        String advice = outcome == Outcome.BROKEN && isFailedConclusion(failure)
                ? " No conclusion had been stated: import assertThat from Conclusions, not from AssertJ."
                : "";
        return (line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "…" : line) + advice;
    }
}
