package org.replicheck.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The time of one call, and all the memory that it allocates, including what it frees on the way. */
record Cost(double milliseconds, double megabytes) {
    private static final TimeValue ITERATION = TimeValue.milliseconds(500);

    static Cost ofOurs(Comparison comparison) throws RunnerException {
        return ofSide("Sides.ours", comparison);
    }

    static Cost ofBaseline(Comparison comparison) throws RunnerException {
        return ofSide("Sides.baseline", comparison);
    }

    /** ojAlgo keeps getting faster for about eight seconds, so a shorter warm-up would flatter our side. */
    private static Cost ofSide(String side, Comparison comparison) throws RunnerException {
        return measure(options(side, 16, 6).param("comparison", comparison.name()));
    }

    static Cost of(Growth growth, int size) throws RunnerException {
        return measure((growth.isSlowAt(size) ? options("Sizes.work", 0, 1) : options("Sizes.work", 3, 3))
                .param("growth", growth.name())
                .param("large", String.valueOf(size == growth.large)));
    }

    private static ChainedOptionsBuilder options(String benchmark, int warmUps, int measurements) {
        return new OptionsBuilder()
                .include(benchmark)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseSerialGC")
                .warmupIterations(warmUps)
                .warmupTime(ITERATION)
                .measurementIterations(measurements)
                .measurementTime(ITERATION)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    /** The fastest iteration counts, on both sides of a ratio: other work on the machine can only add time. */
    private static Cost measure(ChainedOptionsBuilder options) throws RunnerException {
        RunResult result = new Runner(options.build()).runSingle();
        return new Cost(
                result.getPrimaryResult().getStatistics().getMin(),
                result.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / 1e6);
    }
}
