package org.replicheck.proof.core;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.replicheck.proof.core.Problem.Role;
import org.replicheck.proof.core.Symbol.Entry;
import org.replicheck.solver.numerics.Rational;

/** Evidence that a statement is true and not empty. There is no other way to make one than to prove it. */
public final class Proof {
    /** Looks for values that meet the hypotheses and a further condition. It is not trusted: what it finds is evaluated. */
    public interface Search {
        Optional<Map<Entry, Rational>> valuesFor(Problem problem, Formula condition);
    }

    private final List<Integer> sizes;
    private final boolean forAllSizes;
    private final boolean usedSolver;

    private Proof(List<Integer> sizes, boolean forAllSizes, boolean usedSolver) {
        this.sizes = List.copyOf(sizes);
        this.forAllSizes = forAllSizes;
        this.usedSolver = usedSolver;
    }

    /**
     * Proves a statement at the sizes, or at every size from the first of them on. Either way, a case must meet the
     * hypotheses at each of the sizes, and each branch at one of them.
     *
     * @param statement for a size, its problems: one for each combination of the statement's finite choices
     * @throws Unproved if it cannot
     */
    public static Proof of(
            IntFunction<List<Problem>> statement, List<Integer> sizes, boolean forAllSizes, Search search) {
        List<List<Problem>> bySize = sizes.stream().map(statement::apply).toList();
        List<Problem> all = bySize.stream().flatMap(List::stream).toList();
        for (List<Problem> problems : bySize) {
            if (problems.stream().noneMatch(problem -> isMet(problem, Formula.TRUE, search))) {
                throw new Unproved(problems.get(0), -1, "no case was found that meets the hypotheses");
            }
        }
        Set<String> branches = new HashSet<>();
        for (Problem problem : all) {
            for (String branch : problem.branches().keySet()) {
                if (branches.add(branch)
                        && all.stream()
                                .noneMatch(other -> other.branches().containsKey(branch)
                                        && isMet(other, other.branches().get(branch), search))) {
                    throw new Unproved(problem, -1, "no case was found that reaches " + branch);
                }
            }
        }
        Z3 z3 = new Z3();
        for (Problem problem : forAllSizes ? statement.apply(Symbol.ANY_SIZE) : all) {
            if (problem.formulas(Role.CONCLUSION).stream()
                    .allMatch(conclusion -> conclusion.terms().isEmpty())) {
                throw new Unproved(problem, -1, "it concludes nothing");
            }
            Derivation.check(problem, sizes.get(0), z3);
        }
        return new Proof(sizes, forAllSizes, z3.wasAsked());
    }

    private static boolean isMet(Problem problem, Formula branch, Search search) {
        Formula condition = Formula.all(List.of(Formula.all(problem.formulas(Role.HYPOTHESIS)), branch));
        return search.valuesFor(problem, branch)
                .filter(values -> new Evaluation(values).meets(condition))
                .isPresent();
    }

    /** The sizes proved, or for all sizes those at which the hypotheses were shown to be met. */
    public List<Integer> sizes() {
        return sizes;
    }

    /** Whether it holds for every size from the first of {@link #sizes} on. */
    public boolean forAllSizes() {
        return forAllSizes;
    }

    public boolean usedSolver() {
        return usedSolver;
    }
}
