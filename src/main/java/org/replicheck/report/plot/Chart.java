package org.replicheck.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lines, points and contours between two labelled axes. Series of one name share a style and a legend entry, and the
 * name {@code ""} has no entry. A value that cannot be placed, such as NaN or 0 on a logarithmic axis, leaves a gap.
 */
public final class Chart extends Panel {
    /** The pixels of a panel's width that go to neither the plot nor the labels of its ticks. */
    private static final int MARGINS = 80;

    private final Axis across;
    private final Axis up;
    private final List<Curve> lines = new ArrayList<>();
    private final List<Curve> points = new ArrayList<>();
    private final List<Curve> marks = new ArrayList<>();
    private final List<Rule> verticals = new ArrayList<>();
    private final List<Rule> horizontals = new ArrayList<>();
    private @Nullable Shading shading;
    private String title = "";

    private record Rule(String label, double value) {}

    private Chart(String xLabel, String yLabel) {
        across = new Axis(xLabel);
        up = new Axis(yLabel);
    }

    public static Chart of(String xLabel, String yLabel) {
        return new Chart(xLabel, yLabel);
    }

    public Chart title(String title) {
        this.title = title;
        return this;
    }

    public Chart logX() {
        across.logarithmic = true;
        return this;
    }

    public Chart logY() {
        up.logarithmic = true;
        return this;
    }

    public Chart xRange(double from, double to) {
        across.range(from, to);
        return this;
    }

    public Chart yRange(double from, double to) {
        up.range(from, to);
        return this;
    }

    /** Joins the points in the order given, so it may be a projected orbit. */
    public Chart line(String name, double[] x, double[] y) {
        lines.add(new Curve(name, x, y));
        return this;
    }

    /** A line for each name: {@code states.get(k)[i]} is the value of series i at {@code x[k]}. */
    public Chart lines(List<String> names, double[] x, List<double[]> states) {
        for (int i = 0; i < names.size(); i++) {
            int series = i;
            double[] y = states.stream()
                    .mapToDouble(state -> series < state.length ? state[series] : Double.NaN)
                    .toArray();
            line(names.get(i), x, y);
        }
        return this;
    }

    /** The same, with the series named u₁, u₂, … for the letter {@code "u"}. States may grow longer on the way. */
    public Chart lines(String letter, double[] x, List<double[]> states) {
        int count = states.stream().mapToInt(state -> state.length).max().orElse(0);
        return lines(
                IntStream.rangeClosed(1, count)
                        .mapToObj(i -> letter + subscript(i))
                        .toList(),
                x,
                states);
    }

    private static String subscript(int index) {
        StringBuilder digits = new StringBuilder();
        Integer.toString(index).chars().forEach(digit -> digits.append((char) ('₀' + digit - '0')));
        return digits.toString();
    }

    public Chart points(String name, double[] x, double[] y) {
        points.add(new Curve(name, x, y));
        return this;
    }

    /** One point with its label beside it. */
    public Chart mark(String label, double x, double y) {
        marks.add(new Curve(label, new double[] {x}, new double[] {y}));
        return this;
    }

    public Chart vertical(String label, double x) {
        verticals.add(new Rule(label, x));
        return this;
    }

    public Chart horizontal(String label, double y) {
        horizontals.add(new Rule(label, y));
        return this;
    }

    /** Filled contours of a function of (x, y) over the whole of the axes' ranges. */
    public Chart contours(String name, DoubleBinaryOperator height) {
        shading = new Shading(
                name,
                (x, y) -> height.applyAsDouble(
                        across.logarithmic ? Math.pow(10, x) : x, up.logarithmic ? Math.pow(10, y) : y));
        return this;
    }

    @Override
    Sketch sketch(int width, int height) {
        Axis.Span x = span(across, curve -> curve.x, verticals);
        Axis.Span y = span(up, curve -> curve.y, horizontals);
        Sketch sketch = new Sketch(title);
        Ticks heights = up.ticks(y, Ticks.ANY_WIDTH);
        across.addTo(sketch, "x", across.ticks(x, width - MARGINS - heights.labelPixels()));
        up.addTo(sketch, "y", heights);
        sketch.limit(x.padded(), y.padded());
        sketch.cover(x.low(), x.high(), y.low(), y.high());
        if (shading != null) {
            shading.draw(sketch, x, y);
        }
        drawRules(sketch, x, y);
        Strokes.draw(sketch, placed(lines), x.length(), y.length(), width);
        Markers.draw(sketch, placed(points), width);
        for (Curve mark : placed(marks)) {
            sketch.layer("point", new Rows("x", "y").add(mark.x[0], mark.y[0]), "color", Sketch.INK, "size", 3.2);
            label(sketch, mark.name, mark.x[0], mark.y[0], x, y);
        }
        return sketch;
    }

    private void drawRules(Sketch sketch, Axis.Span x, Axis.Span y) {
        Rows rules = new Rows("x", "y", "xend", "yend");
        for (int i = 0; i < verticals.size(); i++) {
            double at = across.position(verticals.get(i).value());
            rules.add(at, y.padded().low(), at, y.padded().high());
            label(sketch, verticals.get(i).label(), at, y.at(1.02 - 0.08 * (i % 4)), x, y);
        }
        for (Rule rule : horizontals) {
            double at = up.position(rule.value());
            rules.add(x.padded().low(), at, x.padded().high(), at);
            label(sketch, rule.label(), x.high(), at, x, y);
        }
        sketch.layer("segment", rules, "color", Sketch.GREY, "size", 0.45, "linetype", "dashed");
    }

    /** On the side of the point where there is room. */
    private static void label(Sketch sketch, String label, double atX, double atY, Axis.Span x, Axis.Span y) {
        boolean left = atX > x.at(0.65);
        boolean below = atY > y.at(0.92);
        double shiftedX = atX + (left ? -0.015 : 0.015) * x.length();
        double shiftedY = atY + (below ? -0.02 : 0.02) * y.length();
        sketch.label(label, shiftedX, shiftedY, left ? 1 : 0, below ? 1 : 0);
    }

    private List<Curve> placed(List<Curve> curves) {
        return curves.stream()
                .map(curve -> curve.map(across::position, up::position))
                .toList();
    }

    private Axis.Span span(Axis axis, Function<Curve, double[]> coordinate, List<Rule> rules) {
        DoubleStream data = Stream.of(lines, points, marks)
                .flatMap(List::stream)
                .flatMapToDouble(curve -> DoubleStream.of(coordinate.apply(curve)));
        return axis.span(DoubleStream.concat(data, rules.stream().mapToDouble(Rule::value))
                .map(axis::position));
    }
}
