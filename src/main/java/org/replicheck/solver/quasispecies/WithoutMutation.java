package org.replicheck.solver.quasispecies;

/**
 * Either model at rate 0, where the fittest type takes over.
 *
 * @param lossPerRate how fast mutation away from the fittest type lowers the mean fitness
 */
record WithoutMutation(Landscape landscape, double lossPerRate) implements LeadingEigenpair {
    @Override
    public double value() {
        return landscape.highest();
    }

    @Override
    public double slope() {
        requireOneFittest();
        return -lossPerRate;
    }

    @Override
    public double[] distribution() {
        requireOneFittest();
        double[] distribution = new double[landscape.size()];
        distribution[Vectors.indexOfLargest(landscape.fitness())] = 1;
        return distribution;
    }

    private void requireOneFittest() {
        if (landscape.secondHighest() == landscape.highest()) {
            throw new IllegalArgumentException(landscape.name(Vectors.indexOfLargest(landscape.fitness()))
                    + " shares the highest fitness with another, so without mutation the equilibrium depends on the"
                    + " start; use a positive rate");
        }
    }
}
