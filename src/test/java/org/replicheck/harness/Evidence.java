package org.replicheck.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replicheck.claims.Observations;
import org.replicheck.claims.Observations.Comparison;
import org.replicheck.claims.Observations.Measurement;
import org.replicheck.claims.Observations.Search;
import org.replicheck.claims.Observations.Table;

/**
 * What a check shows its reader. An example or a property gets one by declaring it as a parameter. Texts are plain
 * Unicode, without TeX. Of a property, the values of the first case or of the shrunk counterexample are kept.
 */
public final class Evidence {
    private Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> hypotheses = new LinkedHashSet<>();
    private final Map<String, Measurement> measurements = new LinkedHashMap<>();
    private final Map<String, Comparison> comparisons = new LinkedHashMap<>();
    private final Map<String, Rows> tables = new LinkedHashMap<>();
    private @Nullable Search search;
    private @Nullable String contradiction;
    private boolean floatingPoint;

    Evidence() {}

    /** Shows an input or a result. Show it before the assertion that may fail. */
    public Evidence show(String name, Object value) {
        values.put(name, text(value));
        return this;
    }

    /** Confirms that the case meets a hypothesis. If not, the check is broken: the book has not been tested. */
    public Evidence given(String hypothesis, boolean met) {
        if (!met) {
            throw new IllegalStateException("the case does not meet the hypothesis: " + hypothesis);
        }
        hypotheses.add(hypothesis);
        return this;
    }

    /** Shows the book's value beside ours. */
    public Evidence compare(String quantity, Object book, Object ours) {
        comparisons.put(quantity, new Comparison(quantity, Values.text(book), text(ours)));
        return this;
    }

    public Rows table(String title, String... columns) {
        Rows rows = new Rows(List.of(columns));
        tables.put(title, rows);
        return rows;
    }

    /** Records that the example itself went through many cases. A claim that holds is then {@code sampled}. */
    public Evidence searched(String description, long size) {
        if (size <= 0) {
            throw new IllegalStateException("the search met no case: " + description);
        }
        search = new Search(description, size);
        return this;
    }

    /** Records the argument, which the check goes on to compute, that nothing meets the printed hypotheses. */
    public Evidence contradiction(String argument) {
        contradiction = argument;
        return this;
    }

    /** Says that the check rests on floating point, where no double reaches the harness to give that away. */
    public Evidence inFloatingPoint() {
        floatingPoint = true;
        return this;
    }

    /** The rows of a table. */
    public final class Rows {
        private final List<String> columns;
        private final List<List<String>> rows = new ArrayList<>();

        private Rows(List<String> columns) {
            this.columns = columns;
        }

        public Rows row(Object... cells) {
            if (cells.length != columns.size()) {
                throw new IllegalArgumentException(cells.length + " cells in a table with the columns " + columns);
            }
            rows.add(Stream.of(cells).map(Evidence.this::text).toList());
            return this;
        }
    }

    /** Keeps, for each quantity, the error that came nearest to its tolerance or went furthest past it. */
    void measure(Measurement next) {
        floatingPoint = true;
        measurements.merge(next.quantity(), next, (old, ignored) -> share(next) > share(old) ? next : old);
    }

    private static double share(Measurement measurement) {
        return measurement.worstError() / measurement.tolerance();
    }

    /** Hands over the values shown so far, and starts afresh. */
    Map<String, String> takeValues() {
        Map<String, String> taken = values;
        values = new LinkedHashMap<>();
        return taken;
    }

    Observations observations(Map<String, String> shown) {
        return new Observations(
                Collections.unmodifiableMap(shown),
                List.copyOf(hypotheses),
                List.copyOf(measurements.values()),
                List.copyOf(comparisons.values()),
                tables.entrySet().stream()
                        .map(table ->
                                new Table(table.getKey(), table.getValue().columns, List.copyOf(table.getValue().rows)))
                        .toList(),
                search,
                contradiction,
                floatingPoint);
    }

    /** Notes a value of ours. A comparison with NaN would credit or blame the book for a fault in our computation. */
    void notice(@Nullable Object value) {
        for (double number : Values.doubles(value).toArray()) {
            if (Double.isNaN(number)) {
                throw new IllegalStateException("the computation gave NaN");
            }
            floatingPoint = true;
        }
    }

    private String text(Object value) {
        notice(value);
        return Values.text(value);
    }
}
