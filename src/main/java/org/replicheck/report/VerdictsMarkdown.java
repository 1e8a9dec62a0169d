package org.replicheck.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.replicheck.claims.Chapter;
import org.replicheck.claims.Claim;
import org.replicheck.claims.Section;
import org.replicheck.claims.Verdict;

/** VERDICTS.md. It draws on the claim files and the strengths alone, so every run writes the same bytes. */
final class VerdictsMarkdown {
    static final String NOTICE = "<!-- Written by `mvn verify` from claims/. Make changes there. -->";

    private static final String PREFACE = """
            “Holds” means that we found nothing wrong: sampling is no proof. A language model transcribed and \
            classified the claims. [The method](../docs/method.md) explains the terms, [ERRATA.md](ERRATA.md) gives \
            the witnesses and corrections, and `mvn verify -Dclaim=ID` reruns a claim.""";

    private VerdictsMarkdown() {}

    static String of(Catalogue catalogue) {
        List<String> blocks = new ArrayList<>(List.of(
                NOTICE, "# Verdicts", ErrataMarkdown.citation(catalogue.book()), PREFACE, counts(catalogue.tally())));
        if (catalogue.tally().additions() > 0) {
            blocks.add("Not counted above: " + catalogue.tally().additions() + " of our own, marked *our addition*.");
        }
        for (Chapter chapter : catalogue.book().chapters()) {
            blocks.add("## Chapter " + chapter.number() + ". " + Markdown.words(chapter.title()));
            for (Section section : chapter.sections()) {
                List<Entry> entries = catalogue.entriesIn(section);
                if (!entries.isEmpty()) {
                    blocks.add("### " + (section.numbered() ? section.number() + " " : "")
                            + Markdown.words(section.title()));
                    blocks.add("| Place | Claim | Verdict | Strength | Id |\n|---|---|---|---|---|\n"
                            + entries.stream().map(VerdictsMarkdown::row).collect(joining("\n")));
                }
            }
        }
        return String.join("\n\n", blocks) + "\n";
    }

    private static String counts(Tally tally) {
        return "| Verdict | Exact | Sampled | Numerical | All computed | By reading (model-labelled) |\n"
                + "|---|--:|--:|--:|--:|--:|\n"
                + tally.rows().stream()
                        .map(row -> counts(Glossary.name(row.verdict()), row) + "\n")
                        .collect(joining())
                + counts("**all**", tally.total());
    }

    private static String counts(String name, Tally.Row row) {
        return LongStream.of(row.exact(), row.sampled(), row.numerical(), row.computed(), row.reading())
                .mapToObj(Long::toString)
                .collect(joining(" | ", "| " + name + " | ", " |"));
    }

    private static String row(Entry entry) {
        Claim claim = entry.claim();
        String verdict = Glossary.name(claim.verdict());
        return "| " + Markdown.words(entry.places())
                + " | " + Markdown.words(claim.title()) + (claim.addition() ? " (*our addition*)" : "")
                + " | " + (claim.verdict() == Verdict.HOLDS ? verdict : "**" + verdict + "**")
                + (claim.impact() == null ? "" : " (" + claim.impact().label() + ")")
                + " | " + entry.strength().label()
                + " | " + Markdown.code(claim.id()) + " |";
    }
}
