package org.replicheck.solver.adaptation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The arrival of a new species, which takes the place of an ordinary step.
 *
 * @param step the step at which it arrives, counted from 1
 * @param beta strictly between 0 and 1; the old species keep the joint share α = β/(1 + their largest share)
 */
public record Entry(int step, double beta) {
    public Entry {
        if (step < 1) {
            throw new IllegalArgumentException("a species can enter at step 1 or later, not at step " + step);
        }
        if (!(beta > 0 && beta < 1)) {
            throw new IllegalArgumentException(
                    "the entry at step " + step + " has beta = " + beta + ", but beta lies strictly between 0 and 1");
        }
    }

    /**
     * The arrivals of a Poisson process up to a last step, each with a uniform β. An arrival is dated to the end of the
     * step in which it falls, or to the next free step. With the same seed, a longer run has the same early arrivals.
     *
     * @param rate the mean number of arrivals per step, from 0 to 1
     * @throws IllegalArgumentException also if more than {@link Adaptation#MAX_SPECIES} arrive
     */
    public static List<Entry> poisson(double rate, long seed, int steps) {
        if (!(rate >= 0 && rate <= 1)) {
            throw new IllegalArgumentException("the arrival rate is " + rate + ", but must lie between 0 and 1 a step");
        }
        RandomGenerator random = new MersenneTwister(seed);
        List<Entry> entries = new ArrayList<>();
        double time = 0;
        double step = 0;
        while (rate > 0) {
            time -= StrictMath.log(strictlyInside(random)) / rate;
            step = Math.max(step + 1, Math.ceil(time));
            if (step > steps) {
                break;
            }
            if (entries.size() == Adaptation.MAX_SPECIES) {
                throw new IllegalArgumentException("at the rate " + rate + ", more than " + Adaptation.MAX_SPECIES
                        + " species arrive in " + steps + " steps; lower the rate or take fewer steps");
            }
            entries.add(new Entry((int) step, strictlyInside(random)));
        }
        return List.copyOf(entries);
    }

    /** The generator gives multiples of 2⁻⁵², zero among them; the midpoints avoid both ends. */
    private static double strictlyInside(RandomGenerator random) {
        return random.nextDouble() + 0x1p-53;
    }
}
