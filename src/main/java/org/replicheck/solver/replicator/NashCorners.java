package org.replicheck.solver.replicator;

import java.util.List;
import java.util.stream.Stream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** Cuts each set of rest points down to the part that no absent species can invade, and gives its vertices. */
final class NashCorners {
    private NashCorners() {}

    static List<ExactVector> of(Game game) {
        return game.faces().stream()
                .flatMap(set -> set.vertices().size() == 1
                        ? set.vertices().stream().filter(game::isNash)
                        : ofContinuum(game.payoffs(), set.support()))
                .distinct()
                .toList();
    }

    /** The unknowns are the shares of the species present, and for each absent one the amount by which it lags. */
    private static Stream<ExactVector> ofContinuum(ExactMatrix payoffs, List<Integer> support) {
        int size = payoffs.rowCount();
        ExactMatrix equations = ExactMatrix.tabulate(
                size,
                size,
                (i, j) -> support.contains(j)
                        ? payoffs.get(i, j).minus(payoffs.get(support.get(0), j))
                        : Rational.of(i == j ? 1 : 0));
        // Vertices are listed only if some solution is positive. One more unknown makes (1, …, 1) a solution, and the
        // vertices at which it vanishes are those that we want.
        ExactMatrix padded = ExactMatrix.ofRows(equations.rows().stream()
                .map(row -> row.append(row.sum().negate()))
                .toList());
        return padded.positiveNullSpace().stream()
                .filter(vertex -> vertex.get(size).isZero())
                .map(vertex -> ExactVector.tabulate(size, i -> support.contains(i) ? vertex.get(i) : Rational.ZERO)
                        .normalised());
    }
}
