package org.replicheck.solver.replicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** The book's replicator systems. Rates may have any sign, so that its hypotheses can be dropped as well as met. */
public final class Models {
    private Models() {}

    /** Independent replication (1.6): species i has the constant fitness kᵢ. */
    public static Game independent(ExactVector k) {
        return Game.of(ExactMatrix.outer(k, ExactVector.ones(k.size())));
    }

    /** Autocatalytic replication (1.7): species i has the fitness kᵢuᵢ. */
    public static Game autocatalytic(ExactVector k) {
        return Game.of(ExactMatrix.diagonal(k));
    }

    /** The hypercycle (1.8): species i has the fitness kᵢuᵢ₋₁, and the first follows the last. */
    public static Game hypercycle(ExactVector k) {
        int n = k.size();
        return Game.of(ExactMatrix.tabulate(n, n, (i, j) -> (j + 1) % n == i ? k.get(i) : Rational.ZERO));
    }

    /** The hypercycle with every rate 1, (1.10). */
    public static Game hypercycle(int size) {
        return hypercycle(ExactVector.ones(size));
    }

    /**
     * The hypercycle with a rival to its last species, (1.17).
     *
     * @param received k̄ₙ, the rate at which the last species but one catalyses the rival
     * @param given k̄₁, the rate at which the rival catalyses the first species
     */
    public static Game branchedHypercycle(ExactVector k, Rational received, Rational given) {
        if (k.size() < 2) {
            throw new IllegalArgumentException("a branched hypercycle needs at least 2 rates, not " + k.size());
        }
        return Game.of(
                withParasite(hypercycle(k), k.size() - 2, received).payoffs().with(0, k.size(), given));
    }

    /**
     * The hypercycles 1–2–3 and 2–4–5, which share species 2, (1.18).
     *
     * @param k the rates k₁, …, k₅
     * @param closing k̄₂, the rate at which species 5 catalyses species 2
     */
    public static Game competingHypercycles(ExactVector k, Rational closing) {
        requireSize("k", k, 5);
        Game withFourth = withParasite(hypercycle(k.select(List.of(0, 1, 2))), 1, k.get(3));
        return Game.of(withParasite(withFourth, 3, k.get(4)).payoffs().with(1, 4, closing));
    }

    /** Systems that share no species and compete only through the mean fitness: a block-diagonal matrix. */
    public static Game disjoint(List<Game> systems) {
        int size = systems.stream().mapToInt(Game::size).sum();
        List<ExactVector> rows = new ArrayList<>();
        for (Game system : systems) {
            int offset = rows.size();
            for (ExactVector row : system.payoffs().rows()) {
                rows.add(ExactVector.tabulate(size, j -> j < row.size() ? row.get(j) : Rational.ZERO)
                        .shifted(-offset));
            }
        }
        return Game.of(ExactMatrix.ofRows(rows));
    }

    /** The system with one more species, which the host (from 0) catalyses and which catalyses nothing: Figure 1.5. */
    public static Game withParasite(Game system, int host, Rational rate) {
        if (host < 0 || host >= system.size()) {
            throw new IllegalArgumentException(
                    "the host is species " + (host + 1) + ", but the species are 1 to " + system.size());
        }
        return Game.of(disjoint(List.of(system, Game.parse("0"))).payoffs().with(system.size(), host, rate));
    }

    /**
     * The anthill (1.21): a hypercycle of workers with the rates k, and the queen as the last species. She catalyses
     * every worker at the rate α, and worker i catalyses her at the rate βᵢ.
     */
    public static Game anthill(Rational alpha, ExactVector beta, ExactVector k) {
        requireSize("β", beta, k.size());
        List<ExactVector> rows = new ArrayList<>();
        hypercycle(k).payoffs().rows().forEach(row -> rows.add(row.append(alpha)));
        rows.add(beta.append(Rational.ZERO));
        return Game.of(ExactMatrix.ofRows(rows));
    }

    /**
     * The network of six RNA molecules, (1.25).
     *
     * @param r the rates r₁, r₂, r₃
     * @param k the rates k₁, …, k₆
     * @param kBar the rates k̄₄, k̄₅, k̄₆
     */
    public static Game rnaNetwork(ExactVector r, ExactVector k, ExactVector kBar) {
        requireSize("r", r, 3);
        requireSize("k", k, 6);
        requireSize("k̄", kBar, 3);
        ExactMatrix payoffs = ExactMatrix.diagonal(ExactVector.zeros(6));
        for (int i = 0; i < 3; i++) {
            payoffs = payoffs.with(i, i, r.get(i))
                    .with(i, 3 + i, k.get(i))
                    .with(3 + i, (i + 2) % 3, k.get(3 + i))
                    .with(3 + i, 3 + (i + 1) % 3, kBar.get(i));
        }
        return Game.of(payoffs);
    }

    /** The hypercycle of order two, (1.19): species i has the fitness kᵢkᵢ₋₁uᵢ₋₁uᵢ₋₂, which no matrix gives. */
    public static Dynamics secondOrderHypercycle(ExactVector k) {
        int n = k.size();
        double[] rates = k.timesEach(k.shifted(-1)).toDoubles();
        return Dynamics.of(n, u -> {
            double[] fitness = new double[n];
            Arrays.setAll(fitness, i -> rates[i] * u[Math.floorMod(i - 1, n)] * u[Math.floorMod(i - 2, n)]);
            return fitness;
        });
    }

    private static void requireSize(String name, ExactVector rates, int size) {
        if (rates.size() != size) {
            throw new IllegalArgumentException(name + " needs " + size + " rates, not " + rates.size());
        }
    }
}
