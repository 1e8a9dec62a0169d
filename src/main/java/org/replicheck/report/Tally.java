package org.replicheck.report;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.replicheck.claims.Strength;
import org.replicheck.claims.Verdict;

/** Counts of claims. Our own additions are left out of every count but {@link #additions}. */
record Tally(List<Entry> entries) {
    /** One verdict's counts: by each computed strength, their sum, and apart from them those judged by reading. */
    record Row(Verdict verdict, long exact, long sampled, long numerical, long computed, long reading) {}

    public List<Row> rows() {
        return Stream.of(Verdict.values())
                .map(verdict -> row(verdict, entry -> entry.claim().verdict() == verdict))
                .filter(row -> row.computed + row.reading > 0)
                .toList();
    }

    /** The sums of the columns; its verdict means nothing. */
    public Row total() {
        return row(Verdict.HOLDS, entry -> true);
    }

    public long claims() {
        return count(entry -> true);
    }

    public long holding() {
        return count(entry -> entry.claim().verdict() == Verdict.HOLDS);
    }

    public long faulty() {
        return count(entry -> entry.claim().verdict().isErratum());
    }

    public long undecided() {
        return count(entry -> entry.claim().verdict().isQuestion());
    }

    public long additions() {
        return entries.size() - claims();
    }

    public int checks() {
        return entries.stream().mapToInt(entry -> entry.checks().size()).sum();
    }

    private Row row(Verdict verdict, Predicate<Entry> which) {
        long exact = count(which.and(entry -> entry.strength() == Strength.EXACT));
        long sampled = count(which.and(entry -> entry.strength() == Strength.SAMPLED));
        long numerical = count(which.and(entry -> entry.strength() == Strength.NUMERICAL));
        long computed = exact + sampled + numerical;
        return new Row(verdict, exact, sampled, numerical, computed, count(which) - computed);
    }

    private long count(Predicate<Entry> which) {
        return entries.stream()
                .filter(entry -> !entry.claim().addition() && which.test(entry))
                .count();
    }
}
