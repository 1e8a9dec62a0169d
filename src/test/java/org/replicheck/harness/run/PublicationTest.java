package org.replicheck.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replicheck.claims.Results;
import org.replicheck.harness.Draws;
import org.replicheck.report.Figure;
import org.replicheck.report.Sample;

class PublicationTest {
    @TempDir
    Path work;

    @Draws("1.1")
    static Figure drawn() {
        return Sample.figure("A $\\nosuch$ line.");
    }

    @Draws("1.1")
    static Figure drawnAgain() {
        return drawn();
    }

    @Draws("9.9")
    static Figure stray() {
        return drawn();
    }

    @Draws("1.1-grave")
    static Figure failing() {
        throw new IllegalStateException("no orbit");
    }

    @Test
    void faultyFiguresFailTheRunButTheReportIsWritten() throws Exception {
        Publication publication = new Publication(Sample.BOOK, work.resolve("reports"), work, null);
        Results results = publication.publish(
                Sample.results(1), Gallery.methodsIn(getClass().getPackageName()));
        assertThat(String.join("\n", results.problems()))
                .hasLineCount(4)
                .contains("drawnAgain draws 1.1, which is already drawn", "stray draws 9.9, which is neither")
                .contains("no orbit", "The caption of 1.1: cannot typeset $\\nosuch$");
        assertThat(Files.readString(publication.frontPage())).contains("This run failed", "no orbit");
        assertThat(work.resolve("reports/figures/1.1.svg")).isNotEmptyFile();
    }

    @Test
    void allureIsGreenWhenAVerdictIsReproducedEvenIfTheBookIsWrong() throws IOException {
        Files.writeString(work.resolve("stale-result.json"), "{}");
        AllureReport.writeResults(Sample.results(1, "1.1-theorem"), work);
        JsonNode refuted = allure("1.1-grave");
        assertThat(refuted.at("/status").asText()).isEqualTo("passed");
        assertThat(refuted.at("/labels").toString()).contains("Chapter 1. Samples", "1.1 The only section");
        assertThat(work.resolve(refuted.at("/steps/0/attachments/0/source").asText()))
                .content()
                .contains("the book has 2/3, we have 3/4");
        assertThat(allure("1.1-theorem").at("/status").asText()).isEqualTo("failed");
        assertThat(work.resolve("stale-result.json")).doesNotExist();
    }

    private JsonNode allure(String id) throws IOException {
        return new ObjectMapper().readTree(work.resolve(id + "-result.json").toFile());
    }
}
