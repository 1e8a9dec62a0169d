package org.replicheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.replicheck.claims.Claim;

/**
 * Runs every command line that the manual, the help and the claims show. In the manual, the lines under a command that
 * starts with {@code $} are its output, where {@code ...} alone stands for any lines; and {@code $ cat FILE} shows an
 * input file.
 */
class ShownExamplesTest {
    private static final Pattern SHOWN = Pattern.compile(
            "(?m)^(?:\\$ (?:cat (?<file>\\S+)|java -jar \\S*replicheck.jar (?<asked>.*))\\n(?<output>(?:(?!\\$ ).*\\n)*+)"
                    + "|java -jar target/replicheck.jar (?<bare>.*))");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> theManualsCommandsPrintWhatItShows() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Manual.pages()) {
            for (String block : Manual.blocks(page, "\\w*")) {
                Matcher shown = SHOWN.matcher(joined(block));
                while (shown.find()) {
                    String output = Objects.requireNonNullElse(shown.group("output"), "");
                    if (shown.group("file") != null) {
                        Files.writeString(folder.resolve(shown.group("file")), output);
                    } else {
                        String line = Objects.requireNonNullElse(shown.group("asked"), shown.group("bare"));
                        tests.add(dynamicTest(page + ": " + line, () -> check(line.replaceAll(" +#.*", ""), output)));
                    }
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    @TestFactory
    Stream<DynamicTest> everyCommandsHelpHasExamplesThatRun() {
        return Stream.of("claim", "errata", "analyze", "simulate", "quasispecies", "adapt")
                .map(command -> dynamicTest(command, () -> {
                    List<String> examples = Pattern.compile("(?m)(?<=^  replicheck ).*")
                            .matcher(joined(Invocation.of(command + " --help").text()))
                            .results()
                            .map(MatchResult::group)
                            .toList();
                    assertThat(examples).isNotEmpty().allSatisfy(line -> check(line, ""));
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyClaimsCommandRuns() {
        return Invocation.BOOK.claims().stream()
                .map(Claim::command)
                .filter(Objects::nonNull)
                .distinct()
                .map(line -> dynamicTest(line, () -> check(line, "")));
    }

    private void check(String line, String shown) {
        List<String> arguments = Invocation.words(line).stream()
                .map(word -> word.matches("[\\w-]+\\.(csv|tsv|txt|nfg|svg|html)")
                        ? folder.resolve(word).toString()
                        : word)
                .toList();
        Invocation run = Invocation.with(Invocation.BOOK, UTF_8, "", arguments);
        if (shown.isBlank()) {
            assertThat(run.text()).as(line).isNotBlank();
            return;
        }
        String printed =
                (run.err() + run.out()).replace(folder + folder.getFileSystem().getSeparator(), "");
        String expected = shown.strip()
                .lines()
                .map(part -> part.matches(" *(\\.\\.\\.|…)") ? "(?s:.*)" : Pattern.quote(part.stripTrailing() + "\n"))
                .collect(Collectors.joining());
        if (!printed.matches(expected)) {
            assertThat(printed).as(line).isEqualTo(shown);
        }
    }

    private static String joined(String text) {
        return text.replaceAll("\\\\\\n *", "");
    }
}
