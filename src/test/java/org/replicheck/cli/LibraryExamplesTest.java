package org.replicheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.replicheck.solver.replicator.Game;

/**
 * Compiles and runs the manual's blocks of Java that print, from outside the solver's packages. A comment after a
 * {@code println} shows what it prints, where {@code …} stands for further digits.
 */
class LibraryExamplesTest {
    private static final String PRINT = "System.out.println(";

    @Test
    void theExamplesPrintWhatTheirCommentsShow(@TempDir Path folder) throws Exception {
        List<String> examples = new ArrayList<>();
        for (Path page : Manual.pages()) {
            Manual.blocks(page, "java").stream()
                    .filter(block -> block.contains(PRINT))
                    .forEach(examples::add);
        }
        List<String> shown = examples.stream()
                .flatMap(String::lines)
                .filter(line -> line.contains(PRINT))
                .map(line -> line.contains("// ") ? line.substring(line.indexOf("// ") + 3) : "…")
                .toList();
        List<String> printed = run(folder, program(examples));
        assertThat(printed).isNotEmpty().hasSameSizeAs(shown);
        for (int i = 0; i < shown.size(); i++) {
            assertThat(printed.get(i)).matches(Pattern.quote(shown.get(i)).replace("…", "\\E.*\\Q"));
        }
    }

    private static String program(List<String> examples) {
        String imports = Stream.of("numerics", "replicator", "quasispecies", "adaptation")
                .map(name -> "import org.replicheck.solver." + name + ".*;\n")
                .collect(Collectors.joining("", "import java.util.*;\n", ""));
        StringBuilder stated = new StringBuilder();
        StringBuilder body = new StringBuilder();
        for (String example : examples) {
            body.append("{\n");
            example.lines()
                    .forEach(line -> (line.startsWith("import ") ? stated : body)
                            .append(line)
                            .append('\n'));
            body.append("}\n");
        }
        return imports + stated
                + "public class Examples { public static void run(java.util.function.Consumer<Object> out) {\n"
                + body.toString().replace(PRINT, "out.accept(") + "} }";
    }

    private static List<String> run(Path folder, String program) throws Exception {
        Path source = Files.writeString(folder.resolve("Examples.java"), program);
        Path library = Path.of(
                Game.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-encoding",
                        "UTF-8",
                        "-proc:none",
                        "-cp",
                        library.toString(),
                        source.toString());
        assertThat(status).as("%s", messages).isZero();
        List<String> printed = new ArrayList<>();
        Consumer<Object> out = value -> printed.add(String.valueOf(value));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Game.class.getClassLoader())) {
            loader.loadClass("Examples").getMethod("run", Consumer.class).invoke(null, out);
        }
        return printed;
    }
}
