package org.replicheck.benchmarks;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;

/**
 * All ESS, against exact elimination on every support. The baseline works in integers, drops a support at its first
 * wrong sign, and leaves only the Nash equilibria on definite supports to {@link Game#isEss}.
 */
final class EssContest {
    private EssContest() {}

    static Contest<List<ExactVector>> of(Game game) {
        return new Contest<>(game::ess, () -> onEverySupport(game), (ours, all) -> ours.equals(all) ? 0 : 1, 0);
    }

    /** A circulant with 180 ESS: a payoff depends on the common factor of 15 and the distance between the species. */
    static Game circulant() {
        return Game.of(ExactMatrix.circulant(ExactVector.of(0, 5, 5, 3, 5, 1, 3, 5, 5, 3, 1, 5, 3, 5, 5)));
    }

    /** Species in triples, paid 1 by the other triples and 1/2 by themselves: an ESS for each choice of one a triple. */
    static Game moonMoser(int species) {
        return Game.of(ExactMatrix.tabulate(
                species, species, (i, j) -> Rational.of(i == j ? 1 : i / 3 == j / 3 ? 0 : 2, 2)));
    }

    private static List<ExactVector> onEverySupport(Game game) {
        BigInteger[][] payoffs = game.payoffs().withoutDenominators().rows().stream()
                .map(row -> row.entries().stream().map(Rational::numerator).toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new);
        List<ExactVector> found = new ArrayList<>();
        for (int subset = 1; subset < 1 << game.size(); subset++) {
            int bits = subset;
            int[] support = IntStream.range(0, game.size())
                    .filter(i -> (bits >> i & 1) != 0)
                    .toArray();
            positiveSolution(equalPayoffs(payoffs, support))
                    .filter(weights -> isNash(payoffs, support, weights) && isDefinite(payoffs, support))
                    .map(weights -> point(game.size(), support, weights))
                    .filter(game::isEss)
                    .ifPresent(found::add);
        }
        return found;
    }

    /** The shares sum to 1, and each species of the support earns what the first does. */
    private static BigInteger[][] equalPayoffs(BigInteger[][] payoffs, int[] support) {
        int size = support.length;
        BigInteger[][] rows = new BigInteger[size][size + 1];
        Arrays.fill(rows[0], ONE);
        for (int i = 1; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rows[i][j] = payoffs[support[i]][support[j]].subtract(payoffs[support[0]][support[j]]);
            }
            rows[i][size] = ZERO;
        }
        return rows;
    }

    /** A multiple of the solution, by Bareiss's elimination. A singular support holds no ESS. */
    private static Optional<BigInteger[]> positiveSolution(BigInteger[][] rows) {
        int size = rows.length;
        for (int k = 0; k < size; k++) {
            int chosen = k;
            while (rows[chosen][k].signum() == 0) {
                if (++chosen == size) {
                    return Optional.empty();
                }
            }
            BigInteger[] pivot = rows[chosen];
            rows[chosen] = rows[k];
            rows[k] = pivot;
            eliminate(rows, k);
        }
        BigInteger[] weights = new BigInteger[size];
        for (int i = size - 1; i >= 0; i--) {
            BigInteger rest = rows[i][size].multiply(rows[size - 1][size - 1].abs());
            for (int j = i + 1; j < size; j++) {
                rest = rest.subtract(rows[i][j].multiply(weights[j]));
            }
            weights[i] = rest.divide(rows[i][i]);
            if (weights[i].signum() <= 0) {
                return Optional.empty();
            }
        }
        return Optional.of(weights);
    }

    private static boolean isNash(BigInteger[][] payoffs, int[] support, BigInteger[] weights) {
        BigInteger resident = payoff(payoffs[support[0]], support, weights);
        return Arrays.stream(payoffs)
                .allMatch(row -> payoff(row, support, weights).compareTo(resident) <= 0);
    }

    /** Whether (Aξ, ξ) &lt; 0 on the support's vectors of sum zero, by the signs of the leading minors. */
    private static boolean isDefinite(BigInteger[][] payoffs, int[] support) {
        int size = support.length - 1;
        int last = support[size];
        BigInteger[][] form = new BigInteger[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                form[i][j] = mutual(payoffs, support[i], last)
                        .add(mutual(payoffs, last, support[j]))
                        .subtract(mutual(payoffs, support[i], support[j]))
                        .subtract(mutual(payoffs, last, last));
            }
        }
        for (int k = 0; k < size; k++) {
            if (form[k][k].signum() <= 0) {
                return false;
            }
            eliminate(form, k);
        }
        return true;
    }

    private static BigInteger mutual(BigInteger[][] payoffs, int i, int j) {
        return payoffs[i][j].add(payoffs[j][i]);
    }

    private static void eliminate(BigInteger[][] rows, int k) {
        BigInteger minor = k == 0 ? ONE : rows[k - 1][k - 1];
        for (int i = k + 1; i < rows.length; i++) {
            for (int j = k + 1; j < rows[i].length; j++) {
                rows[i][j] = rows[i][j]
                        .multiply(rows[k][k])
                        .subtract(rows[i][k].multiply(rows[k][j]))
                        .divide(minor);
            }
        }
    }

    private static ExactVector point(int species, int[] support, BigInteger[] weights) {
        ExactVector point = ExactVector.zeros(species);
        for (int j = 0; j < support.length; j++) {
            point = point.with(support[j], Rational.of(weights[j], ONE));
        }
        return point.normalised();
    }

    private static BigInteger payoff(BigInteger[] row, int[] support, BigInteger[] weights) {
        BigInteger sum = ZERO;
        for (int j = 0; j < support.length; j++) {
            sum = sum.add(row[support[j]].multiply(weights[j]));
        }
        return sum;
    }
}
