package org.replicheck.solver.numerics;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Eigenvalues with their multiplicities, in ascending order of real part and then of imaginary part. */
public final class Spectrum {
    private Spectrum() {}

    /** The roots of the exact characteristic polynomial: right to rounding, even for a Jordan block. */
    public static List<Complex> of(ExactMatrix matrix) {
        return Polynomial.characteristic(matrix).roots();
    }

    /** By EJML's QR iteration. An eigenvalue in a Jordan block of size k keeps only 16/k digits. */
    public static List<Complex> of(double[][] matrix) {
        for (double[] row : matrix) {
            if (row.length != matrix.length) {
                throw new IllegalArgumentException(
                        "a matrix of " + matrix.length + " rows with a row of " + row.length + " is not square");
            }
        }
        if (matrix.length == 0) {
            return List.of();
        }
        DMatrixRMaj scaled = new DMatrixRMaj(matrix);
        if (MatrixFeatures_DDRM.hasUncountable(scaled)) {
            throw new IllegalArgumentException("a matrix has an entry that is not a finite number");
        }
        double scale = Math.scalb(1.0, Math.getExponent(CommonOps_DDRM.elementMaxAbs(scaled)));
        CommonOps_DDRM.divide(scaled, scale);
        // Asked for eigenvectors as well, EJML fails on some sparse matrices.
        EigenDecomposition_F64<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.eig(matrix.length, false, false);
        if (!decomposition.decompose(scaled)) {
            throw new ComputationException("the QR iteration for the eigenvalues did not converge");
        }
        return IntStream.range(0, matrix.length)
                .mapToObj(decomposition::getEigenvalue)
                .map(value -> new Complex(value.real, value.imaginary).times(scale))
                .sorted(Complex.ASCENDING)
                .toList();
    }
}
