package org.replicheck.harness;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;

/** Generators of vectors, matrices and games with small entries, so that counterexamples can be checked by hand. */
public final class Games {
    /** A game and a point of its simplex. */
    public record GameAt(Game game, ExactVector u) {
        @Override
        public String toString() {
            return "A = (" + game + "), u = " + u;
        }
    }

    /** Positive rate constants and an interior state of the same size. */
    public record RatesAt(ExactVector k, ExactVector u) {
        @Override
        public String toString() {
            return "k = " + k + ", u = " + u;
        }
    }

    private Games() {}

    public static Arbitrary<Integer> sizes(int least, int most) {
        return integers(least, most);
    }

    /** Uniform: jqwik's default favours values near zero, which makes too many cases symmetric. */
    public static Arbitrary<Integer> integers(int least, int most) {
        return Arbitraries.integers().between(least, most).withDistribution(RandomDistribution.uniform());
    }

    public static Arbitrary<ExactVector> vectors(int size, int least, int most) {
        return integers(least, most).map(Rational::of).list().ofSize(size).map(ExactVector::of);
    }

    /** Rate constants from 1 to 9. */
    public static Arbitrary<ExactVector> rates(int size) {
        return vectors(size, 1, 9);
    }

    /** No share is more than 20 times another. */
    public static Arbitrary<ExactVector> interiorPoints(int size) {
        return vectors(size, 1, 20).map(ExactVector::normalised);
    }

    /** Points of the closed simplex, a good part of them on its boundary. */
    public static Arbitrary<ExactVector> points(int size) {
        return Combinators.combine(vectors(size, -3, 9), integers(0, size - 1))
                .as((weights, present) -> weights.map(weight -> weight.max(Rational.ZERO))
                        .plus(ExactVector.unit(size, present))
                        .normalised());
    }

    public static Arbitrary<ExactMatrix> matrices(int size, int least, int most) {
        return vectors(size, least, most).list().ofSize(size).map(ExactMatrix::ofRows);
    }

    /** Payoffs from −5 to 5. */
    public static Arbitrary<Game> games(int size) {
        return matrices(size, -5, 5).map(Game::of);
    }

    public static Arbitrary<GameAt> gamesAtInteriorPoints(int size) {
        return Combinators.combine(games(size), interiorPoints(size)).as(GameAt::new);
    }

    public static Arbitrary<RatesAt> ratesAtInteriorPoints(int size) {
        return Combinators.combine(rates(size), interiorPoints(size)).as(RatesAt::new);
    }

    /** Games together with an interior rest point of theirs. */
    public static Arbitrary<GameAt> gamesAtInteriorRestPoints(int size) {
        return Combinators.combine(matrices(size, -5, 5), interiorPoints(size), integers(-3, 3))
                .as((payoffs, u, mean) -> new GameAt(restingAt(payoffs, u, Rational.of(mean)), u));
    }

    /**
     * Adds a constant to each row so that every species has the given fitness at u. On vectors that sum to zero, the
     * quadratic form stays as it was.
     */
    public static Game restingAt(ExactMatrix payoffs, ExactVector u, Rational meanFitness) {
        ExactVector lift = payoffs.times(u).map(meanFitness::minus);
        return Game.of(payoffs.plus(ExactMatrix.outer(lift, ExactVector.ones(u.size()))));
    }
}
