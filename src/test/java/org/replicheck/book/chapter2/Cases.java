package org.replicheck.book.chapter2;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Provide;
import org.replicheck.harness.Games;
import org.replicheck.harness.Games.GameAt;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.Stability;

/** The generators that several groups of checks share. */
interface Cases {
    @Provide
    default Arbitrary<Game> games() {
        return Games.ofSizes(2, 4, Games::games);
    }

    @Provide
    default Arbitrary<GameAt> gamesAtPoints() {
        return Games.ofSizes(2, 5, Games::gamesAtPoints);
    }

    @Provide
    default Arbitrary<GameAt> symmetricGamesAtPoints() {
        return gamesAtPoints().map(at -> new GameAt(Game.of(at.game().payoffs().symmetricPart()), at.u()));
    }

    @Provide
    default Arbitrary<GameAt> interiorRestPoints() {
        return Games.ofSizes(2, 4, n -> Shapes.restingAtInteriorPoint(n, Shapes.any(n)));
    }

    @Provide
    default Arbitrary<GameAt> unstableInteriorRestPoints() {
        return interiorRestPoints().filter(at -> at.game().linearisation(at.u()).stability() == Stability.UNSTABLE);
    }

    @Provide
    default Arbitrary<GameAt> interiorEss() {
        return Games.ofSizes(2, 4, n -> Shapes.restingAtInteriorPoint(n, Games.concaveMatrices(n)));
    }

    /** Interior rest points with Cu = 0: peaks, pits and saddles of f. */
    @Provide
    default Arbitrary<GameAt> levelRestPoints() {
        return Games.ofSizes(2, 4, n -> Shapes.levelAtInteriorPoint(n, Shapes.any(n)));
    }

    /** Interior critical points of f in games that meet (2.7) and (2.8). */
    @Provide
    default Arbitrary<GameAt> factorisedCriticalPoints() {
        return Games.ofSizes(2, 4, n -> Shapes.factorisedAtCriticalPoint(n, Shapes.any(n)));
    }

    /** Interior rest points that are strict maxima of f. */
    @Provide
    default Arbitrary<GameAt> peaksAtRest() {
        return Games.ofSizes(2, 4, n -> Shapes.levelAtInteriorPoint(n, Games.concaveMatrices(n)));
    }

    /** Strict interior maxima of f; about half of them are rest points. */
    @Provide
    default Arbitrary<GameAt> interiorPeaks() {
        return Arbitraries.oneOf(
                peaksAtRest(),
                Games.ofSizes(
                        2,
                        4,
                        n -> Combinators.combine(
                                        Shapes.levelAtInteriorPoint(n, Games.concaveMatrices(n)), Games.skewMatrices(n))
                                .as((at, c) ->
                                        new GameAt(Game.of(at.game().payoffs().plus(c)), at.u()))));
    }

    @Provide
    default Arbitrary<Game> circulants() {
        return Games.ofSizes(2, 5, Shapes::circulants);
    }

    @Provide
    default Arbitrary<Integer> sizes() {
        return Games.sizes(2, 9);
    }

    @Provide
    default Arbitrary<Rational> anyMu() {
        return Games.fractions(-30, 30, 10);
    }

    @Provide
    default Arbitrary<Rational> betweenMinusOneAndOne() {
        return Games.fractions(-19, 19, 20);
    }

    @Provide
    default Arbitrary<ExactVector> threeRates() {
        return Games.rates(3);
    }
}
