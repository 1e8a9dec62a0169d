package org.replicheck.proof.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.replicheck.proof.core.Formula.Atom;
import org.replicheck.proof.core.Formula.Quantified;
import org.replicheck.proof.core.Problem.Line;
import org.replicheck.proof.core.Problem.Role;

/**
 * Goes through a problem line by line. Each line must make sense given the lines above it, and unless it is a
 * hypothesis it must follow from them.
 */
final class Derivation {
    private final Problem problem;
    private final IndexSums sums;
    private final Set<Integer> declared;
    private final Z3 z3;

    private Derivation(Problem problem, int leastSize, Z3 z3) {
        this.problem = problem;
        this.z3 = z3;
        sums = new IndexSums(leastSize);
        declared = problem.species().stream().map(Index::variable).collect(Collectors.toSet());
    }

    /** @throws Unproved at the first line that cannot be derived */
    static void check(Problem problem, int leastSize, Z3 z3) {
        Derivation derivation = new Derivation(problem, leastSize, z3);
        Set<Term> defined = new HashSet<>();
        for (int number = 0; number < problem.lines().size(); number++) {
            derivation.checkLine(number, defined);
        }
    }

    private void checkLine(int number, Set<Term> defined) {
        Line line = problem.lines().get(number);
        if (!line.formula().variables().allMatch(declared::contains)
                || !line.opaque().stream().allMatch(term -> declared.containsAll(term.variables()))) {
            throw new Unproved(problem, number, "uses a species outside the sum or condition that it belongs to");
        }
        List<Formula> earlier = problem.premisesOf(number, null);
        for (Atom guard : Problem.guardsOf(line.formula(), defined)) {
            if (!follows(forAllIndices(guard), earlier)) {
                throw new Unproved(
                        problem,
                        number,
                        "has a divisor, root or logarithm that the lines above it do not show to be defined");
            }
        }
        Map<Term, Term> unknowns = new IdentityHashMap<>();
        line.opaque().forEach(term -> unknowns.put(term, Symbol.fresh("y", new EvidentSigns(List.of()).of(term))));
        // A term that no line has shown to be defined has no value for an unknown to stand for.
        boolean replaceable = line.opaque().stream()
                .allMatch(term -> Problem.guardsOf(new Atom(term, Sign.ANY), new HashSet<>(defined))
                        .isEmpty());
        List<Formula> premises = problem.premisesOf(number, line.using()).stream()
                .map(premise -> premise.mapTerms(term -> term.replacing(unknowns)))
                .toList();
        if (line.role() != Role.HYPOTHESIS
                && !(replaceable && follows(line.formula().mapTerms(term -> term.replacing(unknowns)), premises))) {
            throw new Unproved(problem, number, "could not be derived from the lines above it");
        }
    }

    /** A divisor inside a sum or a condition must not vanish at any species. */
    private Formula forAllIndices(Atom guard) {
        Formula general = guard;
        for (int variable : guard.variables()
                .filter(variable -> !declared.contains(variable))
                .sorted()
                .toList()) {
            general = new Quantified(true, variable, general);
        }
        return general;
    }

    private boolean follows(Formula goal, List<Formula> premises) {
        if (goal.conjuncts().size() != 1) {
            return goal.conjuncts().stream().allMatch(part -> follows(part, premises));
        }
        if (goal instanceof Quantified each && each.all()) {
            return follows(each.at(Index.fresh()), premises);
        }
        if (goal instanceof Atom atom && atom.sign().includes(new EvidentSigns(premises).of(atom.term()))) {
            return true;
        }
        if (denying(goal, List.of()).byAlgebra()) {
            return true;
        }
        Refutation refutation = denying(goal, premises);
        return refutation.byAlgebra() || refutation.bySolver(z3);
    }

    private Refutation denying(Formula goal, List<Formula> premises) {
        List<Formula> facts = new ArrayList<>(List.of(goal.not()));
        facts.addAll(premises);
        return new Refutation(problem.size() == Symbol.ANY_SIZE ? Instantiation.of(facts, sums) : facts);
    }
}
