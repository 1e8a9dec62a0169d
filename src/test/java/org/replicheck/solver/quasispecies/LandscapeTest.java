package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.replicheck.solver.Refusals.refuses;

import org.junit.jupiter.api.Test;

class LandscapeTest {
    @Test
    void aSequenceHasTheFitnessOfItsNumberOfOnes() {
        Landscape sequences = Landscape.ofClasses(10, 3, 2, 1).onSequences();
        assertThat(sequences.fitness()).containsExactly(10, 3, 3, 2, 3, 2, 2, 1);
        assertThat(sequences.length()).isEqualTo(3);
        assertThat(sequences.onSequences()).isSameAs(sequences);
    }

    @Test
    void itKeepsItsOwnCopy() {
        double[] fitness = {2, 1};
        Landscape landscape = Landscape.ofClasses(fitness);
        fitness[0] = 5;
        landscape.fitness()[1] = 5;
        assertThat(landscape.fitness()).containsExactly(2, 1);
    }

    @Test
    void onlyASmallOneIsPrintedInFull() {
        assertThat(Landscape.singlePeak(2, 5, 1)).hasToString("[5.0, 1.0, 1.0]");
        assertThat(Landscape.singlePeak(64, 5, 1)).hasToString("65 classes");
        assertThat(Landscape.singlePeak(7, 5, 1).onSequences()).hasToString("128 sequences");
    }

    @Test
    void aBadFitnessIsNamed() {
        refuses(() -> Landscape.ofClasses(1, Double.NaN), "class 1 is NaN");
        refuses(() -> Landscape.ofSequences(1, -1e101, 1, 1), "sequence 01 is -1.0E101");
    }

    @Test
    void impossibleSizesAreRefused() {
        refuses(() -> Landscape.ofClasses(1), "at least 2 classes");
        refuses(() -> Landscape.ofSequences(1, 2, 3), "but has 3");
        refuses(() -> Landscape.ofSequences(1), "but has 1");
        refuses(() -> Landscape.singlePeak(-3, 2, 1), "from 1 to 10000000");
        refuses(() -> Landscape.singlePeak(25, 2, 1).onSequences(), "from 1 to 24");
        assertThatIllegalArgumentException()
                .as("1 << 40 is 256 in an int")
                .isThrownBy(() -> Landscape.singlePeak(40, 2, 1).onSequences())
                .withMessageContaining("from 1 to 24");
    }

    @Test
    void theLimitsThemselvesAreAllowed() {
        assertThat(Landscape.ofSequences(-1e100, 1e100).length()).isEqualTo(1);
        assertThat(Landscape.singlePeak(6, 5, 1).onSequences().toString()).startsWith("[5.0, 1.0,");
        refuses(() -> Landscape.singlePeak(10_000_001, 2, 1), "on classes");
    }

    @Test
    void itKnowsItsExtremesAndItsSymmetry() {
        Landscape rugged = Landscape.ofClasses(3, 7, -2, 5, 3);
        assertThat(new double[] {rugged.highest(), rugged.secondHighest(), rugged.lowest()})
                .containsExactly(7, 5, -2);
        assertThat(rugged.isMirrored()).isFalse();
        assertThat(Landscape.ofClasses(3, 7, -2, 7, 3).isMirrored()).isTrue();
    }
}
