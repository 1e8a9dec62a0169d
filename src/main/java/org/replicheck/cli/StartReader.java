package org.replicheck.cli;

import java.util.HashSet;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** Reads {@code --from}: a share for each species of a model. */
final class StartReader {
    /** A sum this near to 1 is the rounding of doubles, and needs no remark. */
    private static final Rational ROUNDING = Rational.parse("1e-12");

    private StartReader() {}

    static ExactVector read(String from, Model model, ReadOptions reading, Terminal terminal) {
        if (from.matches("centre|center")) {
            return ExactVector.centre(model.size());
        }
        ReadOptions options = new ReadOptions();
        options.encoding = reading.encoding;
        options.decimal = Source.fileNamed(from).isPresent() ? reading.decimal : null;
        Source source = Source.open(from, "--from", options, terminal);
        ListReader.Values values = ListReader.read(source);
        if (values.numbers().size() != model.size()) {
            throw source.fault(
                    Text.count(values.numbers().size(), "share", "shares") + " for " + model.size() + " species.");
        }
        ExactVector start = ExactVector.of(values.numbers());
        if (!model.names().isEmpty()
                && !Names.areAutomatic(values.names())
                && !values.names().equals(model.names())) {
            if (new HashSet<>(values.names()).containsAll(model.names())) {
                start = start.select(
                        model.names().stream().map(values.names()::indexOf).toList());
            } else {
                source.note("its names are not the model's, so the shares are taken in the order given.");
            }
        }
        if (start.min().signum() < 0 || start.isZero()) {
            throw source.fault(
                    start.isZero()
                            ? "every share is 0."
                            : "a share of " + Numbers.brief(start.min()) + " is negative.");
        }
        if (start.sum().minus(1).abs().isGreaterThan(ROUNDING)) {
            source.note("the shares sum to " + Numbers.brief(start.sum()) + ", so they were rescaled to sum to 1.");
        }
        return start.normalised();
    }
}
