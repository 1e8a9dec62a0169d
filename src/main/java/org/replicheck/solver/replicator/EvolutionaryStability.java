package org.replicheck.solver.replicator;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.IntegerGame.Equilibrium;

/**
 * Decides exactly which states are evolutionarily stable.
 *
 * <p>A Nash equilibrium is an ESS if and only if (Aξ, ξ) &lt; 0 for every non-zero ξ of sum zero that is free on the
 * support, non-negative on the other best replies, and zero elsewhere. Minimising over the free entries leaves a form
 * in the other best replies, which has to be strictly copositive; it need not be definite.
 */
final class EvolutionaryStability {
    private EvolutionaryStability() {}

    static List<ExactVector> all(ExactMatrix payoffs) {
        SupportSearch.requireSearchable(payoffs.rowCount());
        IntegerGame game = new IntegerGame(payoffs);
        return SupportSearch.equilibria(game).stream()
                .filter(nash -> nash.ties() == 0 || resists(game, nash.point(), Supports.ofBits(nash.ties())))
                .map(Equilibrium::point)
                .toList();
    }

    /** Whether a Nash equilibrium is an ESS. */
    static boolean holdsAt(Game game, ExactVector nash) {
        ExactVector rates = game.growthRates(nash);
        List<Integer> ties = Supports.where(
                game.size(), i -> nash.get(i).isZero() && rates.get(i).isZero());
        return resists(new IntegerGame(game.payoffs()), nash, ties);
    }

    private static boolean resists(IntegerGame game, ExactVector nash, List<Integer> ties) {
        Optional<BigInteger[][]> form = game.curvatureBeyond(toArray(nash.support()), toArray(ties));
        return form.isPresent() && isStrictlyCopositive(form.get());
    }

    private static int[] toArray(List<Integer> species) {
        return species.stream().mapToInt(Integer::intValue).toArray();
    }

    private static boolean isStrictlyCopositive(BigInteger[][] form) {
        int size = form.length;
        if (IntStream.range(0, size).anyMatch(i -> form[i][i].signum() <= 0)) {
            return false;
        }
        if (PositivePivots.eliminate(form, size).isPresent()) {
            return true;
        }
        ExactMatrix matrix = ExactMatrix.tabulate(size, size, (i, j) -> Rational.of(form[i][j], BigInteger.ONE));
        return new FitnessSurface(matrix).minimum().signum() > 0;
    }
}
