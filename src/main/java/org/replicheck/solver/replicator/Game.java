package org.replicheck.solver.replicator;

import org.jspecify.annotations.Nullable;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/**
 * The replicator system u̇ᵢ = uᵢ((Au)ᵢ − (Au, u)) of a square rational matrix A. Entry (i, j) is the payoff to species i
 * against species j. Species are indexed from 0.
 */
public final class Game {
    private final ExactMatrix payoffs;

    private Game(ExactMatrix payoffs) {
        this.payoffs = payoffs;
    }

    public static Game of(ExactMatrix payoffs) {
        if (payoffs.rowCount() != payoffs.columnCount()) {
            throw new IllegalArgumentException(
                    "a payoff matrix is square, but this one is " + payoffs.rowCount() + " × " + payoffs.columnCount());
        }
        return new Game(payoffs);
    }

    /** Reads rows separated by semicolons: {@code "0 1; 2 0"}. */
    public static Game parse(String payoffs) {
        return of(ExactMatrix.parse(payoffs));
    }

    public ExactMatrix payoffs() {
        return payoffs;
    }

    /** The number of species. */
    public int size() {
        return payoffs.rowCount();
    }

    /** Au. */
    public ExactVector fitness(ExactVector state) {
        return payoffs.times(state);
    }

    /** f(u) = (Au, u). */
    public Rational meanFitness(ExactVector state) {
        return payoffs.form(state);
    }

    /** (Au)ᵢ − f(u): the growth rate per head, which for an absent species is its invasion rate. */
    public ExactVector growthRates(ExactVector state) {
        ExactVector fitness = fitness(state);
        Rational mean = fitness.dot(state);
        return fitness.map(own -> own.minus(mean));
    }

    /** The right-hand side u̇, as a polynomial in all n shares: the state need not lie on the simplex. */
    public ExactVector velocity(ExactVector state) {
        return state.timesEach(growthRates(state));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Game that && payoffs.equals(that.payoffs);
    }

    @Override
    public int hashCode() {
        return payoffs.hashCode();
    }

    /** Text that {@link #parse} reads back. */
    @Override
    public String toString() {
        return payoffs.toString();
    }
}
