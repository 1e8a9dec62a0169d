package org.replicheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.replicheck.solver.numerics.Rational;

/** Prepares the words of the command line for the parser. */
final class Arguments {
    private static final String LOST = "\uFFFD";
    private static final Pattern NEGATIVE = Pattern.compile("-[\\d.]");

    private Arguments() {}

    /** A space in front keeps {@code "-1 0; 0 1"} from being taken for an option. */
    static String[] shielded(String[] arguments) {
        return Arrays.stream(arguments)
                .map(argument -> NEGATIVE.matcher(argument).lookingAt() ? " " + argument : argument)
                .toArray(String[]::new);
    }

    static String unshielded(String argument) {
        return argument.startsWith(" -") ? argument.substring(1) : argument;
    }

    /** In the C locale Java loses each byte outside ASCII, such as those of a typographic minus. Linux keeps them. */
    static String[] recovered(String[] arguments) {
        if (Arrays.stream(arguments).noneMatch(argument -> argument.contains(LOST))) {
            return arguments;
        }
        try {
            String line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8);
            List<String> words = List.of(line.split("\0", -1));
            int first = words.size() - 1 - arguments.length;
            String[] recovered = arguments.clone();
            for (int i = 0; first > 0 && i < arguments.length; i++) {
                if (asciiOf(words.get(first + i)).equals(asciiOf(arguments[i]))) {
                    recovered[i] = words.get(first + i);
                }
            }
            return recovered;
        } catch (IOException notLinux) {
            return arguments;
        }
    }

    /** A sentence to add to a message about text that the locale may have spoilt. */
    static String localeHint(String text) {
        boolean spoilt = text.contains(LOST)
                || (!asciiOf(text).equals(text) && "ANSI_X3.4-1968".equals(System.getProperty("native.encoding")));
        return spoilt ? " If the locale is to blame, run with LC_ALL=C.UTF-8." : "";
    }

    /** Reads an option's value as a decimal or a fraction, whatever the locale. */
    static double number(String argument) {
        String text = argument.strip().replace('−', '-');
        if (text.matches("-?\\d+,\\d+")) {
            throw new IllegalArgumentException(Source.quoted(text) + " has a comma. Options take a decimal point.");
        }
        Rational value = Rational.parse(text);
        double rounded = value.doubleValue();
        if (Double.isInfinite(rounded) || (rounded == 0 && !value.isZero())) {
            throw new IllegalArgumentException(Source.quoted(text) + " is beyond the range of floating point.");
        }
        return rounded;
    }

    static int whole(String argument) {
        double value = number(argument);
        if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    Source.quoted(argument.strip()) + " is not a whole number of at most nine digits.");
        }
        return (int) value;
    }

    private static String asciiOf(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}
