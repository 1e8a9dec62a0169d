package org.replicheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replicheck.claims.Book;
import org.replicheck.claims.Claim;
import org.replicheck.claims.files.ClaimFiles;

class ErrataMarkdownTest {
    /** GitHub stops typesetting a page whose formulas and their opening braces number more than about this. */
    private static final int BUDGET = 2000;

    private static final Pattern FORMULA = Pattern.compile("(?s)\\$`.*?`\\$|```math\n.*?\n```");
    private static final Book BOOK = ClaimFiles.read(Path.of("claims"));
    private static final String ERRATA = ErrataMarkdown.of(new Catalogue(Sample.results(BOOK, 1), List.of()));

    @Test
    void eachErratumAndNothingElseHasALineInBrief() {
        assertThat(BOOK.briefs().keySet())
                .as("The lines of claims/brief.yaml")
                .containsExactlyInAnyOrderElementsOf(
                        BOOK.errata().stream().map(Claim::id).toList());
    }

    @Test
    void theShortListComesFirstInBookOrderAndLinksToTheEntries() {
        assertThat(Stream.of(
                                "## The errata in brief",
                                "| [E25](#",
                                "| **[E1](#e1-theorem-132-",
                                "| [E80](#",
                                "## Results",
                                "### E1. Theorem 1.3.2: ")
                        .map(ERRATA::indexOf))
                .doesNotContain(-1)
                .isSorted();
        assertThat(ERRATA).contains(") | (1.34) | 2<sup>*N*−1</sup> | 2<sup>*N*</sup> − 1 |\n");
    }

    @Test
    void aCorrectionComesWithItsArgument() {
        assertThat(BOOK.claims())
                .filteredOn(
                        claim -> claim.correction() != null && claim.verdict().isErratum() && claim.argument() != null)
                .isNotEmpty()
                .allMatch(claim -> ERRATA.contains(
                        claim.partOf() == null
                                ? Markdown.paragraphs(claim.argument())
                                : Markdown.line(claim.argument())));
    }

    @Test
    void gitHubCanTypesetAllOfTheErrata() {
        long cost = FORMULA.matcher(ERRATA)
                .results()
                .mapToLong(formula ->
                        1 + formula.group().chars().filter(c -> c == '{').count())
                .sum();
        assertThat(cost).as("formulas and opening braces in ERRATA.md").isBetween(1L, (long) BUDGET);
    }

    @Test
    void theReadmeListsWhatTheClaimFilesPutBeyondTheBook() throws IOException {
        String list = ErrataMarkdown.headlines(ClaimFiles.read(Path.of("claims")));
        assertThat(Files.readString(Path.of("README.md")))
                .withFailMessage("The README's part \"Beyond the book\" should be:%n%n%s", list)
                .contains("## Beyond the book\n\n" + list + "\n\n#");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            the $n$th         | the *n*th
            $(p, Aw) > -1/2$  | (*p*, *Aw*) &gt; −1/2
            $n=3$             | *n* = 3
            $2n-1$            | 2*n* − 1
            $(1, -2)$         | (1, −2)
            $u_1 u_{i - 1}$   | *u*<sub>1</sub>*u*<sub>*i*−1</sub>
            $2^N - a b$       | 2<sup>*N*</sup> − *ab*
            $-\\mu \\le -1$   | −μ ≤ −1
            $u_i^2$           | $`u_i^2`$
            $\\bar u = 1$     | $`\\bar u = 1`$
            """)
    void aFormulaThatNeedsNoTypesettingCostsNone(String text, String markdown) {
        assertThat(Markdown.line(text)).isEqualTo(markdown);
    }
}
