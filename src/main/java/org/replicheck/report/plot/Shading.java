package org.replicheck.report.plot;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;

/** Filled contours of a function over a rectangle, darker where it is greater. */
record Shading(String name, DoubleBinaryOperator height) {
    private static final int CELLS = 48;
    private static final int BAR_WIDTH = 200;

    void draw(Sketch sketch, Axis.Span across, Axis.Span up) {
        Rows grid = new Rows("x", "y", "z");
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        for (int j = 0; j <= CELLS; j++) {
            for (int i = 0; i <= CELLS; i++) {
                double x = across.at((double) i / CELLS);
                double y = up.at((double) j / CELLS);
                double z = height.applyAsDouble(x, y);
                if (!Double.isFinite(z)) {
                    throw new IllegalArgumentException("\"" + name + "\" is " + z + " at a point to be shaded.");
                }
                heights.accept(z);
                grid.add(x, y, z);
            }
        }
        // A constant has no contours, only those of its rounding errors.
        if (heights.getMax() - heights.getMin() > 1e-12 * Math.abs(heights.getMax())) {
            var mapping = Sketch.map("x", "x", "y", "y", "z", "z", "paint_a", "..level..");
            sketch.layer("contourf", grid, "stat", "contourf", "bins", 12, "mapping", mapping, "fill_by", "paint_a");
            var bar = Sketch.map("name", "colorbar", "barheight", 8, "barwidth", BAR_WIDTH);
            Ticks ticks = Ticks.linear(new Axis.Span(heights.getMin(), heights.getMax()), BAR_WIDTH);
            // Room for the half of a label that overhangs the bar.
            String title = Sketch.padded(Sketch.text(name), ticks.longestLabel() / 2);
            sketch.scale(
                    "paint_a",
                    "name",
                    title,
                    "breaks",
                    ticks.places(),
                    "labels",
                    ticks.labels(),
                    "scale_mapper_kind",
                    "color_gradient",
                    "low",
                    "#fffdf5",
                    "high",
                    "#d9a441",
                    "guide",
                    bar);
        }
    }
}
