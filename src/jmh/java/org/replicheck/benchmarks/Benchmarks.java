package org.replicheck.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the tables of docs/performance.md. The property {@code only} keeps the rows whose names contain it. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws RunnerException {
        String only = System.getProperty("only", "");
        List<Comparison> comparisons = chosen(Comparison.values(), only);
        List<Growth> growths = chosen(Growth.values(), only);
        boolean accuracy = Shortfall.NAME.contains(only);
        if (comparisons.isEmpty() && growths.isEmpty() && !accuracy) {
            System.err.println("No benchmark has \"" + only + "\" in its name; docs/performance.md lists them.");
            System.exit(2);
        }
        if (!comparisons.isEmpty()) {
            heading("Benchmark", "Ours, ms", "Baseline, ms", "Ratio", "Target", "Answers differ by");
        }
        for (Comparison comparison : comparisons) {
            print(comparison);
        }
        if (!growths.isEmpty()) {
            heading("Benchmark", "Size", "Time, ms", "Growth (law)", "Allocated, MB", "Growth (law)");
        }
        for (Growth growth : growths) {
            print(growth);
        }
        if (accuracy) {
            System.out.println();
            System.out.println(Shortfall.report());
        }
    }

    private static void print(Comparison comparison) throws RunnerException {
        double distance = comparison.contest.get().checkedDistance();
        double ours = Cost.ofOurs(comparison).milliseconds();
        double baseline = Cost.ofBaseline(comparison).milliseconds();
        double ratio = baseline / ours;
        row(
                name(comparison),
                number(ours),
                number(baseline),
                number(ratio) + "×",
                comparison.target == 0
                        ? "none"
                        : comparison.target + (ratio >= comparison.target ? "×, met" : "×, missed"),
                distance == 0 ? "0" : String.format(Locale.ROOT, "%.0e", distance));
    }

    private static void print(Growth growth) throws RunnerException {
        Cost small = Cost.of(growth, growth.small);
        Cost large = Cost.of(growth, growth.large);
        row(
                name(growth),
                growth.small + " → " + growth.large,
                number(small.milliseconds()) + " → " + number(large.milliseconds()),
                number(large.milliseconds() / small.milliseconds()) + "× (" + number(growth.timeLaw) + "×)",
                number(small.megabytes()) + " → " + number(large.megabytes()),
                number(large.megabytes() / small.megabytes()) + "× (" + number(growth.memoryLaw) + "×)");
    }

    private static <E extends Enum<E>> List<E> chosen(E[] all, String only) {
        return Arrays.stream(all).filter(each -> name(each).contains(only)).toList();
    }

    private static String name(Enum<?> benchmark) {
        return benchmark.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Two digits are as many as a timing repeats. */
    private static String number(double value) {
        return new BigDecimal(value, new MathContext(2)).toPlainString();
    }

    private static void heading(String... titles) {
        System.out.println();
        row(titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
