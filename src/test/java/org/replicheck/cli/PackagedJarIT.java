package org.replicheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the jar in an empty folder, in the C locale and with Turkish as Java's language. */
class PackagedJarIT {
    @TempDir
    static Path folder;

    private static Callable<Invocation> claim;
    private static Callable<Invocation> page;
    private static Callable<Invocation> badInput;

    /** The runs go on side by side, since each keeps only one core busy. */
    @BeforeAll
    static void startAll() throws IOException {
        Files.writeString(folder.resolve("game.csv"), "Ястреб;b;c\n−0,5;0;1\n2;0;0\n0;3;0\n");
        claim = start("claim", "1.1-SIMPLEX-INVARIANT");
        page = start("analyze", "game.csv", "--html", "game.html");
        badInput = start("analyze", "-1 2; 3");
    }

    @Test
    void theClaimsTravelInTheJar() throws Exception {
        assertThat(claim.call().text()).contains("Verdict", "-Dclaim=\"1.1-simplex-invariant\"");
    }

    @Test
    void thePageAndItsPortraitNeedNothingElse() throws Exception {
        Invocation run = page.call();
        assertThat(run.text()).contains("3 species", "2.5");
        assertThat(run.err()).isEmpty();
        assertThat(Files.readString(folder.resolve("game.html"))).contains("<svg", "Ястреб");
    }

    @Test
    void badInputExitsWithTwo() throws Exception {
        assertThat(badInput.call().refusal()).contains("row 2");
    }

    /** Calling the result waits for the end of the run. */
    private static Callable<Invocation> start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.language=tr",
                "-jar",
                Path.of("target", "replicheck.jar").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C");
        // Java announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        return () -> {
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Invocation(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
        };
    }
}
