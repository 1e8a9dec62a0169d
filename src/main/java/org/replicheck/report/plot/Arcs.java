package org.replicheck.report.plot;

/** The paths of a network's edges, from the rim of one node to the rim of another. */
final class Arcs {
    private static final int STEPS = 60;

    private Arcs() {}

    /** Straight, or bowed to the left to make room for the edge that comes back. */
    static Curve between(double x0, double y0, double x1, double y1, double radius, boolean bowed) {
        double length = Math.hypot(x1 - x0, y1 - y0);
        double bow = bowed ? 0.3 * Math.min(1, 1 / length) : 0;
        double rim = Math.min(0.45, radius / length);
        double[] x = new double[STEPS + 1];
        double[] y = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            double t = rim + (1 - 2 * rim) * i / STEPS;
            double side = bow * t * (1 - t);
            x[i] = x0 + t * (x1 - x0) - side * (y1 - y0);
            y[i] = y0 + t * (y1 - y0) + side * (x1 - x0);
        }
        return new Curve("", x, y);
    }

    /** A circle on the side of the node that faces away from the middle of the drawing. */
    static Curve loop(double x0, double y0, double radius) {
        double outward = Math.hypot(x0, y0) < 1e-6 ? Math.PI / 2 : Math.atan2(y0, x0);
        // With centres 1.5 radii apart, a circle of 0.9 radii meets the node 0.69 radians either side of their line.
        double sweep = Math.PI - 0.69;
        double[] x = new double[STEPS + 1];
        double[] y = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            double angle = outward + sweep * (1 - 2.0 * i / STEPS);
            x[i] = x0 + radius * (1.5 * Math.cos(outward) + 0.9 * Math.cos(angle));
            y[i] = y0 + radius * (1.5 * Math.sin(outward) + 0.9 * Math.sin(angle));
        }
        return new Curve("", x, y);
    }
}
