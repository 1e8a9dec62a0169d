package org.replicheck.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.replicheck.solver.adaptation.Adaptation;
import org.replicheck.solver.adaptation.Equilibrium;
import org.replicheck.solver.adaptation.LibraryProgramme;
import org.replicheck.solver.adaptation.Run;
import org.replicheck.solver.replicator.Models;

/**
 * Steps of adaptation against ojAlgo. The answer is the first-order gain in mean fitness, since tied steps differ. We are
 * timed on the whole step, with the factorisation of the new matrix; ojAlgo on its programme alone.
 */
final class AdaptationContests {
    private AdaptationContests() {}

    /** One step from a matrix, with the rows of its programme worked out for ojAlgo. */
    record Step(Adaptation adaptation, double[][] matrix, double[][] gains, List<double[][]> floorRows) {
        static Step from(double[][] matrix) {
            Adaptation adaptation = Adaptation.of(matrix);
            Equilibrium equilibrium = Equilibrium.of(matrix);
            double[] shares = equilibrium.shares();
            List<double[][]> floorRows = IntStream.range(0, shares.length)
                    .filter(species -> shares[species] <= adaptation.floor())
                    .mapToObj(species -> scaled(LibraryProgramme.shareGradient(equilibrium, species)))
                    .toList();
            return new Step(adaptation, matrix, scaled(equilibrium.gradient()), floorRows);
        }

        double ourGain() {
            double[][] next = adaptation.run(1).matrix(1);
            double gain = 0;
            for (int i = 0; i < next.length; i++) {
                for (int j = 0; j < next.length; j++) {
                    gain += gains[i][j] * (next[i][j] - matrix[i][j]);
                }
            }
            return gain / adaptation.stepSize();
        }

        double libraryGain() {
            return LibraryProgramme.optimum(gains, matrix, floorRows);
        }

        /** Whether the floors change the step. */
        boolean isBound() {
            Run free = adaptation.withFloor(0).run(1);
            return free.stop().isPresent()
                    || !Arrays.deepEquals(free.matrix(1), adaptation.run(1).matrix(1));
        }
    }

    static Contest<double[]> of(List<Step> steps) {
        return new Contest<>(
                () -> steps.stream().mapToDouble(Step::ourGain).toArray(),
                () -> steps.stream().mapToDouble(Step::libraryGain).toArray(),
                (ours, library) -> IntStream.range(0, ours.length)
                        .mapToDouble(k -> Contest.relativeDistance(ours[k], library[k]))
                        .max()
                        .orElseThrow(),
                1e-7);
    }

    /** A hypercycle with unequal rates and small entries elsewhere, as it is after a few steps. */
    static double[][] roughCycle(int n) {
        Random random = new Random(1);
        double[][] matrix = new double[n][];
        for (int i = 0; i < n; i++) {
            matrix[i] = random.doubles(n, -0.005, 0.005).toArray();
            matrix[i][(i + n - 1) % n] = 1 + 0.2 * random.nextDouble();
        }
        return matrix;
    }

    /** Of equally spaced steps in a stretch of the 9-cycle's run, those at which a floor binds. */
    static List<Step> boundSteps(int from, int to, int stride) {
        Run run = Adaptation.of(Models.hypercycle(9)).run(to);
        return IntStream.iterate(from, step -> step < to, step -> step + stride)
                .mapToObj(step -> Step.from(run.matrix(step)))
                .filter(Step::isBound)
                .toList();
    }

    /** With largest entry 1, so that ojAlgo's absolute tolerances are no handicap. */
    private static double[][] scaled(double[][] row) {
        double largest = Arrays.stream(row)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return Arrays.stream(row)
                .map(part -> Arrays.stream(part).map(x -> x / largest).toArray())
                .toArray(double[][]::new);
    }
}
