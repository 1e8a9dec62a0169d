package org.replicheck.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Bars over named categories. Several series stand side by side, from dark to light. */
public final class Bars extends Panel {
    private static final List<String> FILLS = List.of("#0b4f7c", "#f0a860", "#ffffff", "#8a8a8a");

    private final String xLabel;
    private final String yLabel;
    private final List<String> categories;
    private final List<Curve> series = new ArrayList<>();
    private String title = "";

    private Bars(String xLabel, String yLabel, List<String> categories) {
        this.xLabel = Sketch.text(xLabel);
        this.yLabel = Sketch.text(yLabel);
        this.categories = categories.stream().map(Sketch::text).toList();
    }

    public static Bars of(String xLabel, String yLabel, List<String> categories) {
        return new Bars(xLabel, yLabel, categories);
    }

    public Bars title(String title) {
        this.title = title;
        return this;
    }

    /** One height for each category. A lone series may be named {@code ""}, and then has no legend. */
    public Bars series(String name, double[] heights) {
        if (series.size() == FILLS.size()) {
            throw new IllegalArgumentException("Bars can tell at most " + FILLS.size() + " series apart.");
        }
        series.add(new Curve(
                name, IntStream.range(0, categories.size()).asDoubleStream().toArray(), heights));
        return this;
    }

    @Override
    Sketch sketch(int width, int height) {
        Rows bars = new Rows("xmin", "xmax", "ymin", "ymax", "fill");
        double breadth = 0.8 / series.size();
        for (int s = 0; s < series.size(); s++) {
            Curve one = series.get(s);
            for (int i = 0; i < categories.size(); i++) {
                double left = i - 0.4 + s * breadth;
                bars.add(left, left + breadth, Math.min(0, one.y[i]), Math.max(0, one.y[i]), one.name);
            }
        }
        Sketch sketch = new Sketch(title);
        sketch.layer("rect", bars, "color", Sketch.INK, "size", categories.size() > 60 ? 0 : 0.3);
        List<String> names = series.stream().map(one -> one.name).distinct().toList();
        sketch.legend("fill", "", names, FILLS, Strokes.legendColumns(Strokes.names(series), width));
        int step = (categories.size() + 11) / 12;
        List<Integer> ticks = IntStream.iterate(0, i -> i < categories.size(), i -> i + step)
                .boxed()
                .toList();
        List<String> labels = ticks.stream().map(categories::get).toList();
        sketch.scale(
                "x",
                "name",
                xLabel,
                "breaks",
                ticks.stream().map(Integer::doubleValue).toList(),
                "labels",
                labels);
        sketch.scale("y", "name", yLabel);
        return sketch;
    }
}
