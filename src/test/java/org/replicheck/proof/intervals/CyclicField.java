package org.replicheck.proof.intervals;

import static java.util.stream.Collectors.joining;
import static org.replicheck.proof.intervals.Jet.lastOfProduct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.Rational;

/**
 * The replicator field Fᵢ = vᵢ(gᵢ − Σvⱼgⱼ), where every species has the same fitness g as a function of the shares so
 * many places before it. So the field commutes with the shift S of the species, and the simplex is invariant.
 */
public final class CyclicField {
    private final int size;

    /** Species i has the fitness Σ cₖvᵢ₋ₖ over these terms, times vᵢ₋ₖ for each of the lags k below. */
    private final List<Term> terms;

    private final List<Integer> lags;

    private record Term(Rational exact, Interval coefficient, int lag) {
        Term(Rational exact, int lag) {
            this(exact, exact.equals(Rational.ONE) ? Interval.ONE : Interval.of(exact), lag);
        }
    }

    private CyclicField(int size, List<Term> terms, List<Integer> lags) {
        if (size < 2 || terms.isEmpty()) {
            throw new IllegalArgumentException("a cyclic field needs at least 2 species, and a fitness other than 0");
        }
        this.size = size;
        this.terms = terms;
        this.lags = lags;
    }

    /** The fitness Av, for a circulant A. */
    public static CyclicField linear(ExactMatrix payoffs) {
        if (!payoffs.equals(ExactMatrix.circulant(payoffs.row(0)))) {
            throw new IllegalArgumentException("the payoffs " + payoffs + " are not circulant");
        }
        List<Term> terms = new ArrayList<>();
        for (int lag = 0; lag < payoffs.rowCount(); lag++) {
            Rational coefficient = payoffs.get(lag, 0);
            if (!coefficient.isZero()) {
                terms.add(new Term(coefficient, lag));
            }
        }
        return new CyclicField(payoffs.rowCount(), List.copyOf(terms), List.of());
    }

    /** The fitness that is a product of shares: vᵢ₋₁vᵢ₋₂ for the lags 1 and 2. */
    public static CyclicField product(int size, int lag, int... otherLags) {
        return new CyclicField(
                size,
                List.of(new Term(Rational.ONE, lag)),
                IntStream.of(otherLags).boxed().toList());
    }

    public int size() {
        return size;
    }

    /** The fitness of species i. A product has only one term, so it needs no brackets. */
    public String fitnessInTex() {
        String sum = terms.stream()
                .map(term -> (term.exact().signum() < 0 ? " - " : " + ")
                        + (term.exact().abs().equals(Rational.ONE)
                                ? ""
                                : "(" + term.exact().abs() + ")")
                        + shareInTex(term.lag()))
                .collect(joining());
        return sum.replaceFirst("^ \\+ ", "").strip()
                + lags.stream().map(this::shareInTex).collect(joining());
    }

    private String shareInTex(int lag) {
        return Math.floorMod(lag, size) == 0 ? "v_i" : "v_{i-" + Math.floorMod(lag, size) + "}";
    }

    /** F over a box. */
    public Box velocity(Box states) {
        List<List<Jet>> series = taylorSeries(
                states.entries().stream().map(v -> Jet.constant(v, 0)).toList(), 1);
        return Box.tabulate(size, i -> series.get(i).get(1).value());
    }

    /**
     * For each species, the coefficients of t⁰ to t^degree in the solution from a start. Those of tᵏ on the right of
     * v̇ = F(v) need the coefficients of v up to tᵏ, and give (k + 1) times the next.
     */
    List<List<Jet>> taylorSeries(List<Jet> start, int degree) {
        if (start.size() != size) {
            throw new IllegalArgumentException(start.size() + " shares, but the field has " + size + " species");
        }
        List<List<Jet>> shares = emptySeries();
        List<List<Jet>> growthRates = emptySeries();
        List<List<List<Jet>>> partialProducts = IntStream.rangeClosed(0, lags.size())
                .mapToObj(m -> emptySeries())
                .toList();
        append(shares, start::get);
        for (int k = 0; k < degree; k++) {
            List<List<Jet>> fitness = extendFitness(partialProducts, shares, k);
            Jet mean = sum(size, i -> lastOfProduct(shares.get(i), fitness.get(i)));
            append(growthRates, i -> last(fitness.get(i)).minus(mean));
            Interval reciprocal = Interval.ONE.over(Interval.of(k + 1));
            append(shares, i -> lastOfProduct(shares.get(i), growthRates.get(i)).times(reciprocal));
        }
        return shares;
    }

    /** Adds the coefficient of tᵏ to the linear form, and to its product with one more share after another. */
    private List<List<Jet>> extendFitness(List<List<List<Jet>>> partialProducts, List<List<Jet>> shares, int k) {
        append(
                partialProducts.get(0),
                i -> terms.stream()
                        .map(term -> before(shares, i, term.lag()).get(k).times(term.coefficient()))
                        .reduce(Jet::plus)
                        .orElseThrow());
        for (int m = 0; m < lags.size(); m++) {
            List<List<Jet>> soFar = partialProducts.get(m);
            int lag = lags.get(m);
            append(partialProducts.get(m + 1), i -> lastOfProduct(soFar.get(i), before(shares, i, lag)));
        }
        return last(partialProducts);
    }

    private List<Jet> before(List<List<Jet>> shares, int species, int lag) {
        return shares.get(Math.floorMod((long) species - lag, size));
    }

    private static Jet sum(int count, IntFunction<Jet> summand) {
        return IntStream.range(0, count).mapToObj(summand).reduce(Jet::plus).orElseThrow();
    }

    private static <T> T last(List<T> items) {
        return items.get(items.size() - 1);
    }

    private List<List<Jet>> emptySeries() {
        return IntStream.range(0, size)
                .<List<Jet>>mapToObj(i -> new ArrayList<>())
                .toList();
    }

    private void append(List<List<Jet>> series, IntFunction<Jet> coefficient) {
        for (int i = 0; i < size; i++) {
            series.get(i).add(coefficient.apply(i));
        }
    }
}
