package org.replicheck;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.replicheck.cli.Main;
import org.replicheck.harness.engine.Check;

/** Holds the lines of docs/architecture.md. */
class ArchitectureTest {
    private static final Path TESTS = Path.of("src/test/java/org/replicheck");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    /** The other libraries are optional dependencies, which a project that uses the solver does not get. */
    @Test
    void theSolverNeedsOnlyItselfAndItsNumericalLibraries() {
        classes()
                .that()
                .resideInAPackage("org.replicheck.solver..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.replicheck.solver..",
                        "java..",
                        "org.apache.commons.math3..",
                        "org.ejml..",
                        "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void numericsKnowsNoBiology() {
        forbid("..solver.numerics..", "..solver.replicator..", "..solver.quasispecies..", "..solver.adaptation..");
    }

    @Test
    void claimsKnowNeitherMathematicsNorTheirReaders() {
        forbid("org.replicheck.claims..", "org.replicheck.solver..", "org.replicheck.report..", "org.replicheck.cli..");
    }

    @Test
    void commandsShareOnlyInputAndOutput() {
        slices().matching("org.replicheck.cli.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAnyPackage("..cli.input..", "..cli.output.."))
                .check(SOURCE);
    }

    @Test
    void inputAndOutputDoNotPointBack() {
        forbid("org.replicheck.cli.input..", "org.replicheck.cli");
        forbid("org.replicheck.cli.output..", "org.replicheck.cli", "org.replicheck.cli.input..");
    }

    @Test
    void theReportKnowsNeitherMathematicsNorTheCommandLine() {
        forbid("org.replicheck.report..", "org.replicheck.solver..", "org.replicheck.cli..");
    }

    @Test
    void theEditionKnowsNoMathematicsAndItsLatexNoClaims() {
        forbid(
                "org.replicheck.edition..",
                "org.replicheck.solver..",
                "org.replicheck.report..",
                "org.replicheck.cli..");
        forbid("org.replicheck.edition.latex..", "org.replicheck.claims..");
        forbid("org.replicheck.claims..", "org.replicheck.edition..");
    }

    @Test
    void theReadersOfClaimFilesAreNotNeededToJudgeAClaim() {
        for (String model : List.of("org.replicheck.claims", "..claims.evidence", "..claims.proofs")) {
            forbid(model, "org.replicheck.claims.files..", "org.snakeyaml..");
        }
    }

    @Test
    void nothingOutsideASectionUsesIt() throws IOException {
        assertThat(usesInTests("", "book.section")).isEmpty();
    }

    @Test
    void theHarnessUsesNothingOfTheBook() throws IOException {
        assertThat(usesInTests("harness", "book.")).isEmpty();
    }

    @Test
    void theProversKnowNeitherTheBookNorTheHarness() throws IOException {
        assertThat(usesInTests("proof", "book.")).isEmpty();
        assertThat(usesInTests("proof", "harness.")).isEmpty();
    }

    @Test
    void eachCheckLiesInThePackageOfItsClaimsSection() {
        assertThat(Check.inPackage("org.replicheck.book")).isNotEmpty().allSatisfy(check -> {
            String section = check.claimId().substring(0, check.claimId().indexOf('-'));
            assertThat(check.method().getDeclaringClass().getPackageName())
                    .as(check.name())
                    .isEqualTo("org.replicheck.book.section" + section.replace('.', '_'));
        });
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        Map<String, List<Path>> byName = javaFiles(Path.of("src")).stream()
                .collect(groupingBy(file -> file.getFileName().toString()));
        byName.remove("package-info.java");
        assertThat(byName.values().stream().filter(files -> files.size() > 1)).isEmpty();
    }

    /**
     * Where test code in a folder names another package that starts so. The source is read, because a use of a constant
     * leaves no trace in the compiled class.
     */
    private static List<String> usesInTests(String folder, String start) throws IOException {
        Pattern use = Pattern.compile("org\\.replicheck\\.(?=" + Pattern.quote(start) + ")([a-z0-9_.]+)\\.[A-Z]\\w*");
        List<String> uses = new ArrayList<>();
        for (Path file : javaFiles(TESTS.resolve(folder))) {
            use.matcher(Files.readString(file))
                    .results()
                    .filter(name -> !file.startsWith(TESTS.resolve(name.group(1).replace('.', '/'))))
                    .forEach(name -> uses.add(file + " uses " + name.group()));
        }
        return uses;
    }

    private static List<Path> javaFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static void forbid(String origin, String... targets) {
        noClasses()
                .that()
                .resideInAPackage(origin)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(targets)
                .check(SOURCE);
    }
}
