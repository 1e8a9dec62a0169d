package org.replicheck.proof.core;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rationals;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.replicheck.proof.core.Formula.Atom;
import org.replicheck.proof.core.Symbol.Entry;

/**
 * Terms without sums, as quotients of polynomials in lowest terms; the only class that knows Rings. Every divisor has
 * been shown not to vanish, so a term has the value of its quotient. A root or a maximum is one more unknown.
 */
final class Fractions {
    private final MultivariateRing<MultivariatePolynomial<BigInteger>> ring;
    private final Rationals<MultivariatePolynomial<BigInteger>> field;
    private final List<Term> unknowns = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final Map<Term, Rational<MultivariatePolynomial<BigInteger>>> values = new IdentityHashMap<>();
    private final Map<Integer, Rational<MultivariatePolynomial<BigInteger>>> radicands = new LinkedHashMap<>();
    private final List<Formula> background = new ArrayList<>();

    /** A polynomial without a common factor in its coefficients, and with a positive leading one. */
    final class Polynomial {
        private final MultivariatePolynomial<BigInteger> value;

        private Polynomial(MultivariatePolynomial<BigInteger> value) {
            this.value = value;
        }

        /** Equal for equal polynomials. */
        Object key() {
            return value;
        }

        boolean divides(Polynomial other) {
            return !value.isZero() && ring.divideOrNull(other.value, value) != null;
        }

        /** What its coefficients and the signs of the unknowns show. */
        Sign evidentSign() {
            Sign sign = Sign.ZERO;
            for (Monomial<BigInteger> monomial : value) {
                sign = sign.plus(Sign.of(monomial.coefficient.signum()).times(signOf(monomial)));
            }
            return sign;
        }

        /** As a term in the unknowns. */
        Term term() {
            List<Term> products = new ArrayList<>();
            for (Monomial<BigInteger> monomial : value) {
                Term product = coefficientOf(monomial);
                for (int k = 0; k < unknowns.size(); k++) {
                    for (int power = 0; power < monomial.exponents[k]; power++) {
                        product = product.times(unknowns.get(k));
                    }
                }
                products.add(product);
            }
            return Term.total(products);
        }
    }

    /** A polynomial that has one of these signs. */
    record Constraint(Polynomial polynomial, Sign sign) {}

    /** Able to take these terms. */
    Fractions(List<Term> terms) {
        Set<Object> possible = new LinkedHashSet<>();
        for (Term term : Term.within(terms, false)) {
            if (term.op() == Term.Op.ENTRY) {
                possible.add(term.entry());
                possible.addAll(term.entry().column());
            } else if (term.op() == Term.Op.ROOT || term.op() == Term.Op.MAX) {
                possible.add(term);
            }
        }
        ring = Rings.MultivariateRingZ(Math.max(1, possible.size()));
        field = Rings.Frac(ring);
    }

    /** What defines the roots and maxima met so far, and bounds the entries that have a total. Reading it adds to it. */
    List<Formula> background() {
        return background;
    }

    /** Constraints that hold together just when the atom does. The first is the atom's own, the last its divisor's. */
    List<Constraint> constraints(Atom atom, boolean reducingRoots) {
        Rational<MultivariatePolynomial<BigInteger>> value =
                reducingRoots ? withoutSquaredRoots(of(atom.term())) : of(atom.term());
        Polynomial below = new Polynomial(value.denominator());
        Sign signBelow = below.evidentSign().and(Sign.NON_ZERO);
        boolean signless = atom.sign() == Sign.ZERO || atom.sign() == Sign.NON_ZERO;
        Constraint own = signless || signBelow == Sign.POSITIVE
                ? constraint(value.numerator(), atom.sign())
                : constraint(ring.multiply(value.numerator(), value.denominator()), atom.sign());
        return List.of(own, constraint(value.denominator(), Sign.NON_ZERO));
    }

    private Constraint constraint(MultivariatePolynomial<BigInteger> value, Sign sign) {
        if (value.isZero()) {
            return new Constraint(new Polynomial(value), sign);
        }
        MultivariatePolynomial<BigInteger> primitive =
                value.clone().divideOrNull(value.content().abs());
        boolean flipped = primitive.lc().signum() < 0;
        return new Constraint(
                new Polynomial(flipped ? primitive.negate() : primitive), flipped ? sign.times(Sign.NEGATIVE) : sign);
    }

