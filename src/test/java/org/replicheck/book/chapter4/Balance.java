package org.replicheck.book.chapter4;

import static org.replicheck.book.chapter3.Payoffs.equilibriumEquations;

import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** The exact solution of A·shares = offset + level·1 with shares that sum to 1, whatever their signs. */
record Balance(ExactVector shares, Rational level) {
    /** The equilibrium and its mean fitness. */
    static Balance of(ExactMatrix payoffs) {
        return solving(payoffs, ExactVector.zeros(payoffs.rowCount()));
    }

    static Balance solving(ExactMatrix payoffs, ExactVector offset) {
        int n = payoffs.rowCount();
        ExactVector solution =
                equilibriumEquations(payoffs).solve(offset.append(Rational.ONE)).orElseThrow();
        return new Balance(solution.select(IntStream.range(0, n).boxed().toList()), solution.get(n));
    }

    /** ∂f/∂aᵢⱼ = wᵢuⱼ, where w is the equilibrium of the transposed matrix. */
    static ExactMatrix gradient(ExactMatrix payoffs) {
        return ExactMatrix.outer(of(payoffs.transpose()).shares(), of(payoffs).shares());
    }
}
