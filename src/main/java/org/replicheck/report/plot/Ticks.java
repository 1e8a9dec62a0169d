package org.replicheck.report.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The labelled places on an axis or a colour bar, in increasing order. */
record Ticks(List<Double> places, List<String> labels) {
    /** In pixels, at the size of tick labels. */
    private static final int DIGIT = 7;

    private static final int GAP = 14;
    private static final List<Integer> ROUND = List.of(1, 2, 5);
    private static final List<List<Integer>> LEADING_DIGITS =
            List.of(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9), ROUND, List.of(1, 3));

    /** The closest round numbers whose labels stay apart when the span is so many pixels long. */
    static Ticks linear(Axis.Span span, int pixels) {
        for (int power = (int) Math.floor(StrictMath.log10(span.length())) - 1; ; power++) {
            for (int digit : ROUND) {
                Ticks ticks = multiples(span, BigDecimal.valueOf(digit, -power));
                if (ticks.fit(span, pixels)) {
                    return ticks;
                }
            }
        }
    }

    /** The same for a span of exponents. */
    static Ticks logarithmic(Axis.Span span, int pixels) {
        for (List<Integer> digits : LEADING_DIGITS) {
            if (span.length() < (digits.size() > ROUND.size() ? 0.7 : 2.5)) {
                Ticks ticks = powers(span, 1, digits);
                if (ticks.fit(span, pixels)) {
                    return ticks;
                }
            }
        }
        for (int step = (int) Math.max(1, Math.ceil(span.length() / 7)); ; step++) {
            Ticks ticks = powers(span, step, List.of(1));
            if (ticks.fit(span, pixels)) {
                return ticks;
            }
        }
    }

    int longestLabel() {
        return labels.stream().mapToInt(String::length).max().orElse(0);
    }

    private boolean fit(Axis.Span span, int pixels) {
        for (int i = 1; i < places.size(); i++) {
            if ((places.get(i) - places.get(i - 1)) / span.length() * pixels < DIGIT * longestLabel() + GAP) {
                return false;
            }
        }
        return true;
    }

    private static Ticks multiples(Axis.Span span, BigDecimal step) {
        Ticks ticks = new Ticks(new ArrayList<>(), new ArrayList<>());
        BigDecimal first = BigDecimal.valueOf(span.low()).divide(step, 0, RoundingMode.CEILING);
        for (BigDecimal at = first.multiply(step); at.doubleValue() <= span.high(); at = at.add(step)) {
            ticks.places.add(at.doubleValue());
            boolean plain = Math.abs(step.scale()) < 6 || at.precision() > 3;
            ticks.labels.add(at.signum() == 0 ? "0" : plain ? at.toPlainString() : scientific(at));
        }
        return ticks;
    }

    private static Ticks powers(Axis.Span span, int step, List<Integer> digits) {
        Ticks ticks = new Ticks(new ArrayList<>(), new ArrayList<>());
        for (int power = step * (int) Math.floor(span.low() / step); power <= span.at(1.025); power += step) {
            for (int digit : digits) {
                double place = power + StrictMath.log10(digit);
                if (span.at(-0.025) <= place && place <= span.at(1.025)) {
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
