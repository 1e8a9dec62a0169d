package org.replicheck.report.plot;

import java.util.List;

/** Draws curves so that each name has its own colour and dashes. Unnamed curves are thin and stay off the legend. */
final class Strokes {
    private static final List<String> DASHES = List.of("solid", "dashed", "dotdash", "longdash", "dotted", "twodash");

    private Strokes() {}

    /** Unnamed curves recede if there are named ones. */
    static String colour(String name, List<Curve> curves) {
        List<String> names = Legend.of(curves).names();
        if (name.isEmpty()) {
            return names.isEmpty() ? Legend.colour(0) : "#8a8a8a";
        }
        return Legend.colour(names.indexOf(name));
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
        sketch.layer("path", plain, "color", colour("", curves), "size", curves.size() == 1 ? 0.75 : 0.5);
        sketch.layer("path", named, "size", 0.75);
        if (!named.isEmpty()) {
            Legend legend = Legend.of(curves);
            legend.addTo(sketch, "color", "", Legend::colour, width);
            legend.addTo(sketch, "linetype", "", i -> DASHES.get(i % DASHES.size()), width);
        }
    }
}
