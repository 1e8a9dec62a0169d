package org.replicheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the jar in an empty folder, in the C locale and with Turkish as Java's language. */
class PackagedJarIT {
    @TempDir
    Path folder;

    @Test
    void theClaimsTravelInTheJar() throws Exception {
        assertThat(start("claim", "1.1-SIMPLEX-INVARIANT").text())
                .contains("Verdict", "-Dclaim=\"1.1-simplex-invariant\"");
    }

    @Test
    void thePageAndItsPortraitNeedNothingElse() throws Exception {
        Files.writeString(folder.resolve("game.csv"), "Ястреб;b;c\n−0,5;0;1\n2;0;0\n0;3;0\n");
        Invocation run = start("analyze", "game.csv", "--html", "game.html");
        assertThat(run.text()).contains("3 species", "2.5");
        assertThat(run.err()).isEmpty();
        assertThat(Files.readString(folder.resolve("game.html"))).contains("<svg", "Ястреб");
    }

    @Test
    void badInputExitsWithTwo() throws Exception {
        assertThat(start("analyze", "-1 2; 3").refusal()).contains("row 2");
    }

    private Invocation start(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.language=tr",
                "-jar",
                Path.of("target", "replicheck.jar").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C");
        // Java announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Invocation(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
    }
}
