package org.replicheck.cli.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What parts the cells of a row. Where several fit equally well, the earlier one is meant. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACE(' ');

    private static final int CELLS_SAMPLED = 50;
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");
    private static final Pattern SEVERAL_NUMBERS = Pattern.compile("[-+−\\d.,;/eE\\h]*\\d[.,;\\h][-+−\\d.,;/eE\\h]*");

    /** What precedes the comma in {@code Hawk 4 2,5}. */
    private static final Pattern NAME_AND_NUMBERS = Pattern.compile(".*\\h[-+−.\\d]\\S*+\\h++[-+−]?\\d++");

    /** A no-break space before three digits groups thousands; any other space separates. */
    private static final Pattern WORD = Pattern.compile(
            "\"([^\"]*+)\"(?=\\h|$)|\\H++(?:(?<=\\d)[\\u00A0\\u202F\\u2009](?=\\d{3}(?!\\d))\\H++){0,30}");

    private final char sign;
    private final Pattern splitter;

    Separator(char sign) {
        this.sign = sign;
        splitter = Pattern.compile(String.valueOf(sign), Pattern.LITERAL);
    }

    char sign() {
        return sign;
    }

    /** The separator under which most of these lines are numbers, with perhaps a name in front. */
    static Separator of(List<String> lines, boolean decimalComma) {
        List<String> masked = lines.stream()
                .map(line -> QUOTED.matcher(line)
                        .replaceAll(quoted -> Cell.isNumeric(quoted.group(1).strip()) ? "0" : "x"))
                .toList();
        if (lines.stream().filter(line -> line.startsWith("|")).count() * 2 > lines.size()) {
            return BAR;
        }
        Separator best = SPACE;
        long bestScore = 0;
        for (Separator candidate : values()) {
            long plain =
                    masked.stream().filter(line -> candidate.fits(line, false)).count();
            // One line of words and numbers may be a title. Several are records, unless only spaces part them.
            long mixed =
                    masked.stream().filter(line -> candidate.fits(line, true)).count();
            long fitting = candidate != SPACE && mixed > plain + 1 ? mixed : plain;
            // In a damaged table nothing fits, and the fault is best told in terms of a separator that is there.
            boolean present = masked.stream().allMatch(line -> line.strip().indexOf(candidate.sign) >= 0);
            long score = fitting > 0 ? 1 + fitting : present ? 1 : 0;
            if (score > bestScore && !(candidate == COMMA && decimalComma)) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private boolean fits(String line, boolean withWords) {
        List<String> cells = this == SPACE
                ? words(line, CELLS_SAMPLED)
                : Arrays.stream(splitter.split(line, CELLS_SAMPLED + 1))
                        .limit(CELLS_SAMPLED)
                        .map(Separator::trimmed)
                        .toList();
        if (cells.size() < 2) {
            return false;
        }
        String first = cells.get(0);
        List<String> others =
                cells.stream().skip(1).filter(cell -> !cell.isEmpty()).toList();
        return (Numerals.looksLikeOne(first) || !SEVERAL_NUMBERS.matcher(first).matches())
                && !(this == COMMA && NAME_AND_NUMBERS.matcher(first).matches())
                && others.stream().anyMatch(Numerals::looksLikeOne)
                && others.stream().allMatch(cell -> Numerals.looksLikeOne(cell) || (withWords && isWord(cell)));
    }

    private static boolean isWord(String cell) {
        return Cell.isLacking(cell) || cell.matches("\\p{L}[\\p{L}\\d _+-]*+");
    }

    /** Splits at spaces outside quotes, and stops at the given count. */
    static List<String> words(String line, int most) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(line);
        while (words.size() < most && word.find()) {
            words.add(word.group(1) != null ? trimmed(word.group(1)) : word.group());
        }
        return words;
    }

    /** Without the spaces at its ends, no-break ones included. */
    static String trimmed(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
