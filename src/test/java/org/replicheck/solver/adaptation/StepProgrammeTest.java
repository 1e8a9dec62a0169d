package org.replicheck.solver.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.adaptation.SampleMatrices.cycle;
import static org.replicheck.solver.adaptation.SampleMatrices.flat;
import static org.replicheck.solver.adaptation.SampleMatrices.generic;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StepProgrammeTest {
    /** Both optima were found by enumerating all vertices in exact arithmetic. */
    @Test
    void matchesVertexEnumeration() {
        Equilibrium equilibrium = Equilibrium.of(generic());
        assertThat(solve(equilibrium, List.of(), Ties.FIRST))
                .containsExactly(new double[] {1, 1, -13.0 / 22, 1, 1, 1, 1, -1, 1}, within(1e-15));
        assertThat(Dense.dot(flat(equilibrium.gradient()), solve(equilibrium, List.of(0), Ties.FIRST)))
                .isCloseTo(0.6084998085731532, within(1e-15));
    }

    @Test
    void tiedEntriesGiveWayByTheRule() {
        Equilibrium equilibrium = Equilibrium.of(cycle(3));
        assertThat(solve(equilibrium, List.of(), Ties.FIRST)).containsExactly(1, 1, -1, 0, 1, 1, 1, 1, 1);
        assertThat(solve(equilibrium, List.of(), Ties.LAST)).containsExactly(1, 1, 1, 0, 1, 1, 1, -1, 1);
        assertThat(solve(equilibrium, List.of(), Ties.SHARED)).containsExactly(1, 1, 0, 0, 1, 1, 1, 0, 1);
    }

    @Test
    void noiseBreaksNoTieButARealDifferenceDoes() {
        double[][] matrix = cycle(3);
        matrix[2][1] += 1e-12;
        assertThat(solve(Equilibrium.of(matrix), List.of(), Ties.FIRST)[2]).isEqualTo(-1);
        matrix[2][1] += 1e-6;
        assertThat(solve(Equilibrium.of(matrix), List.of(), Ties.FIRST)[2]).isGreaterThan(-1);
    }

    @Test
    void anEntryThatGainsNothingGivesWayFirst() {
        double[][] matrix = {{1, 1}, {2, 2}};
        double[] step = new StepProgramme(matrix, new double[] {0.5, 0.5}, new double[] {1, -1e-17}, List.of())
                .solve(Ties.FIRST);
        assertThat(step).containsExactly(1, 1, -1, 0);
    }

    @Property(seed = "2", tries = 150)
    void agreesWithTheLibrary(@ForAll @IntRange(min = 2, max = 7) int n, @ForAll long seed, @ForAll Ties ties) {
        Random random = new Random(seed);
        double[][] matrix = random.nextInt(4) == 0 ? cycle(n) : SampleMatrices.randomWithInteriorEquilibrium(n, random);
        double density = random.nextDouble(1.3);
        List<Integer> held = IntStream.range(0, n)
                .filter(i -> random.nextDouble() < density)
                .boxed()
                .toList();
        assertOptimal(Equilibrium.of(matrix), held, ties);
    }

    @Test
    void agreesWithTheLibraryWhereARunRestsOnTheFloor() {
        Run run = Adaptation.of(cycle(9)).run(900);
        for (int step = 400; step <= 900; step += 50) {
            double[] shares = run.shares(step);
            List<Integer> held =
                    IntStream.range(0, 9).filter(i -> shares[i] <= 0.02).boxed().toList();
            assertThat(held).isNotEmpty();
            assertOptimal(run.equilibrium(step), held, Ties.FIRST);
        }
    }

    @Test
    void aFloorThatDoesNotBindLeavesSharedTiesShared() {
        Equilibrium equilibrium = Equilibrium.of(cycle(3));
        assertThat(solve(equilibrium, List.of(0), Ties.SHARED))
                .containsExactly(solve(equilibrium, List.of(), Ties.SHARED));
    }

    @Test
    void anUphillStepThatKeepsTheNormIsTakenWhole() {
        double[][] matrix = {{1, -1}, {-1, 1}};
        assertThat(solve(Equilibrium.of(matrix), List.of(), Ties.FIRST)).containsExactly(1, 1, 1, 1);
    }

    private static void assertOptimal(Equilibrium equilibrium, List<Integer> held, Ties ties) {
        List<double[][]> rows = held.stream()
                .map(k -> LibraryProgramme.shareGradient(equilibrium, k))
                .toList();
        double[] step = solve(equilibrium, held, ties);
        assertThat(Dense.largestMagnitude(step)).isLessThanOrEqualTo(1);
        assertThat(Dense.dot(flat(equilibrium.matrix()), step)).isLessThan(1e-9);
        assertThat(rows)
                .allSatisfy(row -> assertThat(Dense.dot(flat(row), step)).isGreaterThan(-1e-9));
        assertThat(Dense.dot(flat(equilibrium.gradient()), step))
                .isCloseTo(LibraryProgramme.optimum(equilibrium.gradient(), equilibrium.matrix(), rows), within(1e-7));
    }

    private static double[] solve(Equilibrium equilibrium, List<Integer> held, Ties ties) {
        List<double[]> floors = held.stream().map(equilibrium::shareWeights).toList();
        return new StepProgramme(equilibrium.matrix(), equilibrium.shares(), equilibrium.fitnessWeights(), floors)
                .solve(ties);
    }
}
