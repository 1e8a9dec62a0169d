package org.replicheck.solver.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.adaptation.Landscapes.cycle;
import static org.replicheck.solver.adaptation.Landscapes.flat;
import static org.replicheck.solver.adaptation.Landscapes.generic;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        double[][] matrix = random.nextInt(4) == 0 ? cycle(n) : Landscapes.randomWithInteriorEquilibrium(n, random);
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
    void aKnapsackThatCannotCoverTheNeedTakesEverything() {
        Knapsack knapsack = new Knapsack(3);
        knapsack.offer(0, 3, 1);
        knapsack.offer(1, 1, 1);
        knapsack.offer(2, 2, 1);
        double[] taken = new double[3];
        assertThat(knapsack.cover(5, Ties.FIRST, (item, fraction) -> taken[item] = fraction))
                .isZero();
        assertThat(taken).containsExactly(1, 1, 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "3, 0"})
    void aNeedThatWholeItemsMeetExactlyEndsWithTheLastOfThem(double need, int last) {
        double[] prices = {3, 1, 2};
        Knapsack knapsack = new Knapsack(3);
        IntStream.range(0, 3).forEach(item -> knapsack.offer(item, prices[item], 1));
        assertThat(knapsack.cover(need, Ties.FIRST, (item, fraction) -> {})).isEqualTo(last);
    }

    @Test
    void aTiedItemThatIsNotNeededIsNotTouched() {
        Knapsack knapsack = new Knapsack(2);
        knapsack.offer(0, 1, 1);
        knapsack.offer(1, 1, 1);
        List<Integer> taken = new ArrayList<>();
        knapsack.cover(1, Ties.FIRST, (item, fraction) -> taken.add(item));
        assertThat(taken).containsExactly(0);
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
        List<double[][]> rows =
                held.stream().map(k -> shareGradient(equilibrium, k)).toList();
        double[] step = solve(equilibrium, held, ties);
        assertThat(Dense.largestMagnitude(step)).isLessThanOrEqualTo(1);
        assertThat(Dense.dot(flat(equilibrium.matrix()), step)).isLessThan(1e-9);
        assertThat(rows)
                .allSatisfy(row -> assertThat(Dense.dot(flat(row), step)).isGreaterThan(-1e-9));
        assertThat(Dense.dot(flat(equilibrium.gradient()), step))
                .isCloseTo(LibraryProgramme.optimum(equilibrium.gradient(), equilibrium.matrix(), rows), within(1e-7));
    }

    /** By one forward solve an entry, where the programme uses one transposed solve. */
    private static double[][] shareGradient(Equilibrium equilibrium, int species) {
        int n = equilibrium.size();
        double[][] gradient = new double[n][n];
        for (int k = 0; k < n * n; k++) {
            double[][] unit = new double[n][n];
            unit[k / n][k % n] = 1;
            gradient[k / n][k % n] = equilibrium.along(unit, unit).shares(1)[species];
        }
        return gradient;
    }

    private static double[] solve(Equilibrium equilibrium, List<Integer> held, Ties ties) {
        List<double[]> floors = held.stream().map(equilibrium::shareWeights).toList();
        return new StepProgramme(equilibrium.matrix(), equilibrium.shares(), equilibrium.fitnessWeights(), floors)
                .solve(ties);
    }
}
