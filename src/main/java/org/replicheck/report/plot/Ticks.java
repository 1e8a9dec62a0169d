package org.replicheck.report.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The labelled places on an axis or a colour bar, in increasing order. */
record Ticks(List<Double> places, List<String> labels) {
    /** For labels that stand one above another, and so are not crowded by their length. */
    static final int ANY_WIDTH = Integer.MAX_VALUE;

    private static final int MOST = 9;

    /** In pixels, at the size of tick labels. */
    private static final int DIGIT = 7;

    private static final int GAP = 14;
    private static final List<Integer> ROUND = List.of(1, 2, 5);

    /** The closest round numbers whose labels stay apart when the span is so many pixels long: two at least. */
    static Ticks linear(Axis.Span span, int pixels) {
        int power = (int) Math.floor(StrictMath.log10(span.length())) - 1;
        Ticks finer = multiples(span, BigDecimal.valueOf(1, -power));
        for (int i = 1; ; i++) {
            BigDecimal step = BigDecimal.valueOf(ROUND.get(i % ROUND.size()), -(power + i / ROUND.size()));
            Ticks ticks = multiples(span, step);
            if (ticks.places.size() < 2) {
                return finer.ends();
            }
            if (ticks.places.size() <= MOST && ticks.fit(span, pixels)) {
                return ticks;
            }
            finer = ticks;
        }
    }

    /** The same for a span of exponents. */
    static Ticks logarithmic(Axis.Span span, int pixels) {
        if (span.length() < 0.7) {
            // Too short to be sure of two leading digits. Even steps crowd at its upper end, to half their length.
            Ticks even =
                    linear(new Axis.Span(StrictMath.pow(10, span.low()), StrictMath.pow(10, span.high())), pixels / 2);
            return new Ticks(even.places.stream().map(StrictMath::log10).toList(), even.labels);
        }
        if (span.length() < 2.6) {
            for (List<Integer> digits : List.of(ROUND, List.of(1, 3))) {
                Ticks ticks = powers(span, 1, digits);
                if (ticks.fit(span, pixels)) {
                    return ticks;
                }
            }
        }
        for (int step = (int) Math.ceil(span.length() / (MOST - 1)); ; step++) {
            Ticks ticks = powers(span, step, List.of(1));
            if (ticks.fit(span, pixels)) {
                return ticks;
            }
        }
    }

    int longestLabel() {
        return labels.stream().mapToInt(String::length).max().orElse(0);
    }

    int labelPixels() {
        return DIGIT * longestLabel();
    }

    private boolean fit(Axis.Span span, int pixels) {
        for (int i = 1; i < places.size(); i++) {
            if ((places.get(i) - places.get(i - 1)) / span.length() * pixels < labelPixels() + GAP) {
                return false;
            }
        }
        return true;
    }

    private Ticks ends() {
        int last = places.size() - 1;
        return new Ticks(List.of(places.get(0), places.get(last)), List.of(labels.get(0), labels.get(last)));
    }

    private static Ticks multiples(Axis.Span span, BigDecimal step) {
        double size = Math.max(Math.abs(span.low()), Math.abs(span.high()));
        boolean plain = 1e-4 <= size && size < 1e6;
        Ticks ticks = new Ticks(new ArrayList<>(), new ArrayList<>());
        BigDecimal first = BigDecimal.valueOf(span.low()).divide(step, 0, RoundingMode.CEILING);
        for (BigDecimal at = first.multiply(step); at.doubleValue() <= span.high(); at = at.add(step)) {
            ticks.places.add(at.doubleValue());
            ticks.labels.add(at.signum() == 0 ? "0" : plain ? at.toPlainString() : scientific(at));
        }
        return ticks;
    }

    private static Ticks powers(Axis.Span span, int step, List<Integer> digits) {
        Ticks ticks = new Ticks(new ArrayList<>(), new ArrayList<>());
        for (int power = step * (int) Math.floor(span.low() / step); power <= span.high(); power += step) {
            for (int digit : digits) {
                double place = power + StrictMath.log10(digit);
                if (span.low() <= place && place <= span.high()) {
                    BigDecimal value = BigDecimal.valueOf(digit, -power);
                    ticks.places.add(place);
                    ticks.labels.add(
                            digits.size() > 1 && Math.abs(power) < 5 ? value.toPlainString() : scientific(value));
                }
            }
        }
        return ticks;
    }

    private static String scientific(BigDecimal value) {
        int power = value.precision() - value.scale() - 1;
        String factor = value.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString();
        StringBuilder text = new StringBuilder(factor.equals("1") ? "10" : factor + "·10");
        Integer.toString(power).chars().forEach(c -> text.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(c))));
        return text.toString();
    }
}
