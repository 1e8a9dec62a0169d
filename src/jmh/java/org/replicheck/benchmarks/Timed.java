package org.replicheck.benchmarks;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times. Each choice of parameters gets a JVM of its own. */
public final class Timed {
    private Timed() {}

    /** Both sides of a {@link Comparison}. */
    @State(Scope.Benchmark)
    public static class Sides {
        @Param
        public Comparison comparison;

        private Contest<?> contest;

        @Setup
        public void prepare() {
            contest = comparison.contest.get();
        }

        @Benchmark
        public Object ours() {
            return contest.ours().get();
        }

        @Benchmark
        public Object baseline() {
            return contest.baseline().get();
        }
    }

    /** A {@link Growth} at its small or its large size. */
    @State(Scope.Benchmark)
    public static class Sizes {
        @Param
        public Growth growth;

        @Param({"false", "true"})
        public boolean large;

        private Supplier<?> work;

        @Setup
        public void prepare() {
            work = growth.work.apply(large ? growth.large : growth.small);
        }

        @Benchmark
        public Object work() {
            return work.get();
        }
    }
}
