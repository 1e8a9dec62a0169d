package org.replicheck.solver.quasispecies;

import java.util.function.IntToDoubleFunction;

/**
 * The Crow–Kimura model on Hamming classes, a tridiagonal problem, in O(N) time and memory.
 *
 * <p>The load, which is the highest fitness less the mean, is found by bisection on the signs of the pivots, and the
 * vector by a twisted factorisation (Dhillon and Parlett, Linear Algebra Appl. 387, 2004). Each pivot is carried as its
 * excess over a mutation rate, so the diagonal −Nμ is never added to a fitness and large rates lose no digits. Each
 * frequency is a product of positive ratios, and so is right in relative terms.
 */
final class CrowKimuraClasses implements LeadingEigenpair {
    /** Keeps the shift clear of the rounding in the pivots, which would otherwise choose the twist. */
    private static final double CLEARANCE = 0x1p-50;

    private final Landscape landscape;
    private final int n;
    private final double mu;
    private final double highest;
    private final double load;

    /** Eliminating from class 0 gives the pivots up(k) + fromStart[k]; from class N, down(k) + fromEnd[k]. */
    private final double[] fromStart;

    private final double[] fromEnd;
    private final int twist;
    private final double value;
    private final double slope;

    CrowKimuraClasses(Landscape landscape, double mu) {
        this.landscape = landscape;
        this.mu = mu;
        n = landscape.length();
        highest = landscape.highest();
        load = findLoad() * (1 - CLEARANCE);
        fromStart = new double[n + 1];
        fromEnd = new double[n + 1];
        twist = factorise();

        // The unit eigenvector z of the symmetric form, and the differences √(k+1)·z[k+1] − √(N−k)·z[k].
        double[] z = outwards(k -> coupling(k) / (up(k) + fromStart[k]), k -> coupling(k - 1) / (down(k) + fromEnd[k]));
        Vectors.divide(z, Vectors.norm(z));
        double[] differences = new double[n];
        for (int k = 0; k < n; k++) {
            differences[k] = k < twist
                    ? Math.sqrt(k + 1.0) * z[k + 1] * (fromStart[k] / (up(k) + fromStart[k]))
                    : Math.sqrt(n - k) * z[k] * (fromEnd[k + 1] / (down(k + 1) + fromEnd[k + 1]));
        }
        slope = 0 - Vectors.dot(differences, differences);
        // The Rayleigh quotient: highest − load would lose the digits of a mean far below the peak.
        double[] weighted = landscape.fitness();
        for (int k = 0; k <= n; k++) {
            weighted[k] *= z[k];
        }
        value = Vectors.dot(weighted, z) + mu * slope;
    }

    private double up(int k) {
        return (n - k) * mu;
    }

    private double down(int k) {
        return k * mu;
    }

    private double coupling(int k) {
        return mu * Math.sqrt((k + 1.0) * (n - k));
    }

    /** The mean fitness that goes with a trial load, less the fitness of class k. */
    private double handicap(int k, double trialLoad) {
        return (highest - landscape.at(k)) - trialLoad;
    }

    /** Bisects the bit patterns from 0 to Nμ, which finds a load of any size to its last digit in 63 steps. */
    private double findLoad() {
        long low = 0;
        long high = Double.doubleToLongBits(n * mu);
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (hasEigenvalues(1, Double.longBitsToDouble(middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Double.longBitsToDouble(low);
    }

    /** Whether at least this many eigenvalues reach highest − trialLoad: each makes one pivot non-positive. */
    private boolean hasEigenvalues(int count, double trialLoad) {
        int found = 0;
        double share = 0;
        for (int k = 0; k <= n; k++) {
            double excess = handicap(k, trialLoad) + down(k) * share;
            double pivot = up(k) + excess;
            if (pivot <= 0 && ++found == count) {
                return true;
            }
            // After a zero pivot the excess is infinite, and the quotient tends to 1.
            share = Double.isInfinite(excess) ? 1 : pivot == 0 ? Double.POSITIVE_INFINITY : excess / pivot;
        }
        return false;
    }

    /** Eliminates from both ends, and returns the class where the two meet best. */
    private int factorise() {
        int reached = 0;
        fromStart[0] = handicap(0, load);
        while (reached < n && up(reached) + fromStart[reached] > 0) {
            double share = fromStart[reached] / (up(reached) + fromStart[reached]);
            reached++;
            fromStart[reached] = handicap(reached, load) + down(reached) * share;
        }
        int best = reached;
        double leastMismatch = Double.POSITIVE_INFINITY;
        double share = 0;
        for (int k = n; k >= 0; k--) {
            fromEnd[k] = handicap(k, load) + up(k) * share;
            double mismatch = Math.abs(fromStart[k] + up(k) * share);
            if (k <= reached && mismatch < leastMismatch) {
                leastMismatch = mismatch;
                best = k;
            }
            if (down(k) + fromEnd[k] <= 0) {
                break;
            }
            share = fromEnd[k] / (down(k) + fromEnd[k]);
        }
        return best;
    }

    /**
     * The vector whose entry k is the given multiple of its neighbour on the side of the twist, scaled so that the
     * largest is near 1. Exponents are kept apart on the way, since the entries can span a factor of 2^N.
     */
    private double[] outwards(IntToDoubleFunction ratioBelowTwist, IntToDoubleFunction ratioAboveTwist) {
        double[] entries = new double[n + 1];
        long[] exponents = new long[n + 1];
        entries[twist] = 1;
        long largest = 0;
        for (int step = 1; step <= n; step++) {
            int k = step <= twist ? twist - step : step;
            int neighbour = k < twist ? k + 1 : k - 1;
            double entry = entries[neighbour] * (k < twist ? ratioBelowTwist : ratioAboveTwist).applyAsDouble(k);
            int exponent = Math.getExponent(entry);
            entries[k] = Math.scalb(entry, -exponent);
            exponents[k] = exponents[neighbour] + exponent;
            largest = Math.max(largest, exponents[k]);
        }
        for (int k = 0; k <= n; k++) {
            long exponent = exponents[k] - largest;
            entries[k] = exponent < -1074 ? 0 : Math.scalb(entries[k], (int) exponent);
        }
        return entries;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double slope() {
        return slope;
    }

    @Override
    public double[] distribution() {
        // In a mirrored landscape the nearest rival is antisymmetric, and adding the mirror image removes it.
        boolean mirrored = landscape.isMirrored();
        if (hasEigenvalues(mirrored ? 3 : 2, load * (1 + SMALLEST_GAP))) {
            throw LeadingEigenpair.unresolved();
        }
        double[] p = outwards(k -> down(k + 1) / (up(k) + fromStart[k]), k -> up(k - 1) / (down(k) + fromEnd[k]));
        if (mirrored) {
            Vectors.addMirrorImage(p);
        }
        return Vectors.toFrequencies(p);
    }
}
