package org.replicheck.harness.run;

import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.replicheck.claims.CheckResult;
import org.replicheck.claims.Finding;
import org.replicheck.claims.Results;
import org.replicheck.claims.Section;
import org.replicheck.claims.Verdict;

/** What a run prints. */
record Console(PrintStream out) {
    void progress(Section section, List<Finding> findings, double seconds) {
        long failed = findings.stream().filter(finding -> !finding.reproduced()).count();
        out.printf(
                Locale.ROOT,
                "%-4s %-62s %3d claims %4d checks %5.1f s%s%n",
                section.number(),
                section.title(),
                findings.size(),
                findings.stream().mapToInt(finding -> finding.checks().size()).sum(),
                seconds,
                failed == 0 ? "" : "  " + failed + " NOT REPRODUCED");
    }

    /** A claim's verdict and all of its evidence. */
    void evidence(Finding finding) {
        out.printf("%n%s: %s%n", finding.claim().id(), finding.claim().title());
        out.printf(
                "  %s (%s): %s%n",
                finding.claim().verdict().label(),
                finding.strength().label(),
                finding.reproduced() ? "this run bears the verdict out" : "THIS RUN DOES NOT BEAR THE VERDICT OUT");
        if (finding.claim().correction() != null) {
            out.println("  Correction: " + finding.claim().correction());
        }
        for (CheckResult check : finding.checks()) {
            out.println("  " + EvidenceText.heading(check));
            EvidenceText.lines(check).forEach(line -> out.println("      " + line));
        }
    }

    void summary(Results results) {
        List<Finding> findings = results.findings();
        out.println();
        long additions =
                findings.stream().filter(finding -> finding.claim().addition()).count();
        String verdicts = Stream.of(Verdict.values())
                .filter(verdict -> count(findings, verdict) > 0)
                .map(verdict -> count(findings, verdict) + " " + verdict.label())
                .collect(joining(", "));
        out.println("Verdicts: " + (verdicts.isEmpty() ? "none on the book" : verdicts)
                + (additions == 0 ? "" : " (and " + additions + " on statements of ours)"));
        out.printf(
                Locale.ROOT,
                "%d of %d recorded verdicts reproduced in %.1f s (seed %d, %d tries a property).%n",
                findings.stream().filter(Finding::reproduced).count(),
                findings.size(),
                results.run().seconds(),
                results.run().seed(),
                results.run().tries());
    }

    private static long count(List<Finding> findings, Verdict verdict) {
        return findings.stream()
                .filter(finding ->
                        finding.claim().verdict() == verdict && !finding.claim().addition())
                .count();
    }
}
