package org.replicheck.solver.quasispecies;

import java.util.Arrays;

/** A binomial distribution without the tails that underflow. Each probability is right in relative terms. */
final class Binomial {
    private final int trials;
    private final int least;
    private final double[] probabilities;

    private Binomial(int trials, int least, double[] probabilities) {
        this.trials = trials;
        this.least = least;
        this.probabilities = probabilities;
    }

    /** By ratios outwards from the mode, since the usual start (1 − p)^n underflows. */
    static Binomial of(int trials, double p) {
        double[] weights = new double[trials + 1];
        int mode = Math.min(trials, (int) ((trials + 1) * p));
        weights[mode] = 1;
        int most = mode;
        while (most < trials && weights[most] >= Double.MIN_NORMAL) {
            weights[most + 1] = weights[most] * ((trials - most) * p / ((most + 1) * (1 - p)));
            most++;
        }
        int least = mode;
        while (least > 0 && weights[least] >= Double.MIN_NORMAL) {
            weights[least - 1] = weights[least] * (least * (1 - p) / ((trials - least + 1) * p));
            least--;
        }
        return new Binomial(trials, least, Vectors.toFrequencies(Arrays.copyOfRange(weights, least, most + 1)));
    }

    /** The largest number of successes that is kept. */
    int most() {
        return least + probabilities.length - 1;
    }

    double[] toArray() {
        double[] all = new double[trials + 1];
        System.arraycopy(probabilities, 0, all, least, probabilities.length);
        return all;
    }

    /** The distribution of this variable's successes plus the failures of an independent one. */
    double[] plusFailuresOf(Binomial other) {
        double[] law = new double[trials + other.trials + 1];
        for (int a = 0; a < other.probabilities.length; a++) {
            double weight = other.probabilities[a];
            int offset = other.trials - (other.least + a) + least;
            // Products that underflow add nothing, and cost a hundred times as much as the others.
            double smallest = Double.MIN_NORMAL / weight;
            for (int b = 0; b < probabilities.length; b++) {
                if (probabilities[b] >= smallest) {
                    law[offset + b] += weight * probabilities[b];
                }
            }
        }
        return law;
    }
}
