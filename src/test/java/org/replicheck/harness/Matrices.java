package org.replicheck.harness;

import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;

/** An exact matrix taken as one long vector of its entries. */
public final class Matrices {
    private Matrices() {}

    /** Row after row. */
    public static ExactVector flat(ExactMatrix a) {
        return ExactVector.of(
                a.rows().stream().flatMap(row -> row.entries().stream()).toList());
    }

    /** Σ aᵢⱼbᵢⱼ. */
    public static Rational inner(ExactMatrix a, ExactMatrix b) {
        return ExactVector.tabulate(a.rowCount(), i -> a.row(i).dot(b.row(i))).sum();
    }
}
