package org.replicheck.report.plot;

import java.util.List;
import java.util.function.IntFunction;

/** Draws sets of points so that each name has its own shape and fill. */
final class Markers {
    /** The library's circle, square, diamond and two triangles, which all take a fill. */
    private static final List<Integer> SHAPES = List.of(21, 22, 23, 24, 25);

    private Markers() {}

    static void draw(Sketch sketch, List<Curve> sets, int width) {
        double size = sets.stream().mapToInt(set -> set.x.length).sum() > 100 ? 1.6 : 2.8;
        draw(sketch, sets, i -> SHAPES.get(i % SHAPES.size()), Legend::colour, size, width);
    }

    /** The shape and the fill are asked for by the index of a name in the {@link Legend}. */
    static void draw(
            Sketch sketch,
            List<Curve> sets,
            IntFunction<Object> shape,
            IntFunction<Object> fill,
            double size,
            int width) {
        Rows plain = new Rows("x", "y");
        Rows named = new Rows("x", "y", "shape", "fill");
        for (Curve set : sets) {
            for (Curve part : set.finiteParts()) {
                for (int i = 0; i < part.x.length; i++) {
                    (set.name.isEmpty() ? plain : named).add(part.x[i], part.y[i], set.name, set.name);
                }
            }
        }
        sketch.layer("point", plain, "color", Sketch.INK, "size", size);
        sketch.layer("point", named, "color", Sketch.INK, "size", size, "stroke", size < 2 ? 0.2 : 0.7);
        if (!named.isEmpty()) {
            Legend legend = Legend.of(sets);
            legend.addTo(sketch, "shape", " ", shape, width);
            legend.addTo(sketch, "fill", " ", fill, width);
        }
    }
}
