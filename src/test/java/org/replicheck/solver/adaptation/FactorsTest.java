package org.replicheck.solver.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class FactorsTest {
    /** The sizes end at every place within a block of pivots. */
    @Property(seed = "1", tries = 100)
    void bothSystemsHaveEjmlsSolutions(@ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] matrix = SampleMatrices.random(n, random);
        double[] b = random.doubles(n, -1, 1).toArray();
        Factors factors = Factors.of(matrix).orElseThrow();

        assertSolves(new DMatrixRMaj(matrix), b, factors.solve(b));
        assertSolves(CommonOps_DDRM.transpose(new DMatrixRMaj(matrix), null), b, factors.solveTransposed(b));
    }

    @Test
    void theLargestEntryOfAColumnIsItsPivot() {
        Factors factors = Factors.of(new double[][] {{1e-11, 1}, {-1, 1}}).orElseThrow();
        assertThat(factors.solve(new double[] {1 + 1e-11, 0})).containsExactly(new double[] {1, 1}, within(1e-15));
    }

    @Test
    void aMatrixWithinRoundingOfASingularOneHasNoFactors() {
        assertThat(Factors.of(new double[][] {{0, 1}, {0, 1}})).isEmpty();
        assertThat(Factors.of(new double[][] {{1, 1}, {1, 1 + 1e-13}})).isEmpty();
        assertThat(Factors.of(new double[][] {{1, 1}, {1, 1 + 1e-11}})).isPresent();
    }

    private static void assertSolves(DMatrixRMaj matrix, double[] b, double[] ours) {
        DMatrixRMaj expected = new DMatrixRMaj(b.length, 1);
        assertThat(CommonOps_DDRM.solve(matrix, new DMatrixRMaj(b), expected)).isTrue();
        assertThat(ours).containsExactly(expected.data, within(1e-9 * Dense.largestMagnitude(expected.data)));
    }
}
