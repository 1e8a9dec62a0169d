package org.replicheck.solver.quasispecies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.replicheck.solver.quasispecies.Frequencies.assertRelative;
import static org.replicheck.solver.quasispecies.Frequencies.tabulate;
import static org.replicheck.solver.quasispecies.QuasispeciesModel.crowKimura;
import static org.replicheck.solver.quasispecies.QuasispeciesModel.eigen;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.ComputationException;

/** Where two peaks are almost equally fit, the shares are right or the model says that it cannot tell. */
class RivalPeaksTest {
    @Test
    void mirroredPeaksShareThePopulationEqually() {
        Landscape twins = Landscape.ofClasses(tabulate(61, k -> k % 60 == 0 ? 20 : 1));
        Landscape single = Landscape.singlePeak(60, 20, 1);
        assertSplit(crowKimura(twins), crowKimura(single), 60);
        assertSplit(eigen(twins), eigen(single), 60);
        Landscape shortTwins =
                Landscape.ofClasses(tabulate(11, k -> k % 10 == 0 ? 20 : 1)).onSequences();
        assertSplit(crowKimura(shortTwins), crowKimura(Landscape.singlePeak(10, 20, 1)), 10);
        assertSplit(eigen(shortTwins), eigen(Landscape.singlePeak(10, 20, 1)), 10);
    }

    @Test
    void peaksThatRoundingCannotTellApartAreRefused() {
        Landscape classes = Landscape.ofClasses(tabulate(41, k -> k % 40 == 0 ? 20 : k == 15 ? 2 : 1));
        Landscape sequences = Landscape.ofSequences(tabulate(1024, i -> i == 0 || i == 511 ? 20 : 1));
        for (QuasispeciesModel model :
                List.of(crowKimura(classes), eigen(classes), crowKimura(sequences), eigen(sequences))) {
            assertThatThrownBy(() -> model.equilibrium(0.001))
                    .isInstanceOf(ComputationException.class)
                    .hasMessageContaining("equally fit");
            assertThat(model.meanFitness(0.001)).isBetween(19.0, 20.0);
        }
    }

    @Test
    void aTieIsRefusedWhateverTheUnitAndTheZeroOfFitness() {
        for (double unit : new double[] {1e-3, 1e3}) {
            for (double background : new double[] {-100, 1}) {
                Landscape twins =
                        Landscape.ofSequences(tabulate(256, i -> unit * (background + (i == 0 || i == 127 ? 19 : 0))));
                assertThatThrownBy(() -> crowKimura(twins).equilibrium(1e-7 * unit))
                        .hasMessageContaining("equally fit");
            }
        }
        Landscape classes = Landscape.ofClasses(tabulate(21, k -> k % 20 == 0 ? 0.02 : k == 9 ? 0.002 : 0.001));
        assertThatThrownBy(() -> eigen(classes).equilibrium(0.001)).hasMessageContaining("equally fit");
    }

    @Test
    void twoMirroredPairsOfPeaksAreRefused() {
        Landscape pairs = Landscape.ofSequences(tabulate(256, i -> i % 255 == 0 || i == 15 || i == 240 ? 0.02 : 0.001));
        assertThatThrownBy(() -> eigen(pairs).equilibrium(1e-5)).hasMessageContaining("equally fit");
    }

    /** On classes every share is a product of positive ratios, which makes that model the oracle. */
    @Property(seed = "1", tries = 300)
    void sequencesGiveEveryShareToFourDigitsOrNone(@ForAll Random random) {
        int n = 2 + random.nextInt(4);
        double gap = Math.pow(10, random.nextDouble(-13, -4));
        double rate = Math.pow(10, random.nextDouble(-7, -2));
        double[] valley = random.doubles(n, 1, 4).toArray();
        Landscape classes =
                Landscape.ofClasses(tabulate(n + 1, k -> k == 0 ? 10 : k == n ? 10 - gap : valley[Math.min(k, n - k)]));
        for (Function<Landscape, QuasispeciesModel> model : List.<Function<Landscape, QuasispeciesModel>>of(
                QuasispeciesModel::crowKimura, QuasispeciesModel::eigen)) {
            try {
                assertRelative(
                        model.apply(classes.onSequences()).equilibrium(rate).classDistribution(),
                        model.apply(classes).equilibrium(rate).distribution(),
                        1e-4);
            } catch (ComputationException refusal) {
                assertThat(gap).as(refusal.getMessage()).isLessThan(1e-5);
            }
        }
    }

    private static void assertSplit(QuasispeciesModel twins, QuasispeciesModel single, int length) {
        double half = single.equilibrium(0.01).distribution()[0] / 2;
        double[] p = twins.equilibrium(0.01).classDistribution();
        assertRelative(p[0], half, 1e-10);
        assertRelative(p[length], half, 1e-10);
    }
}
