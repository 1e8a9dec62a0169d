package org.replicheck.proof.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.replicheck.solver.numerics.Rational;

/**
 * An unknown number, vector or matrix.
 *
 * @param serial tells symbols apart, whatever their names
 * @param sign what each entry may be
 * @param size the range of each index, or {@link #ANY_SIZE}
 * @param total the sum over the first index, if that is prescribed
 */
public record Symbol(
        long serial,
        String name,
        Sign sign,
        int size,
        @Nullable Rational total) {
    public static final int ANY_SIZE = -1;

    private static final AtomicLong SERIALS = new AtomicLong(1_000_000_000_000L);

    public static Symbol of(String name, Sign sign, int size, @Nullable Rational total) {
        return new Symbol(SERIALS.incrementAndGet(), name, sign, size, total);
    }

    /** A number that nothing has mentioned yet. */
    public static Term fresh(String name, Sign sign) {
        return Term.of(new Entry(of(name, sign, 1, null), List.of()));
    }

    // Sampling looks up millions of entries, and a record's own equals and hashCode are slow.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symbol that && serial == that.serial;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(serial);
    }

    /** One real unknown: a symbol at its indices. */
    public record Entry(Symbol symbol, List<Index> at) {
        /** The entries that add up to the symbol's total along with this one; none if that is not a finite list. */
        public List<Entry> column() {
            List<Entry> column = new ArrayList<>();
            for (int i = 0; symbol.total != null && i < symbol.size; i++) {
                List<Index> other = new ArrayList<>(at);
                other.set(0, Index.of(i));
                column.add(new Entry(symbol, List.copyOf(other)));
            }
            return column;
        }

        Entry with(int variable, Index value) {
            return new Entry(
                    symbol,
                    at.stream().map(index -> index.with(variable, value)).toList());
        }

        boolean mentions(int variable) {
            return at.stream().anyMatch(index -> index.variable() == variable);
        }

        String key() {
            return symbol.serial + at.stream().map(Index::key).toList().toString();
        }
    }
}
