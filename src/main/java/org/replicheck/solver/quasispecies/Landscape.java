package org.replicheck.solver.quasispecies;

import java.util.Arrays;

/**
 * The fitness of every binary sequence of length N, given either sequence by sequence or by Hamming class: class k
 * holds the sequences with k ones. Immutable.
 */
public final class Landscape {
    private static final int LONGEST_BY_CLASS = 10_000_000;
    private static final int LONGEST_BY_SEQUENCE = 24;

    /** Leaves room for the products and squares that the solvers form. */
    static final double LARGEST_NUMBER = 1e100;

    private final double[] fitness;
    private final int length;
    private final boolean byClass;

    private Landscape(double[] fitness, int length, boolean byClass) {
        requireLength(length, byClass);
        this.fitness = fitness.clone();
        this.length = length;
        this.byClass = byClass;
        for (int i = 0; i < fitness.length; i++) {
            if (!(Math.abs(fitness[i]) <= LARGEST_NUMBER)) {
                throw new IllegalArgumentException("the fitness of " + name(i) + " is " + fitness[i]
                        + ", but it must be a finite number of size at most 1e100");
            }
        }
    }

    /** From the N + 1 fitnesses of classes 0 to N, for N up to ten million. */
    public static Landscape ofClasses(double... fitness) {
        if (fitness.length < 2) {
            throw new IllegalArgumentException(
                    "a landscape needs the fitness of at least 2 classes, but has " + fitness.length);
        }
        return new Landscape(fitness, fitness.length - 1, true);
    }

    /** From 2^N fitnesses, for N up to 24. Entry i belongs to the sequence that spells i in binary. */
    public static Landscape ofSequences(double... fitness) {
        if (fitness.length < 2 || Integer.bitCount(fitness.length) != 1) {
            throw new IllegalArgumentException(
                    "a landscape on sequences needs 2, 4, 8, … fitnesses, but has " + fitness.length);
        }
        return new Landscape(fitness, Integer.numberOfTrailingZeros(fitness.length), false);
    }

    /** Class 0 has the fitness {@code peak}, and classes 1 to {@code length} have {@code background}. */
    public static Landscape singlePeak(int length, double peak, double background) {
        requireLength(length, true);
        double[] fitness = new double[length + 1];
        Arrays.fill(fitness, background);
        fitness[0] = peak;
        return ofClasses(fitness);
    }

    private static void requireLength(int length, boolean byClass) {
        int longest = byClass ? LONGEST_BY_CLASS : LONGEST_BY_SEQUENCE;
        if (length < 1 || length > longest) {
            throw new IllegalArgumentException("the sequence length is " + length + ", but a landscape on "
                    + (byClass ? "classes" : "sequences") + " takes lengths from 1 to " + longest);
        }
    }

    /** The number N of sites in a sequence. */
    public int length() {
        return length;
    }

    /** The fitnesses as they were given: N + 1 of them, or 2^N. */
    public double[] fitness() {
        return fitness.clone();
    }

    /** The same landscape, listed for all 2^N sequences. */
    public Landscape onSequences() {
        if (!byClass) {
            return this;
        }
        requireLength(length, false);
        double[] all = new double[1 << length];
        Arrays.setAll(all, i -> fitness[Integer.bitCount(i)]);
        return ofSequences(all);
    }

    boolean isByClass() {
        return byClass;
    }

    int size() {
        return fitness.length;
    }

    double at(int index) {
        return fitness[index];
    }

    double highest() {
        return fitness[Vectors.indexOfLargest(fitness)];
    }

    /** Equal to the highest if two entries share that. */
    double secondHighest() {
        int fittest = Vectors.indexOfLargest(fitness);
        double second = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < fitness.length; i++) {
            second = i == fittest ? second : Math.max(second, fitness[i]);
        }
        return second;
    }

    double lowest() {
        return Arrays.stream(fitness).min().orElseThrow();
    }

    /** The mean over all 2^N sequences. */
    double average() {
        return byClass
                ? Vectors.dot(fitness, Binomial.of(length, 0.5).toArray())
                : Vectors.sum(fitness) / fitness.length;
    }

    /** Whether each sequence is as fit as its complement. In both listings, complementing reverses the order. */
    boolean isMirrored() {
        for (int i = 0; i < fitness.length / 2; i++) {
            if (fitness[i] != fitness[fitness.length - 1 - i]) {
                return false;
            }
        }
        return true;
    }

    /** {@code class 2} or {@code sequence 011}. */
    String name(int index) {
        return byClass
                ? "class " + index
                : "sequence " + Integer.toBinaryString(index | 1 << length).substring(1);
    }

    @Override
    public String toString() {
        return fitness.length <= 64 ? Arrays.toString(fitness) : fitness.length + (byClass ? " classes" : " sequences");
    }
}
