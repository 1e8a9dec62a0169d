package org.replicheck.book.chapter4;

import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;

/** The exact solution of A·shares = offset + level·1 with shares that sum to 1, whatever their signs. */
record Balance(ExactVector shares, Rational level) {
    /** The equilibrium and its mean fitness. */
    static Balance of(ExactMatrix payoffs) {
        return solving(payoffs, ExactVector.zeros(payoffs.rowCount()));
    }

    static Balance solving(ExactMatrix payoffs, ExactVector offset) {
        ExactVector ones = ExactVector.ones(payoffs.rowCount());
        ExactVector solution = Arrival.bordered(Game.of(payoffs), ones.negate(), ones.append(Rational.ZERO))
                .payoffs()
                .solve(offset.append(Rational.ONE))
                .orElseThrow();
        return new Balance(
                solution.select(IntStream.range(0, ones.size()).boxed().toList()), solution.get(ones.size()));
    }

    /** ∂f/∂aᵢⱼ = wᵢuⱼ, where w is the equilibrium of the transposed matrix. */
    static ExactMatrix gradient(ExactMatrix payoffs) {
        return ExactMatrix.outer(of(payoffs.transpose()).shares(), of(payoffs).shares());
    }
}
