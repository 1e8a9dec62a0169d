package org.replicheck.report.plot;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the library's SVG short, and the same on every run. */
final class Svg {
    private static final Pattern RANDOM_ID = Pattern.compile("(?<= id=\")[^\"]+");
    private static final Pattern TAG = Pattern.compile("<[^>]+>");
    private static final Pattern SPARE_DIGITS = Pattern.compile("(\\.\\d\\d)\\d+(?![\\dE])");

    private Svg() {}

    static String tidied(String svg, int panel) {
        return withSteadyIds(shortened(svg).replaceFirst("<svg ", "<svg overflow=\"visible\" "), panel);
    }

    static String textOf(String svg) {
        return TAG.matcher(svg).replaceAll("").strip();
    }

    private static String shortened(String svg) {
        return TAG.matcher(svg.replaceAll("(?m)^ +", ""))
                .replaceAll(tag -> Matcher.quoteReplacement(
                        SPARE_DIGITS.matcher(tag.group()).replaceAll("$1")));
    }

    /** The library draws its ids at random. Ours depend on the picture, so several can share a page. */
    private static String withSteadyIds(String svg, int panel) {
        List<String> ids = TAG.matcher(svg)
                .results()
                .flatMap(tag -> RANDOM_ID.matcher(tag.group()).results())
                .map(id -> id.group())
                .distinct()
                .toList();
        String steady = svg;
        for (int i = 0; i < ids.size(); i++) {
            steady = steady.replace(ids.get(i), "\0" + i);
        }
        return steady.replace("\0", "p" + panel + "-" + Integer.toHexString(steady.hashCode()) + "-");
    }
}
