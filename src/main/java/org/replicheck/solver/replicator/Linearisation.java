package org.replicheck.solver.replicator;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.replicheck.solver.numerics.Complex;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Polynomial;

/**
 * The flow on the simplex near a rest point, to first order. Its n − 1 eigenvalues are those within the point's own
 * face, and the invasion rates of the absent species.
 */
public final class Linearisation {
    private final Polynomial withinFace;
    private final ExactVector invasionRates;

    Linearisation(Game game, ExactVector restPoint) {
        List<Integer> support = restPoint.support();
        withinFace = support.size() == 1
                ? Polynomial.ONE
                : Polynomial.characteristic(game.restrictedTo(support).tangentJacobian(restPoint.select(support)));
        invasionRates = game.growthRates(restPoint).select(game.allBut(support));
    }

    /** Monic, of degree n − 1. */
    public Polynomial characteristicPolynomial() {
        return withinFace.times(Polynomial.withRoots(invasionRates));
    }

    /** With multiplicities, in ascending order of real part and then of imaginary part. */
    public List<Complex> eigenvalues() {
        return Stream.concat(
                        withinFace.roots().stream(),
                        invasionRates.entries().stream().map(rate -> Complex.real(rate.doubleValue())))
                .sorted(Comparator.comparingDouble(Complex::re).thenComparingDouble(Complex::im))
                .toList();
    }

    /** Decided in exact arithmetic. */
    public Stability stability() {
        if (!Supports.withSign(invasionRates, 1).isEmpty()) {
            return Stability.UNSTABLE;
        }
        Stability within = Stability.of(withinFace.inertia());
        return within == Stability.STABLE && !invasionRates.negate().isPositive() ? Stability.UNDECIDED : within;
    }
}
