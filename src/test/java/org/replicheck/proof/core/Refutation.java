package org.replicheck.proof.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.replicheck.proof.core.Formula.Atom;
import org.replicheck.proof.core.Formula.Junction;
import org.replicheck.proof.core.Fractions.Constraint;
import org.replicheck.proof.core.Fractions.Polynomial;

/** Tries to show that no real numbers meet some facts, which have neither sums nor quantifiers. */
final class Refutation {
    private final Fractions fractions;

    /** The facts in polynomials. Each atom's term is a token for its polynomial. */
    private final List<Formula> facts = new ArrayList<>();

    private final Map<Term, Polynomial> polynomials = new IdentityHashMap<>();
    private final Map<Object, Term> tokens = new HashMap<>();
    private final List<Formula> divisors = new ArrayList<>();

    /** The first of the facts denies what is to be proved. */
    Refutation(List<Formula> given) {
        fractions = new Fractions(Formula.all(given).terms());
        given.forEach(fact -> facts.add(inPolynomials(fact, true)));
        for (int k = 0; k < fractions.background().size(); k++) {
            facts.add(inPolynomials(fractions.background().get(k), false));
        }
        facts.addAll(divisors);
    }

    private Formula inPolynomials(Formula fact, boolean reducingRoots) {
        return fact.mapAtoms(atom -> {
            List<Constraint> constraints = fractions.constraints(atom, reducingRoots);
            divisors.add(atomOf(constraints.get(1)));
            return atomOf(constraints.get(0));
        });
    }

    private Formula atomOf(Constraint constraint) {
        Polynomial polynomial = constraint.polynomial();
        Sign evident = polynomial.evidentSign();
        if (constraint.sign().includes(evident) || constraint.sign().and(evident) == Sign.NONE) {
            return constraint.sign().includes(evident) ? Formula.TRUE : Formula.FALSE;
        }
        Term token = tokens.computeIfAbsent(polynomial.key(), key -> Symbol.fresh("p", Sign.ANY));
        polynomials.put(token, polynomial);
        return new Atom(token, constraint.sign());
    }

    /** Whether a fact is plainly false, given the signs that others state outright and the multiples of their zeros. */
    boolean byAlgebra() {
        Map<Term, Sign> stated = new LinkedHashMap<>();
        for (Formula fact : Formula.all(facts).conjuncts()) {
            if (fact instanceof Atom atom) {
                stated.merge(
                        atom.term(),
                        atom.sign().and(polynomials.get(atom.term()).evidentSign()),
                        Sign::and);
            }
        }
        return isFalse(Formula.all(facts), stated);
    }

    private boolean isFalse(Formula fact, Map<Term, Sign> stated) {
        if (fact instanceof Junction junction) {
            return junction.all()
                    ? junction.parts().stream().anyMatch(part -> isFalse(part, stated))
                    : junction.parts().stream().allMatch(part -> isFalse(part, stated));
        }
        Atom atom = (Atom) fact;
        Sign left = atom.sign().and(stated.getOrDefault(atom.term(), Sign.ANY));
        return left == Sign.NONE
                || !left.includes(Sign.ZERO)
                        && stated.keySet().stream()
                                .anyMatch(zero -> stated.get(zero) == Sign.ZERO
                                        && polynomials.get(zero).divides(polynomials.get(atom.term())));
    }

    /** Tries Z3's methods in turn, until one of them decides. */
    boolean bySolver(Z3 z3) {
        List<Formula> question = facts.stream()
                .map(fact -> fact.mapTerms(token -> polynomials.get(token).term()))
                .toList();
        for (Z3.Tactic tactic : Z3.Tactic.values()) {
            Z3.Answer answer = z3.ask(question, tactic);
            if (answer != Z3.Answer.UNKNOWN) {
                return answer == Z3.Answer.IMPOSSIBLE;
            }
        }
        return false;
    }
}
