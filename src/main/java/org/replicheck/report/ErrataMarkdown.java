package org.replicheck.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.replicheck.claims.Alternative;
import org.replicheck.claims.Book;
import org.replicheck.claims.Claim;
import org.replicheck.claims.Strength;

/** ERRATA.md. It draws on the claim files and the strengths alone, so every run writes the same bytes. */
final class ErrataMarkdown {
    private static final String PREFACE = """
            We tested the book’s statements by computation, and offer these notes in the hope that they are useful. \
            Statements are given in our words, under the numbers that the book prints. A language model transcribed \
            and classified them, so please hold each entry against the page. [The method](../docs/method.md) explains \
            the terms, and [VERDICTS.md](VERDICTS.md) lists every claim, including those that hold.""";

    private final List<String> blocks = new ArrayList<>();

    private ErrataMarkdown() {}

    static String of(Catalogue catalogue) {
        ErrataMarkdown file = new ErrataMarkdown();
        file.blocks.addAll(List.of(VerdictsMarkdown.NOTICE, "# Errata", citation(catalogue.book()), PREFACE));
        file.blocks.add(contents(catalogue));
        for (Catalogue.Errata group : catalogue.errata()) {
            if (!group.entries().isEmpty()) {
                file.blocks.add("## " + group.heading());
                file.blocks.add(Glossary.meaning(group.impact()));
                for (int i = 0; i < group.entries().size(); i++) {
                    file.add("E" + (group.first() + i), group.entries().get(i));
                }
            }
        }
        List<Entry> questions = catalogue.questions();
        if (!questions.isEmpty()) {
            file.blocks.add("## Questions for the authors");
            file.blocks.add("We do not count these as errors. In each, we could not settle the matter from the text.");
            for (int i = 0; i < questions.size(); i++) {
                file.add("Q" + (i + 1), questions.get(i));
            }
        }
        return String.join("\n\n", file.blocks) + "\n";
    }

    static String citation(Book book) {
        return Markdown.words(String.join(", ", book.authors())) + ", *" + Markdown.words(book.title()) + "*, "
                + Markdown.words(book.edition()) + ".";
    }

    private static String contents(Catalogue catalogue) {
        return "| Part | Entries |\n|---|--:|\n"
                + catalogue.errata().stream()
                        .map(group -> contentsRow(group.heading(), group.entries()))
                        .collect(joining())
                + contentsRow("Questions for the authors", catalogue.questions())
                        .stripTrailing();
    }

    private static String contentsRow(String heading, List<Entry> entries) {
        String anchor = heading.toLowerCase(Locale.ROOT).replace(",", "").replace(' ', '-');
        return "| " + (entries.isEmpty() ? heading : "[" + heading + "](#" + anchor + ")") + " | " + entries.size()
                + " |\n";
    }

    private void add(String number, Entry entry) {
        Claim claim = entry.claim();
        blocks.add("### " + number + ". " + Markdown.words(entry.place() + ": " + claim.title()));
        blocks.add("Verdict: " + verdict(entry) + "."
                + (claim.at().size() > 1 ? " At " + Markdown.words(entry.places()) + "." : ""));
        field(claim.addition() ? "Our statement" : "As printed", claim.statement());
        field("Read as", claim.reading());
        field(claim.verdict().isErratum() ? "The difficulty" : "The question", claim.why());
        field("Witness", claim.witness());
        field("Correction", claim.correction());
        field("The book’s settings", claim.bookSettings());
        field("Our settings", claim.ourSettings());
        list(
                "Readings tried",
                claim.alternatives().stream().map(ErrataMarkdown::alternative).toList());
        list(
                "Repeats and consequences",
                entry.parts().stream().map(ErrataMarkdown::part).toList());
        if (entry.strength() != Strength.READING) {
            blocks.add("Rerun: " + Markdown.code(entry.rerun()));
        }
        if (claim.command() != null) {
            blocks.add("See it: " + Markdown.code("java -jar target/replicheck.jar " + claim.command()));
        }
    }

    private static String verdict(Entry entry) {
        return Glossary.name(entry.claim().verdict()) + " ("
                + (entry.strength() == Strength.READING
                        ? "by reading, model-labelled"
                        : entry.strength().label()) + ")";
    }

    private static String alternative(Alternative way) {
        return Markdown.line(way.reading())
                + (way.agrees() ? " *Agrees with the book:* " : " *Differs from the book:* ")
                + Markdown.line(way.gives());
    }

    private static String part(Entry part) {
        Claim claim = part.claim();
        String remedy = claim.correction() != null
                ? "*Correction:* " + Markdown.line(claim.correction())
                : "*Our note:* " + Markdown.line(Objects.requireNonNull(claim.why()));
        return "**" + Markdown.words(part.places()) + "**, " + verdict(part) + ". " + Markdown.line(claim.statement())
                + " " + remedy + " (" + Markdown.code(part.id()) + ")";
    }

    private void field(String name, @Nullable String text) {
        if (text != null) {
            String body = Markdown.paragraphs(text);
            blocks.add("**" + name + ".**" + (body.startsWith("```") ? "\n\n" : " ") + body);
        }
    }

    private void list(String name, List<String> items) {
        if (!items.isEmpty()) {
            blocks.add("**" + name + ".**");
            blocks.add(items.stream().map(item -> "- " + item).collect(joining("\n")));
        }
    }
}
