package org.replicheck.report.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A named run of points in the plane. */
final class Curve {
    /** As a share of the curve's extent: a third of a pixel. */
    private static final double INVISIBLE = 6e-4;

    final String name;
    final double[] x;
    final double[] y;

    Curve(String name, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(
                    "The series \"" + name + "\" has " + x.length + " x values but " + y.length + " y values.");
        }
        this.name = Sketch.text(name);
        this.x = x.clone();
        this.y = y.clone();
    }

    Curve map(DoubleUnaryOperator ofX, DoubleUnaryOperator ofY) {
        return new Curve(
                name,
                DoubleStream.of(x).map(ofX).toArray(),
                DoubleStream.of(y).map(ofY).toArray());
    }

    /** The stretches between points that cannot be drawn. */
    List<Curve> finiteParts() {
        List<Curve> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= x.length; i++) {
            if (i == x.length || !Double.isFinite(x[i]) || !Double.isFinite(y[i])) {
                if (i > start) {
                    parts.add(at(IntStream.range(start, i).toArray()));
                }
                start = i + 1;
            }
        }
        return parts;
    }

    /**
     * Without the points that change nothing on paper, by the method of Douglas and Peucker. The library would do this
     * too, but only after it has built objects for every point.
     */
    Curve thinned(double width, double height) {
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(x.length - 1);
        Deque<int[]> spans = new ArrayDeque<>(List.of(new int[] {0, x.length - 1}));
        while (!spans.isEmpty()) {
            int[] span = spans.pop();
            int farthest = -1;
            double most = INVISIBLE * INVISIBLE;
            for (int i = span[0] + 1; i < span[1]; i++) {
                double distance = squaredDistance(i, span[0], span[1], width, height);
                if (distance > most) {
                    most = distance;
                    farthest = i;
                }
            }
            if (farthest >= 0) {
                kept.set(farthest);
                spans.push(new int[] {span[0], farthest});
                spans.push(new int[] {farthest, span[1]});
            }
        }
        return at(kept.stream().toArray());
    }

    private double squaredDistance(int point, int from, int to, double width, double height) {
        double dx = (x[to] - x[from]) / width;
        double dy = (y[to] - y[from]) / height;
        double px = (x[point] - x[from]) / width;
        double py = (y[point] - y[from]) / height;
        double length = dx * dx + dy * dy;
        double t = length == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / length));
        return (px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy);
    }

    private Curve at(int[] indices) {
        return new Curve(
                name,
                IntStream.of(indices).mapToDouble(i -> x[i]).toArray(),
                IntStream.of(indices).mapToDouble(i -> y[i]).toArray());
    }
}
