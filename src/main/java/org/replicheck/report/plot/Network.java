package org.replicheck.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A graph with short names in its nodes, which count from 0 and start clockwise on the unit circle from the top. */
public final class Network extends Panel {
    private final List<String> names;
    private final double[] x;
    private final double[] y;
    private final boolean[] shaded;
    private final List<Edge> edges = new ArrayList<>();
    private String title = "";

    private record Edge(int from, int to, double weight, String label, boolean directed) {}

    private Network(List<String> names) {
        if (names.isEmpty()) {
            throw new IllegalArgumentException("A network needs a node.");
        }
        int n = names.size();
        this.names = names.stream().map(Sketch::text).toList();
        x = IntStream.range(0, n)
                .mapToDouble(i -> StrictMath.sin(2 * Math.PI * i / n))
                .toArray();
        y = IntStream.range(0, n)
                .mapToDouble(i -> StrictMath.cos(2 * Math.PI * i / n))
                .toArray();
        shaded = new boolean[n];
    }

    public static Network of(List<String> names) {
        return new Network(names);
    }

    /** Nodes named 1 to n. */
    public static Network of(int n) {
        return new Network(
                IntStream.rangeClosed(1, n).mapToObj(Integer::toString).toList());
    }

    public Network title(String title) {
        this.title = title;
        return this;
    }

    /** Moves a node. The drawing is scaled to fit, so any unit will do. */
    public Network place(int node, double x, double y) {
        this.x[checked(node)] = x;
        this.y[node] = y;
        return this;
    }

    /** Sets a node apart, such as a parasite or a newcomer, by drawing it dark. */
    public Network shade(int node) {
        shaded[checked(node)] = true;
        return this;
    }

    /** An arrow, or a loop. It is thicker the greater its weight beside the others, and dashed if that is negative. */
    public Network arrow(int from, int to, double weight, String label) {
        edges.add(new Edge(checked(from), checked(to), weight, Sketch.text(label), true));
        return this;
    }

    /** An edge without a direction. */
    public Network link(int one, int other) {
        edges.add(new Edge(checked(one), checked(other), 1, "", false));
        return this;
    }

    private int checked(int node) {
        if (node < 0 || node >= names.size()) {
            throw new IllegalArgumentException("There is no node " + node + " among " + names.size() + ".");
        }
        return node;
    }

    @Override
    Sketch sketch(int width, int height) {
        double[] px = centred(x);
        double[] py = centred(y);
        double radius = radius(px, py);
        double margin = radius * (edges.stream().anyMatch(edge -> edge.from == edge.to) ? 3.8 : 1.5);
        double right = Arrays.stream(px).max().orElseThrow() + margin;
        double top = Arrays.stream(py).max().orElseThrow() + margin;
        Sketch sketch = new Sketch(title);
        sketch.diagram(-right, right, -top, top);
        sketch.cover(-right, right, -top, top);
        drawEdges(sketch, px, py, radius);
        drawNodes(sketch, px, py, radius, radius * Math.min((width - 30) / right, (height - 50) / top));
        return sketch;
    }

    private void drawNodes(Sketch sketch, double[] px, double[] py, double radius, double diameterInPixels) {
        int longest = names.stream().mapToInt(String::length).max().orElseThrow();
        double size = Math.max(3, Math.min(7, 0.8 * diameterInPixels / Math.max(longest, 2)));
        for (boolean dark : new boolean[] {false, true}) {
            Rows discs = new Rows("x", "y", "group");
            Rows texts = new Rows("x", "y", "label");
            for (int i = 0; i < px.length; i++) {
                if (shaded[i] == dark) {
                    for (int k = 0; k < 32; k++) {
                        double angle = k * Math.PI / 16;
                        discs.add(px[i] + radius * Math.cos(angle), py[i] + radius * Math.sin(angle), i);
                    }
                    texts.add(px[i], py[i], names.get(i));
                }
            }
            sketch.layer("polygon", discs, "fill", dark ? "#8c3a00" : "#eaf2f8", "color", Sketch.INK, "size", 0.45);
            sketch.layer("text", texts, "color", dark ? Sketch.PAPER : Sketch.INK, "size", size);
        }
    }

    private double[] centred(double[] coordinates) {
        DoubleSummaryStatistics all = DoubleStream.of(coordinates).summaryStatistics();
        double half = Math.max(Math.max(extent(x), extent(y)) / 2, 1e-9);
        return DoubleStream.of(coordinates)
                .map(c -> (c - (all.getMin() + all.getMax()) / 2) / half)
                .toArray();
    }

    private static double extent(double[] coordinates) {
        DoubleSummaryStatistics all = DoubleStream.of(coordinates).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    private static double radius(double[] px, double[] py) {
        double radius = 0.13;
        for (int i = 0; i < px.length; i++) {
            for (int j = 0; j < i; j++) {
                radius = Math.min(radius, 0.36 * Math.hypot(px[i] - px[j], py[i] - py[j]));
            }
        }
        return Math.max(radius, 0.02);
    }

    private void drawEdges(Sketch sketch, double[] px, double[] py, double radius) {
        double heaviest =
                edges.stream().mapToDouble(edge -> Math.abs(edge.weight)).max().orElse(1);
        boolean even = edges.stream().allMatch(edge -> Math.abs(edge.weight) == heaviest);
        Rows solid = new Rows("x", "y", "group", "size");
        Rows dashed = new Rows("x", "y", "group", "size");
        Rows heads = new Rows("x", "y", "group");
        Rows labels = new Rows("x", "y", "label");
        for (int e = 0; e < edges.size(); e++) {
            Edge edge = edges.get(e);
            boolean mutual = edges.stream().anyMatch(back -> back.from == edge.to && back.to == edge.from);
            Curve path = edge.from == edge.to
                    ? Arcs.loop(px[edge.from], py[edge.from], radius)
                    : Arcs.between(px[edge.from], py[edge.from], px[edge.to], py[edge.to], radius, mutual);
            double size = even ? 0.55 : 0.2 + 0.9 * Math.abs(edge.weight) / heaviest;
            double head = edge.directed ? 0.055 + 0.04 * size : 0;
            int last = path.x.length - 1;
            int neck = last;
            while (neck > 1 && Math.hypot(path.x[last] - path.x[neck], path.y[last] - path.y[neck]) < 0.7 * head) {
                neck--;
            }
            for (int i = 0; i <= neck; i++) {
                (edge.weight < 0 ? dashed : solid).add(path.x[i], path.y[i], e, size);
            }
            if (edge.directed) {
                double dx = path.x[last] - path.x[neck];
                heads.addArrowhead(path.x[last], path.y[last], dx, path.y[last] - path.y[neck], head, e);
            }
            if (!edge.label.isEmpty()) {
                int middle = edge.from == edge.to ? last / 2 : last * 9 / 20;
                double out = edge.from == edge.to ? 0.3 : 0;
                labels.add(
                        path.x[middle] + out * (path.x[middle] - px[edge.from]),
                        path.y[middle] + out * (path.y[middle] - py[edge.from]),
                        edge.label);
            }
        }
        sketch.layer("path", solid, "color", "#444444");
        sketch.layer("path", dashed, "color", Legend.colour(1), "linetype", "dashed");
        sketch.scale("size", "scale_mapper_kind", "identity", "guide", "none");
        sketch.layer("polygon", heads, "fill", "#444444", "size", 0);
        sketch.layer("label", labels, "size", 6, "color", Sketch.INK, "label_size", 0, "label_padding", 0.1);
    }
}
