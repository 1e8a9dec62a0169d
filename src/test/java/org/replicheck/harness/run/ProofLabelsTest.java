package org.replicheck.harness.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.replicheck.claims.Book;
import org.replicheck.claims.evidence.Finding;
import org.replicheck.claims.files.SampleBook;
import org.replicheck.cli.output.Spelling;
import org.replicheck.proof.NeedsZ3;
import org.replicheck.report.Report;

/** From a claim file and real proofs to the label, the report, and the run that has no Z3. */
class ProofLabelsTest {
    private static final Console SILENT =
            new Console(new PrintStream(OutputStream.nullOutputStream()), new Spelling(UTF_8));
    private static final String WITH_Z3 = "proof: {scope: full, methods: [index-sums, polynomials, smt]}";

    @TempDir
    Path claims;

    @TempDir
    Path reports;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forAll nearMiss          | proof: {scope: full, methods: [index-sums]}                                        | The statement is proved, for every size
            forAll upToFour          | proof: {scope: bounded, methods: [polynomials, index-sums], sizes: [2, 3, 4]}      | is proved for n = 2 to 4, for all parameters
            upToFour forOddSequences | proof: {scope: bounded, methods: [polynomials], sizes: [3], letter: N}             | is proved for N = 3,
            forAll                   | proof: {scope: cited, methods: [index-sums]}; cites: [A, B]; argument: So.         | follows by A and B, whose premises are proved.
            forAll                   | unproved: the rest.                                                                | only in part. Not proved: the rest.
            """)
    void aLabelThatTheChecksBearOutIsPutIntoWords(String checks, String fields, String words) {
        Finding finding = verify(fields, checks);
        assertThat(finding.objections()).isEmpty();
        assertThat(finding.claim().standing().sentence()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forAll            | reading: None.                                                 | record `proof: {scope: full, methods: [index-sums]}`
            forAll upToFour   | proof: {scope: full, methods: [index-sums, polynomials]}       | the checks give {scope: bounded
            upToFour          | proof: {scope: bounded, methods: [polynomials], sizes: [2, 9]} | sizes: [2, 3, 4]}
            needsZ3           | proof: {scope: full, methods: [polynomials]}                   | [polynomials, smt]
            nearMiss          | proof: {scope: full, methods: [polynomials]}                   | none of its as-printed checks proves anything
            isFalseAtOnePoint | proof: {scope: full, methods: [polynomials]}                   | was falsified
            isEmpty           | proof: {scope: full, methods: [polynomials]}                   | no case was found that meets the hypotheses
            """)
    @NeedsZ3
    void anyOtherLabelFailsTheBuild(String checks, String fields, String objection) {
        assertThat(verify(fields, checks).objections()).anyMatch(text -> text.contains(objection));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            proof: {scope: bounded, methods: [smt]}                  | lists its `sizes`
            proof: {scope: full, methods: [smt], sizes: [2]}         | a full one has none
            proof: {scope: full, methods: []}                        | at least one of `methods`
            proof: {scope: full, methods: [smt]}; cites: [A]         | just when the claim `cites`
            proof: {scope: cited, methods: [smt]}; cites: [A]        | `argument`
            proof: {scope: full, methods: [smt]}; unproved: some.    | nothing can be `unproved`
            proof: {of: correction, scope: full, methods: [smt]}     | a proof is of the statement
            """)
    void aLabelThatContradictsItsClaimIsRefused(String fields, String cause) {
        assertThatThrownBy(() -> book(fields)).hasMessageContainingAll("1.1.yaml", cause);
    }

    @Test
    @NeedsZ3
    void theReportShowsTheStatementAndHoldsItsObligations() throws IOException {
        new Report(reports)
                .write(StatementFixtures.verify(book(WITH_Z3), SILENT, "forAll", "needsZ3"), List.of(), false);
        JsonNode claim = claimInResults();
        assertThat(claim.get("proof"))
                .hasToString(
                        "{\"of\":\"statement\",\"scope\":\"full\",\"methods\":[\"index-sums\",\"polynomials\",\"smt\"],\"rerun\":true}");
        assertThat(claim.at("/checks/0/evidence/values").has("ξ")).isTrue();
        String script = claim.at("/checks/0/proof/obligations/1").asText();
        assertThat(reports.resolve(script)).content().contains("(set-info :status unsat)");
        assertThat(reports.resolve("claims/1.1-sample.html"))
                .content(UTF_8)
                .contains("Proved for every n ≥ 2", "\\sum_{i} {\\xi}_{i+1}", "../" + script)
                .doesNotContain("katex-error");
        assertThat(reports.resolve("VERDICTS.md")).content(UTF_8).contains("| in full | 1 | 0 | 1 |", "| proved |");
    }

    /** CI names a processor for which Z3's loader has no library, so that it fails as it would on a real one. */
    @Test
    @EnabledIfSystemProperty(named = "os.arch", matches = "sparc")
    void withoutZ3TheRunSaysSoOnceAndStaysGreen() throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Console console = new Console(new PrintStream(printed, true, UTF_8), new Spelling(UTF_8));
        new Report(reports)
                .write(
                        StatementFixtures.verify(book(WITH_Z3), console, "forAll", "needsZ3", "nearMiss"),
                        List.of(),
                        false);
        assertThat(printed.toString(UTF_8))
                .containsOnlyOnce("does not load")
                .contains("1 of 1 recorded verdicts reproduced");
        JsonNode claim = claimInResults();
        assertThat(claim.at("/proof/rerun").asBoolean(true)).isFalse();
        assertThat(claim.at("/checks/0/proof/rerun").asBoolean()).isTrue();
        assertThat(claim.at("/checks/1/distinctCases").asInt()).isEqualTo(100);
        assertThat(reports.resolve("index.html")).content(UTF_8).contains("sampled and not rerun");
        String pattern =
                Files.readString(Path.of(".ci/run")).replaceAll("(?s).*grep -q '([^']*)' reports/results.json.*", "$1");
        assertThat(reports.resolve("results.json")).content(UTF_8).contains(pattern);
    }

    private JsonNode claimInResults() throws IOException {
        return new ObjectMapper()
                .readTree(reports.resolve("results.json").toFile())
                .at("/claims/0");
    }

    private Finding verify(String fields, String checks) {
        return StatementFixtures.verify(book(fields), SILENT, checks.split(" "))
                .findings()
                .get(0);
    }

    private Book book(String fields) {
        return SampleBook.with(claims, SampleBook.claim("1.1-sample", "formula", "holds", fields.split("; ")));
    }
}
