package org.replicheck.solver.numerics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The extreme rays of {x ≥ 0 : Mx = 0}, by Motzkin's double description method: the orthant is cut by one hyperplane
 * after another. Degenerate cones, the usual kind here, cost it nothing extra.
 */
final class Cone {
    private static final int MOST_RAYS = 20_000;

    private static final class Ray {
        final BigInteger[] entries;
        final BitSet support = new BitSet();

        Ray(BigInteger[] entries) {
            this.entries = entries;
            for (int i = 0; i < entries.length; i++) {
                support.set(i, entries[i].signum() != 0);
            }
        }
    }

    private List<Ray> rays = new ArrayList<>();
    private int cuts;

    /** The non-negative orthant. */
    Cone(int size) {
        for (int i = 0; i < size; i++) {
            BigInteger[] unit = new BigInteger[size];
            Arrays.fill(unit, BigInteger.ZERO);
            unit[i] = BigInteger.ONE;
            rays.add(new Ray(unit));
        }
    }

    /** Keeps the part on which (normal, x) = 0. */
    void cut(BigInteger[] normal) {
        cuts++;
        List<BigInteger> heights =
                rays.stream().map(ray -> Integers.dot(normal, ray.entries)).toList();
        List<Ray> kept = new ArrayList<>();
        for (int i = 0; i < rays.size(); i++) {
            if (heights.get(i).signum() == 0) {
                kept.add(rays.get(i));
            }
            for (int j = 0; j < i; j++) {
                if (heights.get(i).signum() * heights.get(j).signum() < 0 && adjacent(rays.get(i), rays.get(j))) {
                    kept.add(mix(
                            rays.get(i),
                            heights.get(j).abs(),
                            rays.get(j),
                            heights.get(i).abs()));
                }
            }
            if (kept.size() > MOST_RAYS) {
                throw new ComputationException("a set of solutions has more than " + MOST_RAYS + " vertices");
            }
        }
        rays = kept;
    }

    /** The rays scaled to sum 1, or none if some coordinate vanishes on the whole cone. */
    List<ExactVector> verticesIfPositive() {
        BitSet used = new BitSet();
        rays.forEach(ray -> used.or(ray.support));
        if (rays.isEmpty() || used.cardinality() < rays.get(0).entries.length) {
            return List.of();
        }
        return rays.stream()
                .map(ray -> Integers.over(ray.entries, Stream.of(ray.entries).reduce(BigInteger.ZERO, BigInteger::add)))
                .toList();
    }

    /** Two rays span a face when no third one lies within their joint support. */
    private boolean adjacent(Ray first, Ray second) {
        BitSet outside = (BitSet) first.support.clone();
        outside.or(second.support);
        if (outside.cardinality() > cuts + 1) {
            return false;
        }
        outside.flip(0, first.entries.length);
        return rays.stream().filter(ray -> !ray.support.intersects(outside)).count() == 2;
    }

    private static Ray mix(Ray first, BigInteger firstWeight, Ray second, BigInteger secondWeight) {
        BigInteger[] sum = new BigInteger[first.entries.length];
        Arrays.setAll(sum, i -> first.entries[i].multiply(firstWeight).add(second.entries[i].multiply(secondWeight)));
        return new Ray(Integers.primitive(sum));
    }
}
