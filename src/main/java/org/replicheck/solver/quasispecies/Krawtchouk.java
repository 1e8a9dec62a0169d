package org.replicheck.solver.quasispecies;

import java.util.stream.IntStream;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** The Krawtchouk matrix V, which diagonalises mutation between Hamming classes. */
public final class Krawtchouk {
    private static final int LONGEST = 500;

    private Krawtchouk() {}

    /**
     * Column k is the eigenvector, with first entry 1, of the class mutation matrix at unit rate for the eigenvalue
     * −2k. The sequence length runs from 1 to 500.
     */
    public static ExactMatrix matrix(int length) {
        if (length < 1 || length > LONGEST) {
            throw new IllegalArgumentException(
                    "the sequence length is " + length + ", but the exact matrix takes lengths from 1 to " + LONGEST);
        }
        return ExactMatrix.ofRows(IntStream.rangeClosed(0, length)
                        .mapToObj(k -> column(length, k))
                        .toList())
                .transpose();
    }

    /** Row i of the eigenvalue equation, (N − i + 1)·v[i−1] − N·v[i] + (i + 1)·v[i+1] = −2k·v[i], gives v[i+1]. */
    private static ExactVector column(int n, int k) {
        Rational[] v = new Rational[n + 1];
        v[0] = Rational.ONE;
        v[1] = Rational.of(n - 2L * k);
        for (int i = 1; i < n; i++) {
            v[i + 1] = v[i].times(n - 2L * k).minus(v[i - 1].times(n - i + 1L)).over(i + 1L);
        }
        return ExactVector.of(v);
    }
}
