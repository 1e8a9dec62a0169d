package org.replicheck.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.replicheck.proof.RandomTerms.Letters;
import org.replicheck.proof.core.Formula;
import org.replicheck.proof.core.Problem.Role;
import org.replicheck.proof.core.Unproved;
import org.replicheck.proof.core.Z3;
import org.replicheck.proof.search.Proposition;
import org.replicheck.proof.search.Proposition.Counterexample;
import org.replicheck.proof.search.Sampler;

/** The provers against each other and against exact evaluation, on seeded random statements, true and false. */
@NeedsZ3
class AgreementTest {
    /** {@code -Dterms=5000} makes a long run of it. */
    private static final int TERMS = Integer.getInteger("terms", 60);

    @Test
    void theNormalFormRingsAndEvaluationAgreeOnIdentities() {
        int proved = 0;
        for (int seed = 0; seed < TERMS; seed++) {
            long shape = new Random(seed).nextLong();
            int flaw = seed % 2 == 0 ? -1 : seed / 2 % 3;
            boolean withSpecies = seed % 3 == 0;
            Consumer<Statement> identity = let -> {
                Letters letters = Letters.of(let, withSpecies);
                let.then(new RandomTerms(letters, shape, ~shape, -1)
                        .real(2)
                        .is(new RandomTerms(letters, shape, shape + 1, flaw).real(2)));
            };
            boolean forAll = isProved(identity, List.of(2), true);
            boolean atEachSize = isProved(identity, List.of(2, 3), false);
            assertThat(atEachSize)
                    .as("Rings and evaluation, seed %d", seed)
                    .isEqualTo(survives(identity, List.of(2, 3), seed));
            assertThat(!forAll || atEachSize && survives(identity, List.of(4, 5), seed))
                    .as("for all n, seed %d", seed)
                    .isTrue();
            assertThat(forAll || flaw >= 0).as("equal spellings, seed %d", seed).isTrue();
            proved += forAll ? 1 : 0;
        }
        assertThat(proved).isBetween(TERMS / 2, TERMS * 4 / 5);
    }

    @Test
    void whatIsProvedFromSummedBoundsHasNoCounterexample() {
        int proved = 0;
        for (int seed = 0; seed < TERMS; seed++) {
            int fixed = seed;
            Consumer<Statement> bound = let -> writeBound(let, new Random(new Random(fixed).nextLong()));
            boolean forAll = isProved(bound, List.of(2), true);
            boolean atEachSize = isProved(bound, List.of(2, 3), false);
            assertThat(!forAll || atEachSize).as("for all n, seed %d", seed).isTrue();
            assertThat(!atEachSize || survives(bound, List.of(2, 3), seed) && !z3Refutes(bound))
                    .as("at each size, seed %d", seed)
                    .isTrue();
            proved += forAll ? 1 : 0;
        }
        assertThat(proved).isBetween(TERMS / 10, TERMS / 2);
    }

    @Test
    void whatIsProvedFromQuantifiedHypothesesHasNoCounterexample() {
        int proved = 0;
        int runs = TERMS / 2;
        for (int seed = 0; seed < runs; seed++) {
            long shape = new Random(seed).nextLong();
            int changed = seed % 11;
            Consumer<Statement> inference = let -> {
                RandomFacts.Letters letters = RandomFacts.Letters.of(let);
                let.given(new RandomFacts(letters, shape, -1).fact());
                let.then(new RandomFacts(letters, shape, changed).fact());
            };
            if (isProved(inference, List.of(2), true)) {
                assertThat(survives(inference, List.of(2, 3, 4), seed) && !z3Refutes(inference))
                        .as("seed %d", seed)
                        .isTrue();
                proved++;
            }
        }
        assertThat(proved).isBetween(runs / 5, runs * 4 / 5);
    }

    private static void writeBound(Statement let, Random random) {
        Vec x = let.vector("x");
        Vec weights = List.of(let.positiveVector("k"), let.nonNegativeVector("v"), let.ones(), x)
                .get(random.nextInt(4));
        Vec terms = x.timesEach(weights);
        Function<Real, Fact> given = relation(random);
        let.given(terms.each(given)).summed();
        Real sum = terms.sum();
        Real entry = terms.get(random.nextInt(2));
        Real subject = List.of(
                        sum,
                        sum.minus(entry),
                        sum.plus(entry),
                        sum.times(entry),
                        entry.minus(sum),
                        sum.over(let.size()))
                .get(random.nextInt(6));
        let.then((random.nextBoolean() ? given : relation(random)).apply(subject));
    }

    private static Function<Real, Fact> relation(Random random) {
        return List.<Function<Real, Fact>>of(
                        t -> t.above(0),
                        t -> t.atLeast(0),
                        t -> t.is(0),
                        t -> t.atMost(0),
                        t -> t.below(0),
                        t -> t.isNot(0))
                .get(random.nextInt(6));
    }

    private static boolean isProved(Consumer<Statement> check, List<Integer> sizes, boolean forAllSizes) {
        try {
            return new Proposition(check, sizes, forAllSizes).proveOrRefuse() != null;
        } catch (Unproved e) {
            return false;
        }
    }

    private static boolean survives(Consumer<Statement> check, List<Integer> sizes, int seed) {
        try {
            new Sampler(new Proposition(check, sizes, false)).withoutShrinking().run(seed, 40, values -> {});
            return true;
        } catch (Counterexample e) {
            return false;
        }
    }

    /** Z3 gets the terms as written, without Rings and without the rule for sums. */
    private static boolean z3Refutes(Consumer<Statement> check) {
        return Instance.of(check, 2).stream()
                .map(Instance::problem)
                .anyMatch(problem -> Z3.model(List.of(
                                Formula.all(problem.formulas(Role.HYPOTHESIS)),
                                Formula.all(problem.formulas(Role.CONCLUSION)).not()))
                        .isPresent());
    }
}
