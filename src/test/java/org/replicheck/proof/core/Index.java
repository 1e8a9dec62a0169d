package org.replicheck.proof.core;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A species: a variable plus an offset, modulo the size. The variable 0 is the first species. */
public record Index(int variable, int offset) {
    private static final AtomicInteger VARIABLES = new AtomicInteger();

    /** The species of this number, counted from 0. */
    public static Index of(int number) {
        return new Index(0, number);
    }

    /** A variable that nothing has used yet. */
    public static Index fresh() {
        return new Index(VARIABLES.incrementAndGet(), 0);
    }

    public Index shifted(int by) {
        return new Index(variable, offset + by);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Index that && variable == that.variable && offset == that.offset;
    }

    @Override
    public int hashCode() {
        return variable * 1009 + offset;
    }

    /** This index, once the variable has taken the value. */
    Index with(int replaced, Index value) {
        return variable == replaced ? value.shifted(offset) : this;
    }

    /** Sorts as the variables were made, so that no proof depends on what ran before it. */
    String key() {
        return (2_000_000_000L + variable) + "+" + offset;
    }
}
