package org.replicheck.harness.run;

import static java.util.stream.Collectors.joining;

import io.qameta.allure.AllureResultsWriter;
import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.model.Attachment;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.Stage;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.model.TestResult;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.replicheck.claims.Chapter;
import org.replicheck.claims.Claim;
import org.replicheck.claims.Place;
import org.replicheck.claims.Section;
import org.replicheck.claims.evidence.CheckResult;
import org.replicheck.claims.evidence.Finding;
import org.replicheck.claims.evidence.Outcome;
import org.replicheck.claims.evidence.Results;
import org.replicheck.report.Folders;

/** The run as Allure sees it: a test for each claim, green when its verdict is reproduced, and a step for each check. */
final class AllureReport {
    private final AllureResultsWriter writer;
    private long clock;

    private AllureReport(Path directory, Results results) {
        writer = new FileSystemResultsWriter(directory);
        clock = System.currentTimeMillis() - Math.round(1000 * results.run().seconds());
    }

    static void writeResults(Results results, Path directory) throws IOException {
        Folders.remove(directory);
        Files.createDirectories(directory);
        AllureReport report = new AllureReport(directory, results);
        for (Chapter chapter : results.book().chapters()) {
            for (Section section : chapter.sections()) {
                results.findings().stream()
                        .filter(finding -> finding.claim().section().equals(section.number()))
                        .forEach(finding -> report.write(chapter, section, finding));
            }
        }
        for (int i = 0; i < results.problems().size(); i++) {
            report.writer.write(test("problem-" + (i + 1), "Problem " + (i + 1))
                    .setStatus(Status.BROKEN)
                    .setStatusDetails(
                            new StatusDetails().setMessage(results.problems().get(i))));
        }
        Results.Run run = results.run();
        Files.write(
                directory.resolve("environment.properties"),
                List.of("Seed=" + run.seed(), "Tries=" + run.tries(), "Java=" + run.java()));
    }

    /** Starts Allure's generator, whose analytics would otherwise call home and load a script into the page. */
    static Process generate(Path home, Path results, Path output, Path log) throws IOException {
        ProcessBuilder generator = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xms256m",
                "-cp",
                home.resolve("lib") + File.separator + "*" + File.pathSeparator + home.resolve("lib/config"),
                "io.qameta.allure.CommandLine",
                "generate",
                results.toString(),
                "--single-file",
                "--name",
                "Replicheck: green means that the recorded verdict was reproduced",
                "-o",
                output.toString());
        generator.environment().put("ALLURE_NO_ANALYTICS", "true");
        generator.environment().put("APP_HOME", home.toString());
        return generator.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    private static TestResult test(String id, String name) {
        return new TestResult()
                .setUuid(id)
                .setHistoryId(id)
                .setFullName(id)
                .setName(name)
                .setStage(Stage.FINISHED);
    }

    private void write(Chapter chapter, Section section, Finding finding) {
        Claim claim = finding.claim();
        String chapterName = "Chapter " + chapter.number() + ". " + chapter.title();
        String sectionName = section.number() + " " + section.title();
        TestResult test = test(
                        claim.id(),
                        claim.title() + " [" + claim.verdict().label()
                                + (claim.proof() == null
                                        ? ""
                                        : "; " + claim.standing().brief()) + "]")
                .setStart(clock)
                .setDescriptionHtml(description(claim))
                .setStatus(status(finding))
                .setLabels(List.of(
                        label("parentSuite", chapterName),
                        label("suite", sectionName),
                        label("epic", chapterName),
                        label("feature", sectionName),
                        label("story", claim.id()),
                        label("package", "chapter " + chapter.number() + "." + section.title()),
                        label("tag", claim.verdict().label()),
                        label("tag", finding.strength().label()),
                        label("tag", "proof: " + claim.standing().degree().label())))
                .setParameters(List.of(new Parameter().setName("claim").setValue(claim.id())));
        List<StepResult> steps = new ArrayList<>();
        for (CheckResult check : finding.checks()) {
            steps.add(step(check, claim.id() + "-" + steps.size(), finding));
        }
        if (!finding.reproduced()) {
            test.setStatusDetails(new StatusDetails().setMessage(String.join("\n", finding.objections())));
        }
        writer.write(test.setSteps(steps).setStop(clock));
    }

    private static Status status(Finding finding) {
        if (finding.checks().stream().anyMatch(check -> check.outcome() == Outcome.BROKEN)) {
            return Status.BROKEN;
        }
        return finding.reproduced() ? Status.PASSED : Status.FAILED;
    }

    private StepResult step(CheckResult check, String key, Finding finding) {
        long start = clock;
        clock += Math.round(1000 * check.seconds());
        boolean objected = finding.objections().stream().anyMatch(objection -> objection.contains(check.name()));
        String evidence = EvidenceText.heading(check) + "\n" + String.join("\n", EvidenceText.lines(check));
        return new StepResult()
                .setName(EvidenceText.heading(check))
                .setStatus(check.outcome() == Outcome.BROKEN ? Status.BROKEN : objected ? Status.FAILED : Status.PASSED)
                .setStage(Stage.FINISHED)
                .setStart(start)
                .setStop(clock)
                .setAttachments(List.of(attach(key, evidence + "\n\n" + check.source())));
    }

    /** One for a check, since Allure's generator spends most of its time on guessing the types of attachments. */
    private Attachment attach(String key, String text) {
        String file = key + "-attachment.txt";
        writer.write(file, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        return new Attachment()
                .setName("evidence and source")
                .setType("text/plain")
                .setSource(file);
    }

    private static String description(Claim claim) {
        String text = claim.at().stream().map(Place::text).collect(joining("; ")) + ": " + claim.statement() + " "
                + claim.standing().sentence();
        return "<p>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</p><p><a href=\"../claims/" + claim.id()
                + ".html\">The claim’s page, with typeset formulas</a></p>";
    }

    private static Label label(String name, String value) {
        return new Label().setName(name).setValue(value);
    }
}
