package org.replicheck.book.chapter2;

import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.Polynomial;
import org.replicheck.solver.numerics.Polynomial.Inertia;
import org.replicheck.solver.replicator.Game;

/** The signs of quadratic forms, from exact characteristic polynomials: an oracle apart from the search for ESS. */
final class Forms {
    private Forms() {}

    /** How many eigenvalues of the symmetric part are negative (left), zero (on the axis) and positive (right). */
    static Inertia signs(ExactMatrix a) {
        return Polynomial.characteristic(a.symmetricPart()).inertia();
    }

    /** The same for the form (Aw, w) on the vectors w of sum zero: the curvature of the fitness surface. */
    static Inertia curvature(Game game) {
        ExactMatrix a = game.payoffs();
        int last = game.size() - 1;
        return signs(ExactMatrix.tabulate(
                last,
                last,
                (i, j) ->
                        a.get(i, j).minus(a.get(i, last)).minus(a.get(last, j)).plus(a.get(last, last))));
    }

    static boolean isNegativeDefinite(Inertia signs) {
        return signs.onAxis() == 0 && signs.right() == 0;
    }

    static boolean isPositiveDefinite(Inertia signs) {
        return signs.onAxis() == 0 && signs.left() == 0;
    }

    static boolean hasBothSigns(Inertia signs) {
        return signs.left() > 0 && signs.right() > 0;
    }
}
