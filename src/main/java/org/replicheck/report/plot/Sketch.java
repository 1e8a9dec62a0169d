package org.replicheck.report.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jetbrains.letsPlot.awt.plot.PlotSvgExport;
import org.jetbrains.letsPlot.commons.geometry.DoubleVector;

/** A Lets-Plot specification in the house style, and the only class that calls the library. */
final class Sketch {
    static final String INK = "#222222";
    static final String GREY = "#6b6b6b";
    static final String PAPER = "#ffffff";

    /** After Okabe and Ito's palette for colour-blind readers, without its yellow. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#b8508f", "#222222", "#d99100", "#3fa3dc");

    /** In pixels. The library lets text, such as the last tick label, overhang its picture. */
    private static final int RIGHT_MARGIN = 18;

    private static final int BOTTOM_MARGIN = 8;

    private static final Pattern RANDOM_ID = Pattern.compile("(?<= id=\")[^\"]+");
    private static final Pattern TAG = Pattern.compile("<[^>]+>");
    private static final Pattern SPARE_DIGITS = Pattern.compile("(\\.\\d\\d)\\d+(?![\\dE])");

    private final List<Object> layers = new ArrayList<>();
    private final List<Object> scales = new ArrayList<>();
    private final Map<String, Object> theme = map(
            "name", "classic",
            "text", map("family", "Helvetica, Arial, sans-serif", "color", INK),
            "plot_title", map("size", 14),
            "axis_title", map("size", 14),
            "axis_text", map("size", 12),
            "legend_text", map("size", 12),
            "legend_title", map("size", 12),
            "legend_position", "bottom");
    private final Map<String, Object> spec = map("kind", "plot", "layers", layers, "scales", scales, "theme", theme);

    Sketch(String title) {
        if (!title.isEmpty()) {
            spec.put("ggtitle", map("text", text(title)));
        }
    }

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    /** Alternating keys and values. */
    static Map<String, Object> map(Object... entries) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            map.put((String) entries[i], entries[i + 1]);
        }
        return map;
    }

    /** Drops what XML cannot hold. */
    static String text(String label) {
        return label.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }

    /** Each column of the rows is mapped to the aesthetic of its name. */
    void layer(String geometry, Rows rows, Object... options) {
        if (!rows.isEmpty()) {
            Map<String, Object> layer = map("geom", geometry, "stat", "identity", "sampling", "none");
            layer.putAll(map("data", rows.data(), "mapping", rows.mapping(), "tooltips", "none"));
            layer.putAll(map(options));
            layers.add(layer);
        }
    }

    void label(String label, double x, double y, double hjust, double vjust, String colour) {
        if (!label.isEmpty()) {
            Rows row = new Rows("x", "y", "label").add(x, y, text(label));
            layer("text", row, "hjust", hjust, "vjust", vjust, "size", 6.5, "color", colour);
        }
    }

    void scale(String aesthetic, Object... options) {
        Map<String, Object> scale = map(options);
        scale.put("aesthetic", aesthetic);
        scales.add(scale);
    }

    /** Gives each name its value. Scales with the same key share a legend. */
    void legend(String aesthetic, String key, List<String> names, List<?> values, int columns) {
        Object guide = columns == 0 ? "none" : map("name", "legend", "ncol", columns, "byrow", true);
        scale(aesthetic, "name", key, "limits", names, "breaks", names, "values", values, "guide", guide);
    }

    /** No axes, and one unit as long across as up. */
    void diagram(double left, double right, double bottom, double top) {
        theme.putAll(map("axis", "blank", "panel_grid", "blank"));
        scale("x", "expand", List.of(0, 0));
        scale("y", "expand", List.of(0, 0));
        spec.put("coord", map("name", "fixed", "xlim", List.of(left, right), "ylim", List.of(bottom, top)));
    }

    void set(String key, Object value) {
        spec.put(key, value);
    }

    String svg(int panel, int width, int height) {
        if (layers.isEmpty()) {
            throw new IllegalArgumentException("Panel " + (panel + 1) + " has nothing to draw.");
        }
        String svg = PlotSvgExport.INSTANCE.buildSvgImageFromRawSpecs(
                new HashMap<>(spec), new DoubleVector(width - RIGHT_MARGIN, height - BOTTOM_MARGIN), false);
        // The library answers a failure with a picture of its message.
        if (!svg.contains("plt-container")) {
            throw new IllegalStateException("Panel " + (panel + 1) + " could not be drawn: "
                    + TAG.matcher(svg).replaceAll("").strip());
        }
        return withSteadyIds(shortened(svg).replaceFirst("<svg ", "<svg overflow=\"visible\" "), panel);
    }

    private static String shortened(String svg) {
        return TAG.matcher(svg.replaceAll("(?m)^ +", ""))
                .replaceAll(tag -> Matcher.quoteReplacement(
                        SPARE_DIGITS.matcher(tag.group()).replaceAll("$1")));
    }

    /** The library draws its ids at random. Ours depend on the picture, so several can share a page. */
    private static String withSteadyIds(String svg, int panel) {
        List<String> ids = TAG.matcher(svg)
                .results()
                .flatMap(tag -> RANDOM_ID.matcher(tag.group()).results())
                .map(id -> id.group())
                .distinct()
                .toList();
        String steady = svg;
        for (int i = 0; i < ids.size(); i++) {
            steady = steady.replace(ids.get(i), "\0" + i);
        }
        return steady.replace("\0", "p" + panel + "-" + Integer.toHexString(steady.hashCode()) + "-");
    }
}
