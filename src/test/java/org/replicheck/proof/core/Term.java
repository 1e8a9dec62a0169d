package org.replicheck.proof.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.replicheck.proof.core.Symbol.Entry;
import org.replicheck.solver.numerics.Rational;

/**
 * A real-valued expression. Terms are compared by identity, and share their parts. Constants fold, but no rule drops a
 * divisor, a root or a logarithm: what must be true for the term to make sense can always be read off it.
 */
public final class Term {
    /** The operations. */
    public enum Op {
        CONSTANT,
        ENTRY,
        PLUS,
        TIMES,
        INVERSE,
        ROOT,
        LOG,
        MAX,
        /** The sum of the part over all values of an index variable, of which there is at least one. */
        SUM,
        /** The value of the first part, wherever the second is defined too. */
        GUARDED
    }

    public static final Term ZERO = of(Rational.ZERO);
    public static final Term ONE = of(Rational.ONE);

    /** The number of species, where that is not a constant. */
    public static final Term SIZE = Symbol.fresh("n", Sign.POSITIVE);

    static final Symbol DELTA = Symbol.of("delta", Sign.NON_NEGATIVE, Symbol.ANY_SIZE, null);

    private static final Term MINUS_ONE = of(Rational.of(-1));

    private final Op op;
    private final List<Term> parts;
    private final @Nullable Object detail;
    private final boolean partial;
    private final Set<Integer> variables;

    private Term(Op op, @Nullable Object detail, Term... parts) {
        this.op = op;
        this.detail = detail;
        this.parts = List.of(parts);
        Set<Integer> free = new HashSet<>();
        boolean restricted = op == Op.INVERSE || op == Op.ROOT || op == Op.LOG;
        for (Term part : parts) {
            free.addAll(part.variables);
            restricted |= part.partial;
        }
        if (detail instanceof Entry entry) {
            entry.at().forEach(index -> free.add(index.variable()));
        }
        free.remove(op == Op.SUM ? variable() : 0);
        variables = free.isEmpty() ? Set.of() : Set.copyOf(free);
        partial = restricted;
    }

    public static Term of(Rational value) {
        return new Term(Op.CONSTANT, value);
    }

    public static Term of(Entry entry) {
        return new Term(Op.ENTRY, entry);
    }

    /** 1 if the two are the same of any number of species, and otherwise 0. */
    public static Term delta(Index i, Index j) {
        return of(new Entry(DELTA, List.of(i, j)));
    }

    /** The body at a fresh variable, summed over any number of species. */
    public static Term sum(Function<Index, Term> body) {
        Index index = Index.fresh();
        return body.apply(index).summedOver(index.variable());
    }

    /** The sum of a list, by halves, so that a long one stays shallow. */
    public static Term total(List<Term> terms) {
        int half = terms.size() / 2;
        if (half == 0) {
            return terms.isEmpty() ? ZERO : terms.get(0);
        }
        return total(terms.subList(0, half)).plus(total(terms.subList(half, terms.size())));
    }

    Term summedOver(int variable) {
        return is(Rational.ZERO) ? ZERO : new Term(Op.SUM, variable, this);
    }

    public Term plus(Term other) {
        if (op == Op.CONSTANT && other.op == Op.CONSTANT) {
            return of(value().plus(other.value()));
        }
        return is(Rational.ZERO) ? other : other.is(Rational.ZERO) ? this : new Term(Op.PLUS, null, this, other);
    }

    public Term minus(Term other) {
        return plus(other.times(MINUS_ONE));
    }

    public Term times(Term other) {
        if (op == Op.CONSTANT && other.op == Op.CONSTANT) {
            return of(value().times(other.value()));
        }
        if (is(Rational.ZERO) || other.is(Rational.ZERO)) {
            return ZERO.guardedBy(this).guardedBy(other);
        }
        return is(Rational.ONE) ? other : other.is(Rational.ONE) ? this : new Term(Op.TIMES, null, this, other);
    }

    public Term inverse() {
        return op == Op.CONSTANT && !value().isZero() ? of(value().reciprocal()) : new Term(Op.INVERSE, null, this);
    }

    public Term root() {
        return new Term(Op.ROOT, null, this);
    }

    public Term log() {
        return new Term(Op.LOG, null, this);
    }

    public Term max(Term other) {
        boolean constant = op == Op.CONSTANT && other.op == Op.CONSTANT;
        return constant ? of(value().max(other.value())) : new Term(Op.MAX, null, this, other);
    }

    /** This value, but only where the other term is defined. */
    public Term guardedBy(Term other) {
        return other.partial ? new Term(Op.GUARDED, null, this, other) : this;
    }

    public Op op() {
        return op;
    }

    public Term part(int number) {
        return parts.get(number);
    }

    public Rational value() {
        return (Rational) Objects.requireNonNull(detail);
    }

    public Entry entry() {
        return (Entry) Objects.requireNonNull(detail);
    }

    /** The variable that a sum binds. */
    int variable() {
        return (Integer) Objects.requireNonNull(detail);
    }

    /** The index variables that no sum in the term binds. */
    Set<Integer> variables() {
        return variables;
    }

    public boolean is(Rational constant) {
        return op == Op.CONSTANT && value().equals(constant);
    }

    /** The same operation on other parts. */
    public Term over(List<Term> others) {
        if (others.equals(parts)) {
            return this;
        }
        Term first = others.get(0);
        return switch (op) {
            case PLUS -> first.plus(others.get(1));
            case TIMES -> first.times(others.get(1));
            case INVERSE -> first.inverse();
            case MAX -> first.max(others.get(1));
            case GUARDED -> first.guardedBy(others.get(1));
            default -> new Term(op, detail, first);
        };
    }

    /** With the map's values in place of its keys. The map also remembers the work done. */
    public Term replacing(Map<Term, Term> replaced) {
        Term result = replaced.get(this);
        if (result == null) {
            result = over(parts.stream().map(part -> part.replacing(replaced)).toList());
            replaced.put(this, result);
        }
        return result;
    }

    /** With a value for an index variable. No sum may bind the value's own variable. */
    Term with(int variable, Index value) {
        Map<Term, Term> replaced = new IdentityHashMap<>();
        for (Term term : within(List.of(this), true)) {
            if (!term.variables.contains(variable)) {
                replaced.put(term, term);
            } else if (term.op == Op.ENTRY) {
                replaced.put(term, of(term.entry().with(variable, value)));
            }
        }
        return replacing(replaced);
    }

    /** All subterms, each after its parts. Those that only guard a value come along if asked for. */
    public static List<Term> within(Collection<Term> terms, boolean guards) {
        Set<Term> seen = new LinkedHashSet<>();
        terms.forEach(term -> term.collect(seen, guards));
        return new ArrayList<>(seen);
    }

    private void collect(Set<Term> seen, boolean guards) {
        if (!seen.contains(this)) {
            for (Term part : op == Op.GUARDED && !guards ? parts.subList(0, 1) : parts) {
                part.collect(seen, guards);
            }
            seen.add(this);
        }
    }
}
