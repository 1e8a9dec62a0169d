package org.replicheck.solver.numerics;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable vector of fractions, indexed from 0. */
public final class ExactVector {
    private final List<Rational> entries;

    private ExactVector(List<Rational> entries) {
        this.entries = entries;
    }

    public static ExactVector of(List<Rational> entries) {
        return new ExactVector(List.copyOf(entries));
    }

    public static ExactVector of(Rational... entries) {
        return new ExactVector(List.of(entries));
    }

    public static ExactVector of(long... entries) {
        return tabulate(entries.length, i -> Rational.of(entries[i]));
    }

    /** The values that the doubles really have; see {@link Rational#exactly}. */
    public static ExactVector exactly(double[] entries) {
        return tabulate(entries.length, i -> Rational.exactly(entries[i]));
    }

    public static ExactVector tabulate(int size, IntFunction<Rational> entry) {
        Rational[] entries = new Rational[size];
        Arrays.setAll(entries, entry);
        return of(entries);
    }

    /** Reads entries separated by spaces, or by commas: {@code "1/4 0.5 1/4"}. */
    public static ExactVector parse(String text) {
        return of(Stream.of(text.strip().split("\\s*,\\s*|\\s+", -1))
                .map(Rational::parse)
                .toList());
    }

    public static ExactVector constant(int size, Rational value) {
        return tabulate(size, i -> value);
    }

    public static ExactVector zeros(int size) {
        return constant(size, Rational.ZERO);
    }

    public static ExactVector ones(int size) {
        return constant(size, Rational.ONE);
    }

    /** The centre of the simplex, (1/n, …, 1/n). */
    public static ExactVector centre(int size) {
        return ones(size).normalised();
    }

    /** A vertex of the simplex: 1 at the index, 0 elsewhere. */
    public static ExactVector unit(int size, int index) {
        return zeros(size).with(index, Rational.ONE);
    }

    public int size() {
        return entries.size();
    }

    public Rational get(int index) {
        return entries.get(index);
    }

    public List<Rational> entries() {
        return entries;
    }

    /** A copy with one entry replaced. */
    public ExactVector with(int index, Rational value) {
        Rational[] copy = entries.toArray(Rational[]::new);
        copy[index] = value;
        return of(copy);
    }

    /** A copy with one more entry at the end. */
    public ExactVector append(Rational value) {
        return tabulate(size() + 1, i -> i < size() ? get(i) : value);
    }

    /** The entries at the given indices, in that order. */
    public ExactVector select(List<Integer> indices) {
        return tabulate(indices.size(), i -> get(indices.get(i)));
    }

    /** The vector whose entry i is this one's entry i + offset, with indices taken cyclically. */
    public ExactVector shifted(int offset) {
        return tabulate(size(), i -> get(Math.floorMod(i + offset, size())));
    }

    public ExactVector map(UnaryOperator<Rational> function) {
        return tabulate(size(), i -> function.apply(get(i)));
    }

    public ExactVector plus(ExactVector other) {
        return combine(other, Rational::plus);
    }

    public ExactVector minus(ExactVector other) {
        return combine(other, Rational::minus);
    }

    public ExactVector times(Rational factor) {
        return map(factor::times);
    }

    /** The product entry by entry. */
    public ExactVector timesEach(ExactVector other) {
        return combine(other, Rational::times);
    }

    public ExactVector over(Rational divisor) {
        return times(divisor.reciprocal());
    }

    public ExactVector negate() {
        return map(Rational::negate);
    }

    public Rational dot(ExactVector other) {
        requireSameSize(other);
        // Over common denominators the sum takes one greatest common divisor, not two for each term.
        BigInteger left = Integers.commonDenominator(entries);
        BigInteger right = Integers.commonDenominator(other.entries);
        return Rational.of(
                Integers.dot(Integers.scaled(entries, left), Integers.scaled(other.entries, right)),
                left.multiply(right));
    }

    public Rational sum() {
        Rational sum = Rational.ZERO;
        for (Rational entry : entries) {
            sum = sum.plus(entry);
        }
        return sum;
    }

    public Rational min() {
        return Collections.min(entries);
    }

    public Rational max() {
        return Collections.max(entries);
    }

    /** This vector divided by its sum. */
    public ExactVector normalised() {
        return over(sum());
    }

    /** The indices of the non-zero entries, ascending. */
    public List<Integer> support() {
        return IntStream.range(0, size()).filter(i -> !get(i).isZero()).boxed().toList();
    }

    public boolean isZero() {
        return entries.stream().allMatch(Rational::isZero);
    }

    /** Whether every entry is above zero. */
    public boolean isPositive() {
        return entries.stream().allMatch(entry -> entry.signum() > 0);
    }

    /** Whether the entries are non-negative and sum to 1. */
    public boolean isOnSimplex() {
        return sum().equals(Rational.ONE) && min().signum() >= 0;
    }

    public double[] toDoubles() {
        return entries.stream().mapToDouble(Rational::doubleValue).toArray();
    }

    private ExactVector combine(ExactVector other, BinaryOperator<Rational> operation) {
        requireSameSize(other);
        return tabulate(size(), i -> operation.apply(get(i), other.get(i)));
    }

    private void requireSameSize(ExactVector other) {
        if (other.size() != size()) {
            throw new IllegalArgumentException("a vector of size " + size() + " meets one of size " + other.size());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactVector that && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    /** {@code (1/4, 1/2, 1/4)}. */
    @Override
    public String toString() {
        return entries.stream().map(Rational::toString).collect(joining(", ", "(", ")"));
    }
}
