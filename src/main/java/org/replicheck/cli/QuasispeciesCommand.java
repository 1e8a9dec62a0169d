package org.replicheck.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replicheck.report.plot.Chart;
import org.replicheck.report.plot.Plot;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.quasispecies.Landscape;
import org.replicheck.solver.quasispecies.Quasispecies;
import org.replicheck.solver.quasispecies.QuasispeciesModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves the Eigen or the Crow–Kimura model. */
@Command(
        name = "quasispecies",
        description = "Find the balance of mutation and selection at one mutation rate, or over a sweep of rates.",
        footer = {
            "  replicheck quasispecies 20,1,1,1,1,1 --model crow-kimura --rate 0.5",
            "  replicheck quasispecies 20,1,1,1,1,1 --model crow-kimura --epsilon 0.1",
            "  replicheck quasispecies 4,1,2,1 --sequences --model eigen --svg sweep.svg"
        })
final class QuasispeciesCommand extends Subcommand {
    /** A sweep ends, unless told otherwise, a little after selection has lost all but this part of its effect. */
    private static final double SPENT = 0.05;

    private static final int MOST_POINTS_MARKED = 200;

    @Parameters(
            paramLabel = "FITNESS",
            description = "A file, - or a list typed in place: a row or column with the fitness of classes 0 to N.")
    String input = "";

    @Option(names = "--model", required = true, paramLabel = "NAME", description = "crow-kimura or eigen.")
    String modelName = "";

    @Option(
            names = "--rate",
            paramLabel = "X",
            description = "The mutation rate per site, or in the Eigen model the probability per site.")
    @Nullable
    Double rate;

