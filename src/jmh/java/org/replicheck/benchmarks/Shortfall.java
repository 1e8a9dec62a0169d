package org.replicheck.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.replicheck.benchmarks.AdaptationContests.Step;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.LinearProgramme;
import org.replicheck.solver.numerics.Rational;

/** Our gain and ojAlgo's late in the 9-cycle's run, where they differ. Rational arithmetic says which is right. */
record Shortfall(Step step, double ours, double library) {
    static final String NAME = "adaptation-accuracy";

    static String report() {
        // An odd stride meets both odd and even steps, which differ late in the run.
        List<Shortfall> all = AdaptationContests.boundSteps(1000, 3000, 5).stream()
                .map(step -> new Shortfall(step, step.ourGain(), step.libraryGain()))
                .sorted(Comparator.comparingDouble(Shortfall::share))
                .toList();
        Shortfall worst = all.get(all.size() - 1);
        return String.format(
                Locale.ROOT,
                "%s: ojAlgo gains over 1%% less than we do in %d of %d steps, and at most %.0e of our gain more.%n"
                        + "At its worst step it gains %.4e; we gain %.4e, and the exact optimum is %.4e.",
                NAME,
                all.stream().filter(each -> each.share() > 0.01).count(),
                all.size(),
                Math.max(0, -all.get(0).share()),
                worst.library,
                worst.ours,
                worst.exactGain());
    }

    private double share() {
        return (ours - library) / ours;
    }

    /** In the variables X + 1, which are not negative. */
    private double exactGain() {
        ExactVector gains = flat(step.gains());
        ExactVector tangent = flat(step.matrix());
        LinearProgramme programme = LinearProgramme.maximise(gains).atMost(tangent, tangent.sum());
        for (double[][] row : step.floorRows()) {
            programme = programme.atLeast(flat(row), flat(row).sum());
        }
        for (int k = 0; k < gains.size(); k++) {
            programme = programme.atMost(ExactVector.unit(gains.size(), k), Rational.of(2));
        }
        if (programme.solve() instanceof LinearProgramme.Optimum optimum) {
            return optimum.value().minus(gains.sum()).doubleValue();
        }
        throw new IllegalStateException("the exact programme has no optimum, although X = 0 is feasible");
    }

    private static ExactVector flat(double[][] matrix) {
        return ExactVector.exactly(
                Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray());
    }
}