    private Rational<MultivariatePolynomial<BigInteger>> of(Term term) {
        Rational<MultivariatePolynomial<BigInteger>> value = values.get(term);
        if (value == null) {
            value = switch (term.op()) {
                case CONSTANT ->
                    field.mk(
                            integer(term.value().numerator()),
                            integer(term.value().denominator()));
                case ENTRY -> entry(term.entry());
                case PLUS -> of(term.part(0)).add(of(term.part(1)));
                case TIMES -> of(term.part(0)).multiply(of(term.part(1)));
                case INVERSE -> of(term.part(0)).reciprocal();
                case ROOT -> root(term);
                case MAX -> maximum(term);
                case GUARDED -> of(term.part(0));
                case LOG, SUM ->
                    throw new UnsupportedOperationException("a logarithm may stand only under a derivative");
            };
            values.put(term, value);
        }
        return value;
    }

    /** The last entry of a column with a total is what the others leave. */
    private Rational<MultivariatePolynomial<BigInteger>> entry(Entry entry) {
        List<Entry> column = entry.column();
        if (column.isEmpty()) {
            return unknown(entry, entry.symbol().sign());
        }
        Entry last = column.get(column.size() - 1);
        if (numbers.putIfAbsent(last, -1) == null) {
            background.add(new Atom(Term.of(last), entry.symbol().sign()));
        }
        if (!entry.equals(last)) {
            return unknown(entry, entry.symbol().sign());
        }
        List<Term> others =
                column.subList(0, column.size() - 1).stream().map(Term::of).toList();
        return of(Term.of(entry.symbol().total()).minus(Term.total(others)));
    }

    private Rational<MultivariatePolynomial<BigInteger>> root(Term term) {
        Rational<MultivariatePolynomial<BigInteger>> radicand = of(term.part(0));
        List<Object> key = List.of(radicand.numerator(), radicand.denominator());
        Rational<MultivariatePolynomial<BigInteger>> root = unknown(key, Sign.NON_NEGATIVE);
        if (radicands.putIfAbsent(numbers.get(key), radicand) == null) {
            background.add(new Atom(term.times(term).minus(term.part(0)), Sign.ZERO));
        }
        return root;
    }

    private Rational<MultivariatePolynomial<BigInteger>> maximum(Term term) {
        Term overLeft = term.minus(term.part(0));
        Term overRight = term.minus(term.part(1));
        background.add(new Atom(overLeft, Sign.NON_NEGATIVE));
        background.add(new Atom(overRight, Sign.NON_NEGATIVE));
        background.add(Formula.any(List.of(new Atom(overLeft, Sign.ZERO), new Atom(overRight, Sign.ZERO))));
        return unknown(term, Sign.ANY);
    }

    private Rational<MultivariatePolynomial<BigInteger>> unknown(Object key, Sign sign) {
        if (numbers.putIfAbsent(key, unknowns.size()) == null) {
            unknowns.add(Symbol.fresh("x", sign));
        }
        return field.mkNumerator(ring.variable(numbers.get(key)));
    }

    /** Puts each radicand for the square of its root in the numerator, outer roots first. */
    private Rational<MultivariatePolynomial<BigInteger>> withoutSquaredRoots(
            Rational<MultivariatePolynomial<BigInteger>> value) {
        Rational<MultivariatePolynomial<BigInteger>> result = value;
        for (int k = unknowns.size() - 1; k >= 0; k--) {
            if (radicands.containsKey(k)) {
                Rational<MultivariatePolynomial<BigInteger>> sum = field.getZero();
                for (Monomial<BigInteger> monomial : result.numerator()) {
                    int power = monomial.exponents[k];
                    sum = sum.add(field.pow(radicands.get(k), power / 2)
                            .multiply(ring.getOne().create(monomial.set(k, power % 2))));
                }
                result = sum.divide(result.denominator());
            }
        }
        return result;
    }

    private Sign signOf(Monomial<BigInteger> monomial) {
        Sign sign = Sign.POSITIVE;
        for (int k = 0; k < unknowns.size(); k++) {
            if (monomial.exponents[k] > 0) {
                sign = sign.times(unknowns.get(k).entry().symbol().sign().pow(monomial.exponents[k]));
            }
        }
        return sign;
    }

    private static Term coefficientOf(Monomial<BigInteger> monomial) {
        return Term.of(org.replicheck.solver.numerics.Rational.of(
                new java.math.BigInteger(monomial.coefficient.toByteArray()), java.math.BigInteger.ONE));
    }

    private MultivariatePolynomial<BigInteger> integer(java.math.BigInteger value) {
        return ring.valueOfBigInteger(new BigInteger(value));
    }
}