    @Option(
            names = "--sweep",
            paramLabel = "FROM:TO[:COUNT]",
            description = "The rates to go through. Without this or --rate, a range is chosen.")
    @Nullable
    String range;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description = "Find the least rate beyond which the mean fitness is within E of its limit, and its slope"
                    + " within E of 0.")
    @Nullable
    Double epsilon;

    @Option(names = "--sequences", description = "FITNESS has 2^N values, for the sequences in binary order.")
    boolean sequences;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the distribution, or the sweep.")
    @Nullable
    String csv;

    @Option(names = "--svg", paramLabel = "FILE", description = "Draw it.")
    @Nullable
    String svg;

    @Mixin
    ReadOptions reading = new ReadOptions();

    QuasispeciesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void answer() {
        boolean eigen = isEigen();
        if (rate != null && range != null) {
            throw new IllegalArgumentException("Give --rate or --sweep, not both.");
        }
        double[] asked = range == null ? null : Sweep.rates(range, eigen ? 1 : 1e100);
        OutputFiles files = new OutputFiles(input).expect("--csv", csv).expect("--svg", svg);
        Source source = Source.open(input, "the fitness", reading, terminal);
        double[] fitness = fitness(source);
        Landscape landscape;
        QuasispeciesModel model;
        try {
            landscape = sequences ? Landscape.ofSequences(fitness) : Landscape.ofClasses(fitness);
            model = eigen ? QuasispeciesModel.eigen(landscape) : QuasispeciesModel.crowKimura(landscape);
        } catch (IllegalArgumentException e) {
            throw source.fault(e.getMessage() + ".");
        }
        double threshold;
        Quasispecies state = null;
        Sweep sweep = null;
        try (Progress progress = terminal.progress("Solving")) {
            if (rate != null) {
                Quasispecies solved = model.equilibrium(rate);
                state = solved;
                files.add("--csv", out -> writeCsv(out, landscape, solved))
                        .add("--svg", out -> out.write(plot(solved).svg()));
            }
            threshold = epsilon == null ? Double.NaN : model.threshold(epsilon).orElse(Double.NaN);
            if (rate == null && (asked != null || epsilon == null || csv != null || svg != null)) {
                double[] rates = asked != null ? asked : chosenRates(model, landscape, threshold);
                Sweep swept = Sweep.of(model, rates, landscape.length() + 1, progress);
                sweep = swept;
                String rateName = eigen ? "mutation probability q" : "mutation rate μ";
                files.add("--csv", swept::writeCsv)
                        .add(
                                "--svg",
                                out -> out.write(swept.plot(rateName, threshold).svg()));
            }
            files.write();
        }
        Result result = new Result(landscape, model.limit(), threshold, state, sweep);
        if (json) {
            printJson(result);
        } else {
            printText(result);
        }
    }

    /** The threshold is NaN if there is none. */
    private record Result(
            Landscape landscape,
            double limit,
            double threshold,
            @Nullable Quasispecies state,
            @Nullable Sweep sweep) {}

    private boolean isEigen() {
        return switch (modelName.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
            case "eigen" -> true;
            case "crowkimura" -> false;
            default ->
                throw new IllegalArgumentException(
                        "--model is crow-kimura or eigen, not " + Source.quoted(modelName) + ".");
        };
    }

    private static double[] fitness(Source source) {
        List<Rational> values = ListReader.read(source).numbers();
        for (int i = 0; i < values.size(); i++) {
            if (Math.abs(Numbers.magnitude(values.get(i))) > 300) {
                throw source.fault(
                        "value " + (i + 1), Numbers.brief(values.get(i)) + " is beyond the range of floating point.");
            }
        }
        return values.stream().mapToDouble(Rational::doubleValue).toArray();
    }

    private double[] chosenRates(QuasispeciesModel model, Landscape landscape, double threshold) {
        DoubleSummaryStatistics values = Arrays.stream(landscape.fitness()).summaryStatistics();
        double size = Math.max(values.getMax(), -values.getMin());
        double tolerance = Math.max(SPENT * (values.getMax() - values.getMin()), 1e-9 * size);
        double spent = threshold > 0
                ? threshold
                : tolerance > 0 ? model.threshold(tolerance).orElse(0) : 0;
        double end = spent > 0 ? 1.2 * spent : 1;
        return Sweep.ratesUpTo(isEigen() ? Math.min(end, 0.5) : end);
    }

    private void printJson(Result result) {
        Json answer = new Json()
                .with("model", isEigen() ? "eigen" : "crow-kimura")
                .with("length", result.landscape().length())
                .with("limit", result.limit());
        Quasispecies state = result.state();
        if (state != null) {
            answer.with("rate", rate)
                    .with("meanFitness", state.meanFitness())
                    .with("slope", state.slope())
                    .with("distribution", state.distribution());
        }
        if (epsilon != null) {
            answer.with("threshold", result.threshold());
        }
        if (result.sweep() != null) {
            answer.with("sweep", result.sweep().json());
        }
        answer.print(terminal);
    }

    private void printText(Result result) {
        Landscape landscape = result.landscape();
        terminal.field("Model", (isEigen() ? "Eigen" : "Crow–Kimura") + ", sequences of length " + landscape.length());
        terminal.field(
                "Limit", Numbers.rounded(result.limit()) + ", the mean fitness once mutation has erased selection");
        if (epsilon != null) {
            terminal.field(
                    "Threshold",
                    Double.isNaN(result.threshold())
                            ? "none: at q = 1/2 the slope is still ε or more in size"
                            : Numbers.rounded(result.threshold()) + " for ε = " + Numbers.rounded(epsilon));
        }
        Quasispecies state = result.state();
        if (state != null) {
            terminal.field("Mean fitness", Numbers.rounded(state.meanFitness()));
            terminal.field("Slope", Numbers.rounded(state.slope()));
            terminal.line("");
            double[] fitness = landscape.fitness();
            double[] shares = state.distribution();
            List<List<String>> rows =
                    new ArrayList<>(List.of(List.of(sequences ? "Sequence" : "Class", "Fitness", "Share")));
            for (int i : Shares.largest(shares, Shares.MOST_LISTED)) {
                rows.add(List.of(name(landscape, i), Numbers.rounded(fitness[i]), Numbers.rounded(shares[i])));
            }
            terminal.table(rows);
            Shares.sayIfCut(terminal, shares.length);
        }
        if (result.sweep() != null) {
            terminal.line("");
            result.sweep().print(terminal);
        }
    }

    private String name(Landscape landscape, int index) {
        return sequences
                ? Integer.toBinaryString(index | (1 << landscape.length())).substring(1)
                : Integer.toString(index);
    }

    private void writeCsv(Writer out, Landscape landscape, Quasispecies state) throws IOException {
        double[] fitness = landscape.fitness();
        double[] shares = state.distribution();
        Csv.write(
                out,
                Stream.of(sequences ? "sequence" : "class", "fitness", "share"),
                shares.length,
                i -> Stream.of(name(landscape, i), Numbers.full(fitness[i]), Numbers.full(shares[i])));
    }

    private static Plot plot(Quasispecies state) {
        double[] shares = state.classDistribution();
        double[] classes = IntStream.range(0, shares.length).asDoubleStream().toArray();
        Chart chart = Chart.of("Hamming class", "share").line("share", classes, shares);
        return Plot.of(shares.length <= MOST_POINTS_MARKED ? chart.points("share", classes, shares) : chart);
    }
}
