package org.replicheck.solver.adaptation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The solution (u, f) of Au = f·1, Σu = 1, and how it responds when A changes. It is a rest point of the replicator
 * equation if no share is negative; it need not be stable.
 *
 * <p>The bi-hypercycle of the same matrix, with fitness A·diag(u)·Au, has the same equilibrium, with mean fitness f².
 */
public final class Equilibrium {
    /** A share this small cannot be told from zero. */
    private static final double LEAST_SHARE = 1e-14;

    private final double[][] matrix;
    private final BorderedSystem system;
    private final double[] shares;
    private final double meanFitness;

    private Equilibrium(double[][] matrix, BorderedSystem system) {
        double[] solution = system.solve(new double[matrix.length], 1);
        this.matrix = matrix;
        this.system = system;
        this.shares = Arrays.copyOf(solution, matrix.length);
        this.meanFitness = solution[matrix.length];
    }

    /** Solves the equations; an {@link IllegalArgumentException} if they have no solution, or many. */
    public static Equilibrium of(double[][] matrix) {
        return find(Dense.checkedCopy(matrix))
                .orElseThrow(() -> new IllegalArgumentException(
                        "the matrix has no single equilibrium: the equations Au = f, sum of u = 1 are singular"));
    }

    /** Keeps the matrix, which must not change afterwards. */
    static Optional<Equilibrium> find(double[][] matrix) {
        return BorderedSystem.of(matrix).map(system -> new Equilibrium(matrix, system));
    }

    public double[] shares() {
        return shares.clone();
    }

    public double meanFitness() {
        return meanFitness;
    }

    /** Whether every share is positive. This is necessary for permanence, but not sufficient. */
    boolean isInterior() {
        return lostSpecies().isEmpty();
    }

    /** The matrix of the derivatives ∂f/∂aᵢⱼ. */
    public double[][] gradient() {
        return Arrays.stream(fitnessWeights())
                .mapToObj(weight -> Dense.scaled(weight, shares))
                .toArray(double[][]::new);
    }

    /** The derivatives of u and f along a path of matrices through A, given the path's own first two derivatives. */
    public Variation along(double[][] velocity, double[][] acceleration) {
        if (velocity.length != size() || acceleration.length != size()) {
            throw new IllegalArgumentException("the derivatives of a matrix with " + size()
                    + " rows need as many, but have " + velocity.length + " and " + acceleration.length);
        }
        double[][] first = Dense.checkedCopy(velocity);
        double[] once = system.solve(Dense.scaled(-1, Dense.times(first, shares)), 0);
        double[] load = Dense.scaled(-1, Dense.times(Dense.checkedCopy(acceleration), shares));
        Dense.add(load, -2, Dense.times(first, once));
        return new Variation(system.solve(new double[size()], 1), once, system.solve(load, 0));
    }

    int size() {
        return shares.length;
    }

    /** Not a copy. */
    double[][] matrix() {
        return matrix;
    }

    List<Integer> lostSpecies() {
        return IntStream.range(0, size())
                .filter(i -> !(shares[i] > LEAST_SHARE))
                .boxed()
                .toList();
    }

    /** The vector p for which (c, u) + d·f has the derivatives pᵢuⱼ with respect to aᵢⱼ. */
    double[] weights(double[] c, double d) {
        return Dense.scaled(-1, system.sensitivity(c, d));
    }

    double[] fitnessWeights() {
        return weights(new double[size()], 1);
    }

    /** The weights of f − Π uᵢ^uᵢ. The shares sum to 1, so the 1 in (u ln u)′ = ln u + 1 drops out. */
    double[] penalisedWeights() {
        double[] logarithms = Arrays.stream(shares).map(StrictMath::log).toArray();
        double penalty = StrictMath.exp(Dense.dot(shares, logarithms));
        return weights(Dense.scaled(-penalty, logarithms), 1);
    }

    double[] shareWeights(int species) {
        double[] unit = new double[size()];
        unit[species] = 1;
        return weights(unit, 0);
    }
}
