package org.replicheck.harness;

import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;

/** Exact rates of change along the replicator flow, which several chapters compare their formulas with. */
public final class Rates {
    private Rates() {}

    /** The right-hand side of (1.6). */
    public static ExactVector independentVelocity(ExactVector k, ExactVector u) {
        return u.timesEach(k.map(rate -> rate.minus(k.dot(u))));
    }

    /** By differences along the velocity, and so apart from the solver's own formula. */
    public static Rational meanFitnessRate(Game game, ExactVector u) {
        return Derivatives.upToDegree(2).rate(game::meanFitness, u, game.velocity(u));
    }

    /** The rate at u of V = Σ (uᵢ − pᵢ − pᵢ ln(uᵢ/pᵢ)), by the chain rule. */
    public static Rational lyapunovRate(Game game, ExactVector p, ExactVector u) {
        ExactVector gradient = p.timesEach(u.map(Rational::reciprocal)).map(Rational.ONE::minus);
        return gradient.dot(game.velocity(u));
    }
}
