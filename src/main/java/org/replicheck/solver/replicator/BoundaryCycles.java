package org.replicheck.solver.replicator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;

/**
 * Proves, where it can, that a cycle of boundary communities attracts interior orbits.
 *
 * <p><b>The links.</b> Let one species j invade the community S, and all other absent ones decline. On the face F = S ∪
 * {j}, S leads to T if weights on T pass Jansen's test at every rest point of F that lacks a species of T, if no other
 * rest point of F has all of T, and if the rest of F declines at T. By the first, T's species persist in F. The time
 * averages then tend to a rest point with all of T, which by the second is T's own. By the third, the others die out,
 * whatever the orbit does within T. So the passage from S to T takes a bounded time.
 *
 * <p><b>The attraction.</b> Let zᵢ = −ln uᵢ be the depth of an absent species, and rᵢ its growth rate at S. While S
 * persists, the logarithms of its shares are bounded. They determine the integral of the shares, because the rest point
 * is alone on its support: it is the time spent times that point, up to a bounded error. So the stay lasts zⱼ/rⱼ and each
 * depth zᵢ becomes zᵢ − rᵢzⱼ/rⱼ, again up to a bounded error. The next invader lies outside F, so it declines throughout
 * the stay, and a long stay makes the next one long. One turn is a non-negative matrix M. If Mz > z for some z > 0, large
 * depths grow geometrically and the errors cannot stop them.
 */
final class BoundaryCycles {
    private final Game game;
    private final List<Community> boundary;

    BoundaryCycles(Game game, List<Community> boundary) {
        this.game = game;
        this.boundary = boundary;
    }

    Optional<Obstacle> attracting() {
        List<Community> candidates = boundary.stream()
                .filter(community -> community.withSign(1).size() == 1
                        && community.withSign(0).equals(community.species()))
                .toList();
        Map<Community, Community> next = new LinkedHashMap<>();
        for (Community from : candidates) {
            candidates.stream().filter(to -> leads(from, to)).findFirst().ifPresent(to -> next.put(from, to));
        }
        for (Community first : next.keySet()) {
            List<Community> path = new ArrayList<>();
            Community current = first;
            while (current != null && !path.contains(current)) {
                path.add(current);
                current = next.get(current);
            }
            if (first.equals(current) && deepens(path)) {
                return Optional.of(new Obstacle.AttractingBoundaryCycle(
                        path.stream().map(Community::point).toList()));
            }
        }
        return Optional.empty();
    }

    private boolean leads(Community from, Community to) {
        List<Integer> face = invadedFace(from);
        List<Integer> survivors = to.species();
        if (!face.containsAll(survivors) || face.containsAll(to.withSign(1))) {
            return false;
        }
        long withAllSurvivors = game.faces().stream()
                .filter(set -> face.containsAll(set.support()) && set.support().containsAll(survivors))
                .count();
        List<ExactVector> rates = boundary.stream()
                .filter(other ->
                        face.containsAll(other.species()) && !other.species().containsAll(survivors))
                .map(other -> other.rates().select(survivors))
                .toList();
        return withAllSurvivors == 1
                && Weights.positiveOn(rates, survivors.size()).isPresent();
    }

    private boolean deepens(List<Community> cycle) {
        int n = game.size();
        ExactMatrix turn = ExactMatrix.identity(n);
        for (Community stay : cycle) {
            int invader = stay.withSign(1).get(0);
            ExactVector duration = turn.row(invader).over(stay.rates().get(invader));
            turn = turn.minus(ExactMatrix.outer(stay.rates(), duration));
        }
        // A turn begins and ends on the last face, whose species have no depth to speak of.
        List<Integer> deep = game.allBut(invadedFace(cycle.get(cycle.size() - 1)));
        ExactMatrix gain = turn.minus(ExactMatrix.identity(n)).select(deep, deep);
        return Weights.positiveOn(gain.rows(), deep.size()).isPresent();
    }

    private static List<Integer> invadedFace(Community community) {
        return Stream.concat(community.species().stream(), community.withSign(1).stream())
                .toList();
    }
}
