package org.replicheck.solver.quasispecies;

import static org.replicheck.solver.quasispecies.Frequencies.tabulate;

/** A problem with a known answer: the path on n vertices has the leading eigenvalue 2·cos(π/(n + 1)), and a sine for its vector. */
final class PathGraph {
    private PathGraph() {}

    static BandMatrix path(int vertices) {
        return new BandMatrix(vertices, 1, (i, j) -> i == j ? 0 : 1);
    }

    static double[] sine(int vertices) {
        return Vectors.toFrequencies(tabulate(vertices, i -> Math.sin((i + 1) * Math.PI / (vertices + 1))));
    }
}
