package org.replicheck.book.chapter2;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.replicheck.harness.Tolerance;
import org.replicheck.solver.numerics.ExactVector;

/** A change of variables u = Uw, in floating point because the book's matrices U hold square roots. */
final class Rotation {
    /** A few roundings of numbers below 10. */
    static final Tolerance ROUNDING = Tolerance.absolute(2e-14);

    private final RealMatrix matrix;

    Rotation(double[][] rows) {
        this.matrix = MatrixUtils.createRealMatrix(rows);
    }

    /** Uᵀu. */
    double[] toW(ExactVector u) {
        return matrix.preMultiply(u.toDoubles());
    }

    /** Uw. */
    double[] toU(double... w) {
        return matrix.operate(w);
    }

    void assertOrthogonal() {
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(matrix.getRowDimension());
        ROUNDING.assertClose(
                "‖UᵀU − E‖",
                matrix.transpose().multiply(matrix).subtract(identity).getNorm(),
                0);
    }
}
