package org.replicheck.solver.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.Refusals.refuses;
import static org.replicheck.solver.adaptation.SampleMatrices.cycle;
import static org.replicheck.solver.adaptation.SampleMatrices.flat;
import static org.replicheck.solver.adaptation.SampleMatrices.generic;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.replicator.Game;

class NewSpeciesTest {
    private static final double[][] PARTNERS = {{0, 1}, {2, 0}};

    /** Worked by hand: u = (1/3, 2/3) and f = 2/3. */
    @Test
    void extendsTwoPartners() {
        assertThat(flat(NewSpecies.extend(PARTNERS, 0.5, 2.0 / 3)))
                .containsExactly(new double[] {0, 1, 2.0 / 3, 2, 0, 2.0 / 3, 4.0 / 3, 2.0 / 3, 4.0 / 9}, within(1e-15));
        Equilibrium extended = Equilibrium.of(NewSpecies.extend(PARTNERS, 0.3, 5));
        assertThat(extended.shares()).containsExactly(new double[] {0.1, 0.2, 0.7}, within(1e-14));
        assertThat(extended.meanFitness()).isCloseTo(5, within(1e-14));
    }

    @Test
    void anEntryTakesThePlaceOfAStep() {
        Adaptation plain = Adaptation.of(generic());
        Run without = plain.run(10);
        Run with = plain.withEntries(List.of(new Entry(99, 0.1), new Entry(12, 0.2), new Entry(10, 0.8)))
                .run(12);
        double[] before = without.shares(9);
        double alpha = 0.8 / (1 + Dense.largestMagnitude(before));
        assertThat(with.shares(10))
                .containsExactly(
                        new double[] {alpha * before[0], alpha * before[1], alpha * before[2], 1 - alpha},
                        within(1e-14));
        assertThat(with.meanFitness(10)).isCloseTo(without.meanFitness(10), within(1e-14));
        assertThat(with.matrix(10)[1]).startsWith(without.matrix(9)[1]);
        assertThat(with.entries()).containsExactly(new Entry(10, 0.8), new Entry(12, 0.2));
        assertThat(Phases.of(with, 1).split()).hasValue(10);
    }

    @Test
    void aSpeciesThatAnEntryPutsBelowTheFloorIsHeldThere() {
        Run run = Adaptation.of(cycle(5))
                .withEntries(List.of(new Entry(682, 0.829), new Entry(1240, 0.557)))
                .withStepSize(1e-4)
                .withFloor(0.01)
                .run(1735);
        assertThat(run.shares(1240)[5]).isLessThan(0.005);
        assertThat(run.shares(1735)[5]).isGreaterThan(0.99 * run.shares(1240)[5]);
    }

    @Test
    void noSpeciesEntersAtANegativeMeanFitness() {
        Run run = Adaptation.of(Game.parse("-1 0; 0 -1"))
                .withEntries(List.of(new Entry(3, 0.5)))
                .run(5);
        assertThat(run.stop().orElseThrow().cause()).isEqualTo(Stop.Cause.ENTRY_IMPOSSIBLE);
        assertThat(run.steps()).isEqualTo(2);
        assertThat(run.entries()).isEmpty();
    }

    @Test
    void arrivalsHaveExponentialGapsAndUniformBetas() {
        List<Entry> entries = IntStream.range(0, 400)
                .mapToObj(seed -> Entry.poisson(0.01, seed, 1000))
                .flatMap(List::stream)
                .toList();
        // Four standard deviations each.
        assertThat(entries.size()).isCloseTo(4000, within(253));
        assertThat(entries.stream().mapToDouble(Entry::beta).average().orElseThrow())
                .isCloseTo(0.5, within(0.019));
        assertThat(IntStream.range(0, 400)
                        .filter(seed -> Entry.poisson(0.01, seed, 100).isEmpty())
                        .count())
                .isCloseTo(Math.round(400 / Math.E), within(39L));
    }

    @Test
    void arrivalsDependOnTheSeedAlone() {
        List<Entry> early = Entry.poisson(1, 7, 50);
        assertThat(Entry.poisson(1, 7, 100)).startsWith(early.toArray(Entry[]::new));
        assertThat(Entry.poisson(1, 7, early.get(3).step())).hasSize(4);
        assertThat(Entry.poisson(1, 8, 50)).isNotEqualTo(early);
        assertThat(early).extracting(Entry::step).doesNotHaveDuplicates().isSorted();
        assertThat(Entry.poisson(0, 7, 1000)).isEmpty();
    }

    @Test
    void refusesBadEntries() {
        refuses(() -> new Entry(0, 0.5), "not at step 0");
        refuses(() -> new Entry(1, 0), "beta = 0.0");
        refuses(() -> new Entry(1, 1), "beta = 1.0");
        refuses(() -> Entry.poisson(-1, 0, 1), "rate is -1.0");
        refuses(() -> Entry.poisson(1.5, 0, 1), "rate is 1.5");
        refuses(() -> Entry.poisson(1, 0, Integer.MAX_VALUE), "more than 300");
        Adaptation adaptation = Adaptation.of(PARTNERS);
        refuses(
                () -> adaptation.withEntries(List.of(new Entry(4, 0.1), new Entry(4, 0.2))),
                "two species enter at step 4");
        List<Entry> crowd = IntStream.rangeClosed(1, 299)
                .mapToObj(step -> new Entry(step, 0.5))
                .toList();
        refuses(() -> adaptation.withEntries(crowd), "not 301");
        refuses(() -> adaptation.withEntries(crowd.subList(0, 298)).run(70_000), "300 species takes from 0 to 66666");
        refuses(() -> NewSpecies.extend(PARTNERS, 0, 1), "alpha is 0.0");
        refuses(() -> NewSpecies.extend(PARTNERS, 1, 1), "alpha is 1.0");
        refuses(() -> NewSpecies.extend(PARTNERS, 0.5, 0), "positive mean fitness");
        refuses(() -> NewSpecies.extend(new double[][] {{1, 2}, {0, 0}}, 0.5, 1), "interior equilibrium");
    }
}
