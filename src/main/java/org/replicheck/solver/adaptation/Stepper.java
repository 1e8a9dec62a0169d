package org.replicheck.solver.adaptation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ComputationException;

/** Takes one step. The result depends on the matrix and the step's number alone, so a run can be replayed. */
record Stepper(double stepSize, double floor, Ties ties, boolean penalised, Map<Integer, Entry> entries) {
    /** The next equilibrium, or the reason why there is none. */
    sealed interface Outcome {}

    record Moved(Equilibrium equilibrium) implements Outcome {}

    record Stopped(Stop stop) implements Outcome {}

    Outcome take(int step, Equilibrium now) {
        double[][] adapted;
        try {
            adapted = adapted(now);
        } catch (ComputationException failure) {
            return stopped(step, Stop.Cause.UNSOLVED, List.of(), failure.getMessage() + ". Try another step size.");
        }
        Outcome ordinary = settle(step, adapted);
        Entry entry = entries.get(step);
        if (entry == null || !(ordinary instanceof Moved moved)) {
            return ordinary;
        }
        double fitness = moved.equilibrium().meanFitness();
        if (!(Math.min(fitness, now.meanFitness()) > 0)) {
            String reason = "a species can enter only while the mean fitness is positive. Let it enter later.";
            return stopped(step, Stop.Cause.ENTRY_IMPOSSIBLE, List.of(), reason);
        }
        double alpha = entry.beta() / (1 + Dense.largestMagnitude(now.shares()));
        return settle(step, NewSpecies.extend(now, alpha, fitness));
    }

    private double[][] adapted(Equilibrium now) {
        int n = now.size();
        double[] shares = now.shares();
        List<double[]> floors = IntStream.range(0, n)
                .filter(species -> shares[species] <= floor)
                .mapToObj(now::shareWeights)
                .toList();
        double[] objective = penalised ? now.penalisedWeights() : now.fitnessWeights();
        double[] change = new StepProgramme(now.matrix(), shares, objective, floors).solve(ties);
        double[][] matrix = Dense.copy(now.matrix());
        for (int i = 0; i < n; i++) {
            Dense.add(matrix[i], stepSize, Arrays.copyOfRange(change, i * n, (i + 1) * n));
        }
        return matrix;
    }

    private static Outcome settle(int step, double[][] matrix) {
        Equilibrium next = Equilibrium.find(matrix).orElse(null);
        if (next == null) {
            String reason = "the matrix would have no single equilibrium. Try another step size.";
            return stopped(step, Stop.Cause.SINGULAR, List.of(), reason);
        }
        List<Integer> lost = next.lostSpecies();
        if (lost.isEmpty()) {
            return new Moved(next);
        }
        String names = lost.stream().map(i -> String.valueOf(i + 1)).collect(Collectors.joining(", "));
        String reason = "the equilibrium would leave the simplex, losing species " + names
                + ". A higher floor or a smaller step size may prevent this.";
        return stopped(step, Stop.Cause.LEFT_SIMPLEX, lost, reason);
    }

    private static Outcome stopped(int step, Stop.Cause cause, List<Integer> lost, String reason) {
        return new Stopped(new Stop(step, cause, lost, "stopped at step " + step + ": " + reason));
    }
}
