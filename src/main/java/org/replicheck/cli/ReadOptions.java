package org.replicheck.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user can say about a file that does not say it itself. */
final class ReadOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a file without a byte-order mark, such as windows-1251.")
    @Nullable
    Charset encoding;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark, where it is in doubt.")
    Numerals.@Nullable Mark decimal;

    @Option(names = "--header", description = "The first row of numbers holds column names.")
    boolean header;

    @Option(names = "--row-names", description = "The first column holds row names, though they are numbers.")
    boolean rowNames;
}
