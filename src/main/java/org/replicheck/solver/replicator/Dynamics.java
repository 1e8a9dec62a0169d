package org.replicheck.solver.replicator;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ComputationException;
import org.replicheck.solver.numerics.ExactMatrix;

/**
 * The replicator equation u̇ᵢ = uᵢ(gᵢ(u) − f), with f = Σuᵢgᵢ(u), for any fitness g, in floating point.
 *
 * <p>Solutions are integrated in logarithms: a permanent cycle can dip to 10⁻³³, far below any absolute tolerance.
 * Shares therefore stay positive and sum to 1, and a species absent at the start stays absent. Each step keeps the
 * relative error of the shares near 10⁻¹¹. A run that cannot finish raises {@link ComputationException}.
 *
 * <p>Stiff systems are solved implicitly. Rates 10⁹ apart are within the budget; at 10¹² apart it may run out.
 */
public final class Dynamics {
    private static final double MOST_EVALUATIONS = 2e7;

    /** Large systems get fewer evaluations: about this many products' worth. */
    private static final double MOST_PRODUCTS = 1e11;

    private static final double PRODUCTS_FOR_A_SPECIES = 100;
    private static final double ROUNDING_OF_A_SUM = 1e-9;

    private final int size;

    /** The fitness, less (common, u): a part that all species share and that would only cost digits. */
    private final UnaryOperator<double[]> distinct;

    private final double[] common;
    private final long budget;

    private Dynamics(int size, UnaryOperator<double[]> distinct, double[] common, long budget) {
        this.size = size;
        this.distinct = distinct;
        this.common = common;
        this.budget = budget;
    }

    /** The function maps the shares to the fitness of each species, and must leave its argument unchanged. */
    public static Dynamics of(int size, UnaryOperator<double[]> fitness) {
        if (size < 1) {
            throw new IllegalArgumentException("a system needs at least 1 species, not " + size);
        }
        return new Dynamics(size, fitness, new double[size], budgetFor(size, (double) size * size));
    }

    /** The linear fitness Au. */
    public static Dynamics of(double[][] payoffs) {
        return Game.of(ExactMatrix.exactly(payoffs)).dynamics();
    }

    static Dynamics of(ExactMatrix payoffs) {
        LinearFitness fitness = new LinearFitness(payoffs);
        return new Dynamics(
                payoffs.rowCount(), fitness, fitness.common(), budgetFor(payoffs.rowCount(), fitness.products()));
    }

    /** The most evaluations of the fitness that one run may take; by default 2 · 10⁷, or fewer for a large system. */
    public Dynamics withBudget(long evaluations) {
        if (evaluations < 1) {
            throw new IllegalArgumentException("the budget must be at least 1 evaluation, not " + evaluations);
        }
        return new Dynamics(size, distinct, common, evaluations);
    }

    /** The number of species. */
    public int size() {
        return size;
    }

    /** g(u). */
    public double[] fitness(double[] state) {
        double[] own = distinctFitness(state);
        double shared = commonFitness(state);
        double[] fitness = new double[size];
        for (int i = 0; i < size; i++) {
            fitness[i] = own[i] + shared;
        }
        return fitness;
    }

    /** f = Σuᵢgᵢ(u). */
    public double meanFitness(double[] state) {
        return dot(fitness(state), state);
    }

    /** The right-hand side u̇. */
    public double[] velocity(double[] state) {
        double[] own = distinctFitness(state);
        double mean =
                dot(own, state) + commonFitness(state) * (Arrays.stream(state).sum() - 1);
        return IntStream.range(0, size)
                .mapToDouble(i -> state[i] * (own[i] - mean))
                .toArray();
    }

    /** The solution from a start on the simplex, kept at its two ends only. */
    public Trajectory trajectory(double[] start, double duration) {
        return trajectory(start, duration, 1);
    }

    /** The solution from a start on the simplex, kept at the ends of so many equal intervals. */
    public Trajectory trajectory(double[] start, double duration, int intervals) {
        return trajectoryFromLogarithms(logarithms(start), duration, intervals);
    }

    /**
     * The same from the natural logarithms of the shares, which reach starts too near the boundary for a double. A
     * constant added to them all makes no difference, and −∞ marks an absent species.
     */
    public Trajectory trajectoryFromLogarithms(double[] logarithms, double duration, int intervals) {
        return new LogarithmicFlow(this, logarithms).trajectory(duration, intervals);
    }

    /**
     * The attracting closed orbit that the solution has reached after a transient. Nothing if it does not then return
     * to within 10⁻⁷ in the logarithms, in as long again, or if nearby orbits with the same species do not approach it.
     */
    public Optional<LimitCycle> limitCycle(double[] start, double transientTime) {
        return LimitCycle.through(this, trajectory(start, transientTime).logState(), transientTime);
    }

    double[] distinctFitness(double[] state) {
        requireSize(state, "a state has");
        double[] fitness = distinct.apply(state);
        requireSize(fitness, "the fitness function gives");
        return fitness;
    }

    double commonFitness(double[] state) {
        return dot(common, state);
    }

    long budget() {
        return budget;
    }

    void requireSize(double[] values, String subject) {
        if (values.length != size) {
            throw new IllegalArgumentException(
                    subject + " " + values.length + " numbers, but there are " + size + " species");
        }
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    private double[] logarithms(double[] start) {
        requireSize(start, "the start has");
        for (int i = 0; i < size; i++) {
            if (!(start[i] >= 0)) {
                throw new IllegalArgumentException(
                        "the share of species " + (i + 1) + " is " + start[i] + ", but a share is at least 0");
            }
        }
        double sum = Arrays.stream(start).sum();
        if (Math.abs(sum - 1) > ROUNDING_OF_A_SUM) {
            throw new IllegalArgumentException("the shares of the start sum to " + sum + ", not to 1");
        }
        return Arrays.stream(start).map(StrictMath::log).toArray();
    }

    static long budgetFor(int size, double products) {
        return (long) Math.ceil(Math.min(MOST_EVALUATIONS, MOST_PRODUCTS / (products + PRODUCTS_FOR_A_SPECIES * size)));
    }
}
