package org.replicheck.solver.replicator;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** A slow oracle for small games that reads the definition of an ESS literally, with no theory of definite forms. */
final class StabilityByDefinition {
    /** Far below any invasion barrier of a game with small integer payoffs. */
    private static final Rational FEW = Rational.parse("1e-30");

    private StabilityByDefinition() {}

    static List<ExactVector> ess(Game game) {
        return equalisers(game.payoffs()).stream()
                .filter(resident -> isEss(game, resident))
                .toList();
    }

    /**
     * Whether (p, Au) &gt; (u, Au) where u is p with a few invaders. The worst invader on a face is a critical point of
     * the quadratic (y − p, A(y − p)), or there is one as bad on a smaller face, so finitely many need trying.
     */
    static boolean isEss(Game game, ExactVector resident) {
        ExactMatrix fromResident =
                ExactMatrix.identity(game.size()).minus(ExactMatrix.outer(resident, ExactVector.ones(game.size())));
        ExactMatrix threat = fromResident.transpose().times(game.payoffs()).times(fromResident);
        return equalisers(threat.symmetricPart()).stream()
                .filter(invader -> !invader.equals(resident))
                .map(invader -> resident.plus(invader.minus(resident).times(FEW)))
                .allMatch(mixed -> resident.dot(game.fitness(mixed)).isGreaterThan(game.meanFitness(mixed)));
    }

    /** On each face, the state at which all species present earn the same, where there is just one. */
    static List<ExactVector> equalisers(ExactMatrix a) {
        return IntStream.range(1, 1 << a.rowCount())
                .mapToObj(face -> equaliser(a, face))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<ExactVector> equaliser(ExactMatrix a, int face) {
        int size = a.rowCount();
        int first = Integer.numberOfTrailingZeros(face);
        ExactMatrix system = ExactMatrix.ofRows(IntStream.range(0, size)
                .mapToObj(i -> i == first
                        ? ExactVector.ones(size)
                        : (face >> i & 1) == 1 ? a.row(i).minus(a.row(first)) : ExactVector.unit(size, i))
                .toList());
        return system.inverse()
                .map(inverse -> inverse.column(first))
                .filter(state -> state.isOnSimplex() && state.support().size() == Integer.bitCount(face));
    }
}
