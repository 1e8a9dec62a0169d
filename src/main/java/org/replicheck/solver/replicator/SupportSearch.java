package org.replicheck.solver.replicator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.replicheck.solver.numerics.ComputationException;
import org.replicheck.solver.replicator.IntegerGame.Equilibrium;

/**
 * Finds every Nash equilibrium whose support is definite in the sense of {@link IntegerGame}. Every ESS is among them,
 * and so are the corners of the set on which a symmetric game has its greatest mean fitness.
 *
 * <p>Subsets of a definite support are definite, so a depth-first search meets no others. Each step makes one pivot in
 * its parent's tableau, which costs O(n) on average. The tableaux are in floating point with error bounds, and serve
 * only to discard supports; whatever they leave in doubt, and every answer, is decided in integers.
 *
 * <p>The game on a definite support has just one Nash equilibrium. A support that strictly contains that of an
 * equilibrium therefore has none of its own, and the search meets subsets first in order to make use of that.
 */
final class SupportSearch {
    /** In supports visited: enough for every subset of 27 species. */
    private static final long BUDGET = 200_000_000;

    private final IntegerGame game;
    private final int size;
    private final long budget;

    /** By depth, then by column: the tableaux of the supports on the current path. */
    private final BoundedColumn[][] equations;

    private final BoundedColumn[][] curvature;

    /** The species of the current support, in descending order. */
    private final int[] path;

    /** For each species, those with which it forms a definite pair. */
    private final long[] partners;

    private final List<Equilibrium> found = new ArrayList<>();
    private final Set<Long> foundSupports = new HashSet<>();
    private long spent;

    SupportSearch(IntegerGame game, long budget) {
        this.game = game;
        this.size = game.size();
        this.budget = budget;
        this.equations = tableaux(size);
        this.curvature = tableaux(size);
        this.path = new int[size];
        this.partners = new long[size];
    }

    /** The equilibria, ordered by their supports read as binary numbers with the first species as the lowest bit. */
    static List<Equilibrium> equilibria(IntegerGame game) {
        return new SupportSearch(game, BUDGET).run();
    }

    static void requireSearchable(int species) {
        if (species > Game.MOST_SPECIES_FOR_ESS) {
            throw new IllegalArgumentException("a search for ESS or extrema takes at most " + Game.MOST_SPECIES_FOR_ESS
                    + " species, but there are " + species);
        }
    }

    List<Equilibrium> run() {
        for (int root = 0; root < size; root++) {
            for (int other = 0; other < root; other++) {
                if (game.curvature(root)[other][other].signum() > 0) {
                    partners[root] |= 1L << other;
                }
            }
            load(game.equations(root), equations[0]);
            load(game.curvature(root), curvature[0]);
            for (BoundedColumn column : equations[0]) {
                // The root's row counts shares, not payoffs, and so is not scaled with them.
                column.set(root, BigInteger.ONE, 0);
            }
            path[0] = root;
            visit(0, 1L << root, partners[root]);
        }
        return List.copyOf(found);
    }

    /** Candidates are the species below all of the support that it stays definite with. */
    private void visit(int depth, long support, long candidates) {
        spend(1);
        if (mayBeEquilibrium(equations[depth][size], support) && confirm(depth, support)) {
            return;
        }
        for (long rest = candidates; rest != 0; rest &= rest - 1) {
            int added = Long.numberOfTrailingZeros(rest);
            path[depth + 1] = added;
            visit(depth + 1, support | (1L << added), extend(depth, added, candidates & partners[added]));
        }
    }

    /** Fills the next tableaux by pivoting on the added species, and returns the candidates that remain. */
    private long extend(int depth, int added, long candidates) {
        BoundedColumn pivotColumn = equations[depth][added];
        equations[depth + 1][size].pivot(equations[depth][size], pivotColumn, added);
        long remaining = 0;
        for (long rest = candidates; rest != 0; rest &= rest - 1) {
            int next = Long.numberOfTrailingZeros(rest);
            BoundedColumn column = curvature[depth + 1][next];
            column.pivotSymmetric(curvature[depth][next], next, curvature[depth][added], added);
            path[depth + 2] = next;
            if (column.isSurelyPositive(next)
                    || (!column.isSurelyNegative(next) && game.isDefinite(forExactTest(depth + 2)))) {
                remaining |= 1L << next;
                equations[depth + 1][next].pivot(equations[depth][next], pivotColumn, added);
            }
        }
        return remaining;
    }

    /** The solution column holds the shares of the species present, and the invasion rates of the others. */
    private boolean mayBeEquilibrium(BoundedColumn solution, long support) {
        long surelyPresent = 0;
        for (int i = 0; i < size; i++) {
            boolean present = ((support >>> i) & 1) != 0;
            if (present ? solution.isSurelyNegative(i) : solution.isSurelyPositive(i)) {
                return false;
            }
            if (solution.isSurelyPositive(i)) {
                surelyPresent |= 1L << i;
            }
        }
        return !foundSupports.contains(surelyPresent);
    }

    private boolean confirm(int depth, long support) {
        Optional<Equilibrium> equilibrium = game.equilibriumOn(forExactTest(depth));
        if (equilibrium.isPresent()) {
            found.add(equilibrium.get());
            foundSupports.add(support);
        }
        return equilibrium.isPresent();
    }

    private int[] forExactTest(int depth) {
        spend((long) size * depth);
        return Arrays.copyOf(path, depth + 1);
    }

    private void spend(long work) {
        spent += work;
        if (spent > budget) {
            throw new ComputationException("this game of " + size
                    + " species has too many supports that could hold an equilibrium; the search gave up");
        }
    }

    private static void load(BigInteger[][] matrix, BoundedColumn[] columns) {
        int bits = 0;
        for (BigInteger[] row : matrix) {
            for (BigInteger entry : row) {
                bits = Math.max(bits, entry.bitLength());
            }
        }
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix[i].length; j++) {
                columns[j].set(i, matrix[i][j], bits);
            }
        }
    }

    private static BoundedColumn[][] tableaux(int size) {
        BoundedColumn[][] tableaux = new BoundedColumn[size][size + 1];
        for (BoundedColumn[] tableau : tableaux) {
            Arrays.setAll(tableau, column -> new BoundedColumn(size));
        }
        return tableaux;
    }
}
