package org.replicheck.proof.search;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;
import org.replicheck.proof.Instance;
import org.replicheck.proof.core.Evaluation;
import org.replicheck.proof.core.Problem.Role;
import org.replicheck.proof.search.Proposition.Counterexample;

/** Evaluates a proposition exactly on cases that jqwik draws from its symbols, and shrinks a counterexample. */
public final class Sampler {
    private final List<Instance> instances;
    private final List<Cases> cases;
    private int mostShrinks = 300;

    /** The instance, and the codes of its values. */
    private record Draw(int instance, List<Integer> codes) {}

    public Sampler(Proposition proposition) {
        instances = proposition.instances();
        cases = instances.stream()
                .map(instance -> new Cases(instance, instance.problem().formulas(Role.HYPOTHESIS)))
                .toList();
    }

    public Sampler withoutShrinking() {
        mostShrinks = 0;
        return this;
    }

    /** Without symbols there is nothing to draw: each instance is one case. */
    public boolean isFinite() {
        return cases.stream().allMatch(each -> each.codeCount() == 0);
    }

    /**
     * Hands over so many different cases that survive, or as many as can be found.
     *
     * @throws Counterexample the smallest that shrinking reached
     */
    public void run(long seed, int wanted, Consumer<Map<String, String>> survivor) {
        if (isFinite()) {
            for (int k = 0; k < instances.size(); k++) {
                tried(new Draw(k, List.of())).ifPresent(survivor);
            }
            return;
        }
        JqwikSession.start();
        try {
            RandomGenerator<Draw> generator = draws().generator(wanted);
            Random random = new Random(seed);
            Set<Map<String, String>> seen = new HashSet<>();
            // Hypotheses may leave few cases, or few that can be found, so the draws in vain are limited.
            for (int drawn = 0; seen.size() < wanted && drawn < 30 + instances.size() + 5 * seen.size(); drawn++) {
                Shrinkable<Draw> draw = generator.next(random);
                try {
                    tried(draw.value()).filter(seen::add).ifPresent(survivor);
                } catch (Counterexample first) {
                    throw shrunk(draw, first);
                }
            }
        } finally {
            JqwikSession.finish();
        }
    }

    private Arbitrary<Draw> draws() {
        // One code in three is small. Arbitraries.frequencyOf would do that too, at many times the cost.
        Arbitrary<Integer> code = Arbitraries.integers()
                .between(0, Cases.CODES - 1)
                .withDistribution((size, least, most, centre) -> random ->
                        BigInteger.valueOf(random.nextInt(random.nextInt(3) == 0 ? Cases.SMALL_CODES : Cases.CODES)));
        Arbitrary<Integer> instance =
                Arbitraries.integers().between(0, instances.size() - 1).withDistribution(RandomDistribution.uniform());
        int count = cases.stream().mapToInt(Cases::codeCount).max().orElseThrow();
        return Combinators.combine(instance, code.list().ofSize(count)).as(Draw::new);
    }

    private Optional<Map<String, String>> tried(Draw draw) {
        Instance instance = instances.get(draw.instance);
        return cases.get(draw.instance).from(draw.codes).map(Evaluation::new).map(evaluation -> {
            Proposition.conclude(instance, evaluation);
            return instance.describe(evaluation);
        });
    }

    private Counterexample shrunk(Shrinkable<Draw> start, Counterexample first) {
        Counterexample smallest = first;
        var candidates = start.shrink().iterator();
        for (int tries = 0; tries < mostShrinks && candidates.hasNext(); tries++) {
            Shrinkable<Draw> candidate = candidates.next();
            try {
                tried(candidate.value());
            } catch (Counterexample smaller) {
                smallest = smaller;
                candidates = candidate.shrink().iterator();
            }
        }
        return smallest;
    }
}
