package org.replicheck.solver.replicator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactVector;

/** Gathers corners into the largest convex sets, so that no continuum shows as points. */
final class Continua {
    private Continua() {}

    static List<List<ExactVector>> atRest(Game game) {
        return largest(game.restSets().stream().map(RestSet::vertices).toList());
    }

    static List<List<ExactVector>> nash(Game game) {
        List<ExactVector> corners = game.nashEquilibria();
        int[] supports =
                corners.stream().mapToInt(corner -> mask(corner.support())).toArray();
        int[] worseReplies = corners.stream()
                .mapToInt(corner -> mask(game.growthRates(corner).support()))
                .toArray();
        List<List<ExactVector>> sets = new ArrayList<>();
        corners.forEach(corner -> sets.add(List.of(corner)));
        for (RestSet set : game.restSets()) {
            // Equilibria within one face, against each of which the whole face replies best, mix to equilibria.
            int face = mask(set.support());
            sets.add(IntStream.range(0, corners.size())
                    .filter(k -> (supports[k] & ~face) == 0 && (worseReplies[k] & face) == 0)
                    .mapToObj(corners::get)
                    .toList());
        }
        return largest(sets);
    }

    private static int mask(List<Integer> species) {
        return species.stream().mapToInt(i -> 1 << i).sum();
    }

    private static List<List<ExactVector>> largest(List<List<ExactVector>> sets) {
        List<List<ExactVector>> kept = new ArrayList<>();
        Map<ExactVector, BitSet> holders = new HashMap<>();
        for (List<ExactVector> set : sets.stream()
                .filter(set -> !set.isEmpty())
                .sorted(Comparator.comparingInt(set -> -set.size()))
                .toList()) {
            BitSet common = new BitSet();
            common.set(0, kept.size());
            set.forEach(corner -> common.and(holders.computeIfAbsent(corner, unseen -> new BitSet())));
            if (common.isEmpty()) {
                set.forEach(corner ->
                        holders.computeIfAbsent(corner, unseen -> new BitSet()).set(kept.size()));
                kept.add(set);
            }
        }
        return List.copyOf(kept);
    }
}
