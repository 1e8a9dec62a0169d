package org.replicheck.solver.replicator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.LinearProgramme;
import org.replicheck.solver.numerics.LinearProgramme.Optimum;
import org.replicheck.solver.numerics.Rational;

/**
 * Decides exactly whether positive weights p make (p, r) positive for every row r.
 *
 * <p>There may be thousands of rows, each with hundreds of digits. So the linear programme takes in only rows that its
 * last answer violated, and takes them rounded; it sees all the digits only when the rounding could matter.
 */
final class Weights {
    private static final BigInteger GRID = BigInteger.ONE.shiftLeft(40);

    private Weights() {}

    /** Weights that sum to 1, with short numerators if possible; nothing if none exist. */
    static Optional<ExactVector> positiveOn(List<ExactVector> rows, int size) {
        if (fit(ExactVector.ones(size), rows)) {
            return Optional.of(ExactVector.centre(size));
        }
        if (rows.stream().anyMatch(row -> row.max().signum() <= 0)) {
            return Optional.empty();
        }
        List<ExactVector> integers = rows.stream()
                .map(row ->
                        ExactMatrix.ofRows(List.of(row)).withoutDenominators().row(0))
                .toList();
        // Rounding up only helps the weights, so if they fail on the rounded rows they fail on the true ones.
        List<ExactVector> rounded =
                integers.stream().map(row -> roundedUp(row, GRID)).toList();
        return search(rounded, size)
                .flatMap(weights -> fit(weights, integers) ? Optional.of(weights) : search(integers, size))
                .map(weights -> shortened(weights, integers));
    }

    /** Maximises t subject to p ≥ t, (p, r) ≥ t · max |r| and Σp = 1, until the answer fits or t is not positive. */
    private static Optional<ExactVector> search(List<ExactVector> rows, int size) {
        LinearProgramme programme = LinearProgramme.maximise(ExactVector.unit(size + 1, size))
                .equalTo(ExactVector.ones(size).append(Rational.of(size)), Rational.ONE);
        List<Rational> scales = rows.stream().map(Weights::scale).toList();
        // The variables are p − t and t, all at least 0.
        while (programme.solve() instanceof Optimum best && best.value().signum() > 0) {
            ExactVector weights = ExactMatrix.tabulate(
                            1, size, (i, j) -> best.point().get(j).plus(best.value()))
                    .withoutDenominators()
                    .row(0);
            List<Rational> slack = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                slack.add(rows.get(i).dot(weights).over(scales.get(i)));
            }
            Rational least = slack.stream().min(Comparator.naturalOrder()).orElseThrow();
            if (least.signum() > 0) {
                return Optional.of(weights);
            }
            ExactVector worst = rows.get(slack.indexOf(least));
            programme = programme.atLeast(worst.append(worst.sum().minus(scale(worst))), Rational.ZERO);
        }
        return Optional.empty();
    }

    /** The inequalities are strict, so a fine enough grid has weights that fit. */
    private static ExactVector shortened(ExactVector weights, List<ExactVector> rows) {
        BigInteger grid = BigInteger.TWO;
        while (!fit(roundedUp(weights, grid), rows)) {
            grid = grid.shiftLeft(1);
        }
        return roundedUp(weights, grid).normalised();
    }

    private static boolean fit(ExactVector weights, List<ExactVector> rows) {
        return rows.stream().allMatch(row -> row.dot(weights).signum() > 0);
    }

    /** Scales integers so that the largest in absolute value becomes the grid, and takes ceilings. */
    private static ExactVector roundedUp(ExactVector integers, BigInteger grid) {
        BigInteger scale = scale(integers).numerator();
        return integers.map(entry -> {
            BigInteger[] division = entry.numerator().multiply(grid).divideAndRemainder(scale);
            return Rational.of(division[0], BigInteger.ONE).plus(Math.max(division[1].signum(), 0));
        });
    }

    private static Rational scale(ExactVector row) {
        return row.max().max(row.min().negate());
    }
}
