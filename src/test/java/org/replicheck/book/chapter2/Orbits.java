package org.replicheck.book.chapter2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.replicheck.harness.Tolerance;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Dynamics;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.LimitCycle;

/** What the checks of chapter 2 read off a numerical solution. */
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

    /** The mean of f over one period. Equal steps integrate a smooth periodic function to high order. */
    static double averageFitness(Game game, LimitCycle cycle) {
        return cycle.turn(1000).states().stream()
                .skip(1)
                .mapToDouble(game.dynamics()::meanFitness)
                .average()
                .orElseThrow();
    }

    /** The least and greatest ḟ among the states, by the chain rule. */
    static DoubleSummaryStatistics fitnessRates(Game game, List<double[]> states) {
        RealMatrix a = MatrixUtils.createRealMatrix(game.payoffs().toDoubles());
        RealMatrix gradient = a.add(a.transpose());
        Dynamics dynamics = game.dynamics();
        return states.stream()
                .mapToDouble(u ->
                        new ArrayRealVector(gradient.operate(u)).dotProduct(new ArrayRealVector(dynamics.velocity(u))))
                .summaryStatistics();
    }

    /** Which of the first few species is commonest, each time that this changes; counted from 1. */
    static List<Integer> leaders(List<double[]> logStates, int species) {
        List<Integer> leaders = new ArrayList<>();
        for (double[] state : logStates) {
            int leader = 1
                    + IntStream.range(0, species)
                            .boxed()
                            .max(Comparator.comparingDouble(i -> state[i]))
                            .orElseThrow();
            if (leaders.isEmpty() || leaders.get(leaders.size() - 1) != leader) {
                leaders.add(leader);
            }
        }
        return leaders;
    }

    /** Whether the lead passes from each species to the next, for more than one whole round. */
    static boolean goRound(List<Integer> leaders, int species) {
        return leaders.size() > species
                && IntStream.range(1, leaders.size()).allMatch(k -> leaders.get(k) == leaders.get(k - 1) % species + 1);
    }
}
