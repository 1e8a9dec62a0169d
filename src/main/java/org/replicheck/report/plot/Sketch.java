package org.replicheck.report.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.letsPlot.awt.plot.PlotSvgExport;
import org.jetbrains.letsPlot.commons.geometry.DoubleVector;

/** A Lets-Plot specification in the house style, and the only class that calls the library. */
final class Sketch {
    static final String INK = "#222222";
    static final String GREY = "#6b6b6b";
    static final String PAPER = "#ffffff";

    /** In pixels. The library lets text, such as the last tick label, overhang its picture. */
    private static final int RIGHT_MARGIN = 18;

    private static final int BOTTOM_MARGIN = 8;

    private final List<Object> layers = new ArrayList<>();
    private final List<Object> scales = new ArrayList<>();
    private final Map<String, Object> theme = map(
            "name", "classic",
            "text", map("family", "Helvetica, Arial, sans-serif", "color", INK),
            "plot_title", map("size", 14),
            "axis_title", map("size", 14),
            "axis_text", map("size", 12),
            // Otherwise the library tilts them all when the last label overhangs the axis.
            "axis_text_x", map("angle", 0),
            "legend_text", map("size", 12),
            "legend_title", map("size", 12),
            "legend_position", "bottom");
    private final Map<String, Object> spec = map("kind", "plot", "layers", layers, "scales", scales, "theme", theme);

    Sketch(String title) {
        if (!title.isEmpty()) {
            spec.put("ggtitle", map("text", text(title)));
        }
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

    /** With room after it. The library trims spaces, but not a zero-width one. */
    static String padded(String label, int spaces) {
        return label + "\u00a0".repeat(spaces) + "\u200b";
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

    void label(String label, double x, double y, double hjust, double vjust) {
        if (!label.isEmpty()) {
            Rows row = new Rows("x", "y", "label").add(x, y, text(label));
            layer("text", row, "hjust", hjust, "vjust", vjust, "size", 6.5, "color", INK);
        }
    }

    void scale(String aesthetic, Object... options) {
        Map<String, Object> scale = map(options);
        scale.put("aesthetic", aesthetic);
        scales.add(scale);
    }

    /** No axes, and one unit as long across as up. */
    void diagram(double left, double right, double bottom, double top) {
        theme.putAll(map("axis", "blank", "panel_grid", "blank"));
        scale("x", "expand", List.of(0, 0));
        scale("y", "expand", List.of(0, 0));
        spec.put("coord", map("name", "fixed", "xlim", List.of(left, right), "ylim", List.of(bottom, top)));
    }

    /** Axes with these ends. */
    void limit(Axis.Span x, Axis.Span y) {
        spec.put(
                "coord",
                map("name", "cartesian", "xlim", List.of(x.low(), x.high()), "ylim", List.of(y.low(), y.high())));
    }

    /** The library shows only what some layer reaches, so this adds unseen points at two corners. */
    void cover(double left, double right, double bottom, double top) {
        layer("point", new Rows("x", "y").add(left, bottom).add(right, top), "alpha", 0);
    }

    String svg(int panel, int width, int height) {
        if (layers.isEmpty()) {
            throw new IllegalArgumentException("Panel " + (panel + 1) + " has nothing to draw.");
        }
        String svg = PlotSvgExport.INSTANCE.buildSvgImageFromRawSpecs(
                new HashMap<>(spec), new DoubleVector(width - RIGHT_MARGIN, height - BOTTOM_MARGIN), false);
        // The library answers a failure with a picture of its message.
        if (!svg.contains("plt-container")) {
            throw new IllegalStateException("Panel " + (panel + 1) + " could not be drawn: " + Svg.textOf(svg));
        }
        return Svg.tidied(svg, panel);
    }
}
