package org.replicheck.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: they answer in text for people, or with one JSON object. */
@Command(footerHeading = "%nExamples:%n")
abstract class Subcommand implements Runnable {
    static final String MODEL = "A file (CSV, TSV, text or Gambit .nfg), - for standard input, or a matrix typed in"
            + " place. Entry (i, j) is the payoff to i against j.";

    final Terminal terminal;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(names = "--ascii", description = "Print nothing but ASCII.")
    boolean ascii;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public final void run() {
        if (ascii) {
            terminal.keepToAscii();
        }
        answer();
    }

    abstract void answer();
}
