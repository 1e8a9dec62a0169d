package org.replicheck.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The simplex of three species: the first at the bottom left, the second at the bottom right, the third on top. */
public final class Portrait extends Panel {
    private static final double TOP = Math.sqrt(3) / 2;

    /** How a point is drawn. */
    public enum Symbol {
        /** A filled disc, by custom a point that attracts. */
        FILLED(21, Sketch.INK),
        /** An open circle, by custom a point that repels. */
        OPEN(21, Sketch.PAPER),
        /** A grey diamond, for a saddle. */
        DIAMOND(23, "#b5b5b5"),
        SQUARE(22, Sketch.PAPER),
        TRIANGLE(24, "#d55e00");

        private final int shape;
        private final String fill;

        Symbol(int shape, String fill) {
            this.shape = shape;
            this.fill = fill;
        }
    }

    private record Point(Curve place, Symbol symbol) {}

    private final List<String> corners;
    private final List<Curve> curves = new ArrayList<>();
    private final List<Curve> orbits = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private @Nullable Shading shading;
    private String title = "";

    private Portrait(List<String> corners) {
        this.corners = corners;
    }

    public static Portrait of(String first, String second, String third) {
        return new Portrait(List.of(first, second, third));
    }

    public Portrait title(String title) {
        this.title = title;
        return this;
    }

    /** States in order of time, drawn with an arrow. Orbits named {@code ""} are thin and have no legend entry. */
    public Portrait orbit(String name, List<double[]> states) {
        orbits.add(projected(name, states));
        return curve(name, states);
    }

    /** A curve without a direction, such as a segment of rest points. */
    public Portrait curve(String name, List<double[]> states) {
        curves.add(projected(name, states));
        return this;
    }

    /** Points of one name share a legend entry, and the symbol of the first. */
    public Portrait point(String name, Symbol symbol, double[] state) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("A point of a portrait needs a name for the legend.");
        }
        points.add(new Point(projected(name, List.of(state)), symbol));
        return this;
    }

    /** Filled contours of a function of the three shares, which is called only on the simplex. */
    public Portrait contours(String name, ToDoubleFunction<double[]> height) {
        shading = new Shading(name, (x, y) -> height.applyAsDouble(nearbyState(x, y)));
        return this;
    }

    private static double[] nearbyState(double x, double y) {
        double third = y / TOP;
        double second = Math.max(0, x - third / 2);
        double first = Math.max(0, 1 - x - third / 2);
        double sum = first + second + third;
        return new double[] {first / sum, second / sum, third / sum};
    }

    private static Curve projected(String name, List<double[]> states) {
        if (states.stream().anyMatch(state -> state.length != 3)) {
            throw new IllegalArgumentException("A state in a portrait has three shares.");
        }
        return new Curve(
                name,
                states.stream().mapToDouble(u -> u[1] + u[2] / 2).toArray(),
                states.stream().mapToDouble(u -> u[2] * TOP).toArray());
    }

    @Override
    Sketch sketch(int width, int height) {
        Sketch sketch = new Sketch(title);
        sketch.diagram(-0.12, 1.12, -0.11, TOP + 0.11);
        if (shading != null) {
            shading.draw(sketch, new Axis.Span(0, 1), new Axis.Span(0, TOP));
        }
        // Contours need a rectangle, so the part outside the triangle is painted over.
        Rows outside = new Rows("x", "y").add(0.0, 0.0).add(0.5, TOP).add(1.0, 0.0);
        outside.add(1.1, -0.1).add(1.1, TOP + 0.1).add(-0.1, TOP + 0.1).add(-0.1, -0.1);
        sketch.layer("polygon", outside, "fill", Sketch.PAPER, "size", 0);
        Rows edge = new Rows("x", "y").add(0.0, 0.0).add(1.0, 0.0).add(0.5, TOP).add(0.0, 0.0);
        sketch.layer("path", edge, "color", Sketch.INK, "size", 0.5);
        Strokes.draw(sketch, curves, 1, 1, width);
        drawArrows(sketch);
        drawPoints(sketch, width);
        sketch.label(corners.get(0), -0.04, -0.04, 0, 1);
        sketch.label(corners.get(1), 1.04, -0.04, 1, 1);
        sketch.label(corners.get(2), 0.5, TOP + 0.04, 0.5, 0);
        return sketch;
    }

    private void drawPoints(Sketch sketch, int width) {
        List<Point> sorted =
                points.stream().sorted(Comparator.comparing(Point::symbol)).toList();
        List<Curve> places = sorted.stream().map(Point::place).toList();
        List<String> all = places.stream().map(place -> place.name).toList();
        List<Symbol> symbols = Legend.of(places).names().stream()
                .map(name -> sorted.get(all.indexOf(name)).symbol())
                .toList();
        Markers.draw(sketch, places, i -> symbols.get(i).shape, i -> symbols.get(i).fill, 3.8, width);
    }

    private void drawArrows(Sketch sketch) {

        for (String name : orbits.stream().map(orbit -> orbit.name).distinct().toList()) {
            Rows heads = new Rows("x", "y", "group");
            for (int i = 0; i < orbits.size(); i++) {
                if (orbits.get(i).name.equals(name)) {
                    addArrow(heads, orbits.get(i), i);
                }
            }
            sketch.layer("polygon", heads, "fill", Strokes.colour(name, curves), "size", 0);
        }
    }

    /** Halfway along a short orbit, and early on a long one, before it winds onto its limit. */
    private static void addArrow(Rows heads, Curve orbit, int group) {
        double[] steps = new double[orbit.x.length];
        double length = 0;
        for (int i = 1; i < steps.length; i++) {
            steps[i] = Math.hypot(orbit.x[i] - orbit.x[i - 1], orbit.y[i] - orbit.y[i - 1]);
            length += steps[i];
        }
        double left = Math.min(length / 2, 0.25);
        for (int i = 1; i < steps.length && length > 0.04; i++) {
            if (steps[i] >= left) {
                double dx = orbit.x[i] - orbit.x[i - 1];
                double dy = orbit.y[i] - orbit.y[i - 1];
                double share = (left + 0.02) / steps[i];
                heads.addArrowhead(orbit.x[i - 1] + share * dx, orbit.y[i - 1] + share * dy, dx, dy, 0.045, group);
                return;
            }
            left -= steps[i];
        }
    }
}
