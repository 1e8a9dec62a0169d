package org.replicheck.solver.replicator;

import java.util.List;
import org.replicheck.solver.numerics.ExactVector;

/**
 * All the rest points with one support: the points of the convex hull of the vertices that have exactly this support.
 *
 * @param support the species present, ascending
 * @param vertices the vertices of the set's closure; those of a continuum lie on smaller faces
 */
public record RestSet(List<Integer> support, List<ExactVector> vertices) {
    public RestSet {
        support = List.copyOf(support);
        vertices = List.copyOf(vertices);
    }

    /** The mean of the vertices, which belongs to the set. */
    public ExactVector centre() {
        return vertices.stream().reduce(ExactVector::plus).orElseThrow().normalised();
    }
}
