package org.replicheck.report.plot;

import java.util.List;
import java.util.stream.IntStream;

/** Draws curves so that each name has its own colour and dashes. Unnamed curves are thin and stay off the legend. */
final class Strokes {
    private static final List<String> DASHES = List.of("solid", "dashed", "dotdash", "longdash", "dotted", "twodash");
    private static final int LONGEST_LEGEND = 15;

    private Strokes() {}

    static List<String> names(List<Curve> curves) {
        return curves.stream()
                .map(curve -> curve.name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** As many legend entries in a row as fit the panel, or 0 when there are too many to tell apart. */
    static int legendColumns(List<String> names, int width) {
        int longest = names.stream().mapToInt(String::length).max().orElse(0);
        int fit = Math.max(1, (width - 50) / (36 + 7 * longest));
        return names.size() > LONGEST_LEGEND ? 0 : Math.min(names.size(), fit);
    }

    static String plainColour(List<Curve> curves) {
        return names(curves).isEmpty() ? Sketch.colour(0) : "#8a8a8a";
    }

    static void draw(Sketch sketch, List<Curve> curves, double across, double up, int width) {
        Rows plain = new Rows("x", "y", "group");
        Rows named = new Rows("x", "y", "group", "color", "linetype");
        int group = 0;
        for (Curve curve : curves) {
            for (Curve part : curve.finiteParts()) {
                Curve thin = part.thinned(across, up);
                for (int i = 0; i < thin.x.length; i++) {
                    (curve.name.isEmpty() ? plain : named).add(thin.x[i], thin.y[i], group, curve.name, curve.name);
                }
                group++;
            }
        }
        sketch.layer("path", plain, "color", plainColour(curves), "size", curves.size() == 1 ? 0.75 : 0.5);
        sketch.layer("path", named, "size", 0.75);
        if (!named.isEmpty()) {
            List<String> names = names(curves);
            int columns = legendColumns(names, width);
            List<Integer> indices = IntStream.range(0, names.size()).boxed().toList();
            sketch.legend(
                    "color", "", names, indices.stream().map(Sketch::colour).toList(), columns);
            List<String> dashes =
                    indices.stream().map(i -> DASHES.get(i % DASHES.size())).toList();
            sketch.legend("linetype", "", names, dashes, columns);
        }
    }
}
