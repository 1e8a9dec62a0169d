package org.replicheck.solver.quasispecies;

import org.replicheck.solver.numerics.ComputationException;

/**
 * The Crow–Kimura model on all 2^N sequences. The matrix is never formed; a product costs O(N·2^N). It is shifted by
 * Nμ less the lowest fitness, which makes it non-negative.
 */
final class CrowKimuraSequences implements LeadingEigenpair {
    /** Errors are about 2e-14 of the shift, so at this ratio of the shift to what matters, seven digits are left. */
    private static final double DEEPEST = 1e6;

    private final Landscape landscape;
    private final double mu;
    private final double lowest;
    private final Lanczos lanczos;
    private final double value;
    private final double slope;

    CrowKimuraSequences(Landscape landscape, double mu) {
        this.landscape = landscape;
        this.mu = mu;
        lowest = landscape.lowest();
        requireShallow();
        lanczos = new Lanczos(landscape.size(), this::multiply, landscape.isMirrored());

        // The Rayleigh quotient with mutation as a sum of squares over edges, so that a large Nμ cancels nothing.
        double[] z = lanczos.vector();
        double[] terms = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            for (int site = 1; site < z.length; site *= 2) {
                terms[i] += (z[i] - z[i ^ site]) * (z[i] - z[i ^ site]);
            }
        }
        slope = 0 - Vectors.sum(terms) / 2;
        for (int i = 0; i < z.length; i++) {
            terms[i] = landscape.at(i) * z[i];
        }
        value = Vectors.dot(terms, z) + mu * slope;
    }

    private void requireShallow() {
        double highest = landscape.highest();
        double scale =
                Math.max(Math.abs(highest), Math.max(landscape.length() * mu, highest - landscape.secondHighest()));
        if (highest - lowest > DEEPEST * scale) {
            throw new ComputationException("the fitness " + lowest + " is so far below the others that rounding would"
                    + " hide them. On sequences, give a lethal type a fitness above "
                    + (float) (highest - DEEPEST * scale));
        }
    }

    private void multiply(double[] x, double[] product) {
        for (int i = 0; i < x.length; i++) {
            product[i] = diagonal(i) * x[i] + inflow(x, i);
        }
    }

    private double diagonal(int i) {
        return landscape.at(i) - lowest;
    }

    private double inflow(double[] x, int i) {
        double neighbours = 0;
        for (int site = 1; site < x.length; site *= 2) {
            neighbours += x[i ^ site];
        }
        return mu * neighbours;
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
        // Weyl's inequalities; the mutation matrix has the eigenvalues 0, −2μ, ….
        double second = Math.min(landscape.secondHighest(), landscape.highest() - 2 * mu);
        lanczos.requireIsolated(second - lowest + landscape.length() * mu, SmallEntries.SMALL);
        return Vectors.toFrequencies(SmallEntries.correct(lanczos.vector(), lanczos.value(), this::sweep));
    }

    private void sweep(SmallEntries z) {
        for (int i = 0; i < landscape.size(); i++) {
            z.recompute(i, inflow(z.entries(), i), diagonal(i));
        }
    }
}
