package org.replicheck.report.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis of a chart. A logarithmic one is drawn as a linear axis of exponents, which cannot underflow. */
final class Axis {
    private final String label;
    boolean logarithmic;
    private double from = Double.NaN;
    private double to = Double.NaN;

    /** The ends of an axis, in positions. */
    record Span(double low, double high) {
        double length() {
            return high - low;
        }

        double at(double share) {
            return low + share * length();
        }

        /** With a margin, so that a point at an end is drawn whole. */
        Span padded() {
            return new Span(at(-0.025), at(1.025));
        }
    }

    Axis(String label) {
        this.label = Sketch.text(label);
    }

    void range(double from, double to) {
        if (!(from < to) || !Double.isFinite(to - from)) {
            throw new IllegalArgumentException(
                    "The axis \"" + label + "\" cannot run from " + from + " to " + to + ".");
        }
        this.from = from;
        this.to = to;
    }

    double position(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    Span span(DoubleStream positions) {
        if (!Double.isNaN(from)) {
            if (!Double.isFinite(position(from))) {
                throw new IllegalArgumentException("The logarithmic axis \"" + label + "\" must start above 0.");
            }
            return new Span(position(from), position(to));
        }
        DoubleSummaryStatistics all = positions.filter(Double::isFinite).summaryStatistics();
        if (all.getCount() == 0) {
            return new Span(0, 1);
        }
        double size = Math.max(logarithmic ? 1 : 0, Math.max(Math.abs(all.getMin()), Math.abs(all.getMax())));
        // Rounding noise in a constant must not fill the picture.
        double margin = all.getMax() - all.getMin() > 1e-9 * size ? 0 : size < Double.MIN_NORMAL ? 1 : 0.1 * size;
        return new Span(all.getMin() - margin, all.getMax() + margin);
    }

    /** The labels must fit side by side in so many pixels. */
    Ticks ticks(Span span, int pixels) {
        return logarithmic ? Ticks.logarithmic(span.padded(), pixels) : Ticks.linear(span.padded(), pixels);
    }

    void addTo(Sketch sketch, String aesthetic, Ticks ticks) {
        sketch.scale(
                aesthetic, "name", label, "expand", List.of(0, 0), "breaks", ticks.places(), "labels", ticks.labels());
    }
}
