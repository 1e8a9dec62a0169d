package org.replicheck.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The names that an input gives to species. */
final class Names {
    private static final int LONGEST_NAME = 80;

    /** What R and pandas call rows and columns that have no names. */
    private static final Pattern AUTOMATIC = Pattern.compile("|[VX]?\\d+|\\[,?\\d+,?]");

    private Names() {}

    /** The names made short, printable and distinct; or none, if they only count the species. */
    static List<String> distinct(List<String> names) {
        List<String> distinct = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String given : areAutomatic(names) ? List.<String>of() : names) {
            String name = Text.printable(given).replaceAll("\\s+", " ").strip();
            if (name.codePointCount(0, name.length()) > LONGEST_NAME) {
                name = name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
            }
            while (name.isEmpty() || !taken.add(name)) {
                name = (name + " (" + (distinct.size() + 1) + ")").strip();
            }
            distinct.add(name);
        }
        return List.copyOf(distinct);
    }

    static boolean areAutomatic(List<String> names) {
        return names.stream().allMatch(name -> AUTOMATIC.matcher(name).matches())
                && (names.stream().allMatch(String::isEmpty)
                        || Table.isCount(names.stream()
                                .map(name -> name.replaceAll("\\D", ""))
                                .toList()));
    }
}
