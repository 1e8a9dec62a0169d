package org.replicheck.book.chapter2;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.replicheck.harness.Tolerance;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.LimitCycle;

/** Where the solution from one standard start goes. */
final class Orbits {
    /** The integrator keeps the shares to about 10⁻¹¹. */
    static final Tolerance INTEGRATION = Tolerance.absolute(1e-10);

    /** The slowest cycle here, at μ = 0.8, halves a deviation in each turn of 354 and has to close to 10⁻⁷. */
    private static final List<Integer> TRANSIENTS = List.of(1500, 12_000);

    private static final Map<Game, Optional<LimitCycle>> CYCLES = new ConcurrentHashMap<>();

    private Orbits() {}

    /** The interior point (1, 4, 9, …), scaled, which no symmetry of the examples fixes. */
    static double[] start(int size) {
        return ExactVector.tabulate(size, i -> Rational.of(i + 1).pow(2))
                .normalised()
                .toDoubles();
    }

    static double[] end(Game game, double duration) {
        return game.dynamics().trajectory(start(game.size()), duration).state();
    }

    /** The attracting closed orbit that the solution from {@link #start} reaches, if it reaches one. */
    static Optional<LimitCycle> cycle(Game game) {
        return CYCLES.computeIfAbsent(game, key -> cycle(key, start(key.size())));
    }

    static Optional<LimitCycle> cycle(Game game, double[] start) {
        return TRANSIENTS.stream()
                .flatMap(time -> game.dynamics().limitCycle(start, time).stream())
                .findFirst();
    }
}
