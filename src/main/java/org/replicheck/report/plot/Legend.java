package org.replicheck.report.plot;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The names of a panel's series, in order of appearance. A name's index decides how the series looks. */
record Legend(List<String> names) {
    /** After Okabe and Ito's palette for colour-blind readers, without its yellow and with two more for nine species. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#b8508f", "#222222", "#d99100", "#3fa3dc", "#882255", "#999933");

    private static final int MOST_ENTRIES = 15;

    static Legend of(List<Curve> curves) {
        return new Legend(curves.stream()
                .map(curve -> curve.name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList());
    }

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    /** Gives each name its value of the aesthetic. Aesthetics with the same key are shown as one legend. */
    void addTo(Sketch sketch, String aesthetic, String key, IntFunction<Object> value, int width) {
        Object guide = names.size() > MOST_ENTRIES
                ? "none"
                : Sketch.map("name", "legend", "ncol", columns(width), "byrow", true);
        List<Object> values = IntStream.range(0, names.size()).mapToObj(value).toList();
        List<String> labels =
                names.stream().map(name -> Sketch.padded(name, gapAfter(name))).toList();
        sketch.scale(
                aesthetic, "name", key, "limits", names, "breaks", names, "labels", labels, "values", values, "guide",
                guide);
    }

    /** In spaces. The library sets a short name as near to the next key as to its own, and wraps a long one. */
    private static int gapAfter(String name) {
        return name.length() <= 10 ? 2 : 0;
    }

    /** The fewest rows that fit the panel, filled evenly. */
    private int columns(int width) {
        int longest = names.stream()
                .mapToInt(name -> name.length() + gapAfter(name))
                .max()
                .orElse(0);
        int fit = Math.max(1, (width - 50) / (36 + 7 * longest));
        int rows = (names.size() + fit - 1) / fit;
        return (names.size() + rows - 1) / rows;
    }
}
