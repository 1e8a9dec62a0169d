package org.replicheck.solver.replicator;

import java.util.List;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.IntegerGame.Equilibrium;

/**
 * The graph of mean fitness f(u) = (Au, u) over the simplex, with its extrema found exactly.
 *
 * <p>Only the symmetric part B of A shapes it. The first-order conditions for a maximum of f are those for a Nash
 * equilibrium of the game B, and the strict local maxima of f are the ESS of B. The methods that search the simplex
 * have the limits of {@link Game#ess()}.
 */
public final class FitnessSurface {
    private final Game symmetric;

    FitnessSurface(ExactMatrix symmetricPart) {
        this.symmetric = Game.of(symmetricPart);
    }

    /** The peaks: points that are higher than all others near them, on the boundary or inside. */
    public List<ExactVector> strictMaxima() {
        return symmetric.ess();
    }

    /** The greatest value of f on the simplex. */
    public Rational maximum() {
        return symmetric.meanFitness(highestPoints().get(0));
    }

    /** The least value of f on the simplex. */
    public Rational minimum() {
        return upsideDown().maximum().negate();
    }

    /** Where f is greatest. A level ridge or plateau is given by its corners. */
    public List<ExactVector> highestPoints() {
        SupportSearch.requireSearchable(symmetric.size());
        // Through a highest point whose support is not definite runs a level line, which ends in smaller supports.
        List<ExactVector> candidates = SupportSearch.equilibria(new IntegerGame(symmetric.payoffs())).stream()
                .map(Equilibrium::point)
                .toList();
        ExactVector heights =
                ExactVector.of(candidates.stream().map(symmetric::meanFitness).toList());
        Rational greatest = heights.max();
        return IntStream.range(0, candidates.size())
                .filter(i -> heights.get(i).equals(greatest))
                .mapToObj(candidates::get)
                .toList();
    }

    /** Where f is least. A level valley or plateau is given by its corners. */
    public List<ExactVector> lowestPoints() {
        return upsideDown().highestPoints();
    }

    /**
     * The points at which f is level along their own face, one for each face that has just one; ordered and limited as
     * {@link Game#restPoints}. All other critical points lie in level continua.
     */
    public List<ExactVector> criticalPoints() {
        return symmetric.restPoints();
    }

    /** Whether f is level at this point of the simplex along the face whose interior holds it. */
    public boolean isCritical(ExactVector state) {
        requireOnSimplex(state);
        return symmetric.velocity(state).isZero();
    }

    /** Whether no point of the simplex near this one is higher. The maximum need not be strict. */
    public boolean isLocalMaximum(ExactVector state) {
        requireOnSimplex(state);
        ExactVector slopes = symmetric.growthRates(state);
        if (slopes.max().signum() > 0) {
            return false;
        }
        // Towards a point of this face f has slope zero, so it rises near the state if it rises at all.
        List<Integer> level = Supports.withSign(slopes, 0);
        return symmetric.restrictedTo(level).fitnessSurface().maximum().equals(symmetric.meanFitness(state));
    }

    /** Whether no point of the simplex near this one is lower. The minimum need not be strict. */
    public boolean isLocalMinimum(ExactVector state) {
        return upsideDown().isLocalMaximum(state);
    }

    private void requireOnSimplex(ExactVector state) {
        if (state.size() != symmetric.size() || !state.isOnSimplex()) {
            throw new IllegalArgumentException(state + " is not a state of " + symmetric.size() + " species");
        }
    }

    private FitnessSurface upsideDown() {
        return new FitnessSurface(symmetric.payoffs().times(Rational.of(-1)));
    }
}
