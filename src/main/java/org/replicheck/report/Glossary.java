package org.replicheck.report;

import org.replicheck.claims.Impact;
import org.replicheck.claims.Strength;
import org.replicheck.claims.Verdict;

/** The report's terms, in the words that the pages and the Markdown files share. */
final class Glossary {
    private Glossary() {}

    static String name(Verdict verdict) {
        return switch (verdict) {
            case NEEDS_CONDITION -> "needs a condition";
            case NOT_REPRODUCED -> "not reproduced";
            default -> verdict.label();
        };
    }

    static String meaning(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> "We found nothing wrong.";
            case MISPRINT -> "A slip with an evident repair.";
            case NEEDS_CONDITION -> "True under one more hypothesis.";
            case REFUTED -> "False as stated.";
            case VACUOUS -> "Nothing meets the hypotheses.";
            case NOT_REPRODUCED -> "Our value differs from the book’s.";
            case UNDERSPECIFIED -> "The text leaves too much open to decide.";
            case OPEN -> "We could not decide.";
        };
    }

    static String meaning(Strength strength) {
        return switch (strength) {
            case EXACT -> "Decided in rational arithmetic.";
            case SAMPLED -> "Survived generated cases, which is evidence and no proof.";
            case NUMERICAL -> "Decided in floating point.";
            case READING -> "No computation applies: a language model’s reading of the text.";
        };
    }

    static String meaning(Impact impact) {
        return switch (impact) {
            case RESULT -> "A theorem or conclusion that a reader may rely on is affected.";
            case FORMULA -> "A formula, number or proof step is affected, and the conclusions survive.";
            case WORDING -> "A careful reader repairs it unaided.";
        };
    }

    static String heading(Impact impact) {
        return switch (impact) {
            case RESULT -> "Results";
            case FORMULA -> "Formulas, numbers and proof steps";
            case WORDING -> "Wording";
        };
    }
}
