package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replicheck.solver.quasispecies.Frequencies.assertRelative;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class VectorsTest {
    @Test
    void longSumsKeepTheirDigits() {
        double[] tenths = new double[1_000_000];
        Arrays.fill(tenths, 0.1);
        assertRelative(Vectors.sum(tenths), 1e5, 1e-15);
        assertRelative(Vectors.norm(tenths), 100, 2e-15);
    }

    @Test
    void theFirstOfSeveralLargestEntriesIsChosen() {
        assertThat(Vectors.indexOfLargest(new double[] {1, 3, 3, 2})).isEqualTo(1);
    }
}
