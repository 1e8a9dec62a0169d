package org.replicheck.report.plot;

import java.util.List;
import java.util.stream.IntStream;

/** Draws sets of points so that each name has its own shape and fill. */
final class Markers {
    /** The library's circle, square, diamond and two triangles, which all take a fill. */
    static final List<Integer> SHAPES = List.of(21, 22, 23, 24, 25);

    private Markers() {}

    static void draw(Sketch sketch, List<Curve> sets, int width) {
        List<String> names = Strokes.names(sets);
        List<Integer> indices = IntStream.range(0, names.size()).boxed().toList();
        List<Integer> shapes =
                indices.stream().map(i -> SHAPES.get(i % SHAPES.size())).toList();
        double size = sets.stream().mapToInt(set -> set.x.length).sum() > 100 ? 1.6 : 2.8;
        draw(sketch, sets, shapes, indices.stream().map(Sketch::colour).toList(), size, width);
    }

    static void draw(
            Sketch sketch, List<Curve> sets, List<Integer> shapes, List<String> fills, double size, int width) {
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
            List<String> names = Strokes.names(sets);
            int columns = Strokes.legendColumns(names, width);
            sketch.legend("shape", " ", names, shapes, columns);
            sketch.legend("fill", " ", names, fills, columns);
        }
    }
}
