package org.replicheck.solver.replicator;

import static org.replicheck.solver.replicator.PositivePivots.eliminate;
import static org.replicheck.solver.replicator.PositivePivots.tabulate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/**
 * A game in the smallest integers that have the same best replies, with the exact tests that one support needs.
 *
 * <p>The first species r of a support is its root: a state is eᵣ + Σ xⱼ(eⱼ − eᵣ), summed over the others. Species i then
 * earns bᵢ − Σ gᵢⱼxⱼ more than the root, where bᵢ = aᵢᵣ − aᵣᵣ and gᵢⱼ = −(eᵢ − eᵣ, A(eⱼ − eᵣ)). A support is
 * <i>definite</i> if (Aξ, ξ) &lt; 0 for its non-zero vectors ξ of sum zero, that is, if G + Gᵀ is positive definite.
 */
final class IntegerGame {
    /** A Nash equilibrium; its ties are the absent species that are best replies too. */
    record Equilibrium(ExactVector point, long ties) {}

    private final BigInteger[][] payoffs;
    private final @Nullable Rooted[] rooted;

    IntegerGame(ExactMatrix matrix) {
        int size = matrix.rowCount();
        // A constant added to a column changes no best reply, and this one strips a common offset such as 10^17.
        ExactMatrix shifted = ExactMatrix.tabulate(
                        size, size, (i, j) -> matrix.get(i, j).minus(matrix.get(j, j)))
                .withoutDenominators();
        BigInteger divisor = shifted.rows().stream()
                .flatMap(row -> row.entries().stream())
                .map(Rational::numerator)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
        this.payoffs =
                tabulate(size, size, (i, j) -> shifted.get(i, j).numerator().divide(divisor));
        this.rooted = new Rooted[size];
    }

    int size() {
        return payoffs.length;
    }

    /** G, with b as one more column. The root's own row is all ones, since its share is 1 − Σ xⱼ. */
    BigInteger[][] equations(int root) {
        return rootedAt(root).equations;
    }

    /** G + Gᵀ. */
    BigInteger[][] curvature(int root) {
        return rootedAt(root).curvature;
    }

    boolean isDefinite(int[] support) {
        return curvatureBeyond(support, new int[0]).isPresent();
    }

    /**
     * If the support is definite, the form in the other species' shares that is left when −(Aξ, ξ) is minimised over
     * the shares of the support, up to a positive factor.
     */
    Optional<BigInteger[][]> curvatureBeyond(int[] support, int[] others) {
        BigInteger[][] form = curvature(support[0]);
        int free = support.length - 1;
        int[] order = Arrays.copyOfRange(support, 1, support.length + others.length);
        System.arraycopy(others, 0, order, free, others.length);
        return eliminate(tabulate(order.length, order.length, (i, j) -> form[order[i]][order[j]]), free)
                .map(rest -> Arrays.copyOfRange(rest, free, order.length));
    }

    /** The Nash equilibrium with exactly this definite support, if there is one. */
    Optional<Equilibrium> equilibriumOn(int[] support) {
        BigInteger[][] system = equations(support[0]);
        int free = support.length - 1;
        int[] order = rootAfterSupport(support);
        BigInteger[][] tableau = tabulate(size(), free + 1, (i, j) -> system[order[i]][j < free ? order[j] : size()]);
        // A matrix whose symmetric part is positive definite has positive leading minors.
        BigInteger[][] solved = eliminate(tableau, free).orElseThrow();
        BigInteger total = BigInteger.ZERO;
        long ties = 0;
        for (int i = 0; i < size(); i++) {
            boolean present = i <= free;
            int sign = solved[i][0].signum();
            if (present != sign > 0) {
                return Optional.empty();
            }
            if (present) {
                total = total.add(solved[i][0]);
            } else if (sign == 0) {
                ties |= 1L << order[i];
            }
        }
        Rational[] shares = new Rational[size()];
        for (int i = 0; i < size(); i++) {
            shares[order[i]] = i <= free ? Rational.of(solved[i][0], total) : Rational.ZERO;
        }
        return Optional.of(new Equilibrium(ExactVector.of(shares), ties));
    }

    /** The support without its root, then the root, then the absent species. */
    private int[] rootAfterSupport(int[] support) {
        int[] order = Arrays.copyOfRange(support, 1, size() + 1);
        order[support.length - 1] = support[0];
        boolean[] present = new boolean[size()];
        for (int species : support) {
            present[species] = true;
        }
        int[] absent = IntStream.range(0, size()).filter(i -> !present[i]).toArray();
        System.arraycopy(absent, 0, order, support.length, absent.length);
        return order;
    }

    private Rooted rootedAt(int root) {
        Rooted known = rooted[root];
        if (known == null) {
            known = new Rooted(payoffs, root);
            rooted[root] = known;
        }
        return known;
    }

    private static final class Rooted {
        final BigInteger[][] equations;
        final BigInteger[][] curvature;

        /** The diagonal of a is zero. */
        Rooted(BigInteger[][] a, int r) {
            int size = a.length;
            BigInteger[][] g =
                    tabulate(size, size, (i, j) -> a[i][r].add(a[r][j]).subtract(a[i][j]));
            this.equations = tabulate(size, size + 1, (i, j) -> i == r ? BigInteger.ONE : j < size ? g[i][j] : a[i][r]);
            this.curvature = tabulate(size, size, (i, j) -> g[i][j].add(g[j][i]));
        }
    }
}
