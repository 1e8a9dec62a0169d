package org.replicheck.solver.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.replicheck.solver.Refusals.refuses;
import static org.replicheck.solver.adaptation.SampleMatrices.anthill;
import static org.replicheck.solver.adaptation.SampleMatrices.cycle;
import static org.replicheck.solver.adaptation.SampleMatrices.flat;
import static org.replicheck.solver.adaptation.SampleMatrices.generic;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EquilibriumTest {
    /** Reference values from exact rational arithmetic. */
    @Test
    void matchesExactValues() {
        Equilibrium equilibrium = Equilibrium.of(generic());
        double[][] gradient = {
            {0.09485156526576645, 0.06025310349388638, 0.08355410836066275},
            {0.17872856926111363, 0.11353477352567021, 0.15744079922505047},
            {0.12385576290901734, 0.07867760621515742, 0.10910371174367534}
        };
        assertThat(equilibrium.shares())
                .containsExactly(
                        new double[] {0.3974358974358974, 0.252465483234714, 0.35009861932938857}, within(1e-15));
        assertThat(equilibrium.meanFitness()).isCloseTo(0.47534516765285995, within(1e-15));
        assertThat(flat(equilibrium.gradient())).containsExactly(flat(gradient), within(1e-15));

        Variation variation = equilibrium.along(new double[][] {{0, 1, 0}, {0, 0, 0}, {0, 0, 0}}, new double[3][3]);
        assertThat(variation.biMeanFitness(0)).isCloseTo(0.22595302841092554, within(1e-15));
        assertThat(variation.biMeanFitness(1)).isCloseTo(0.057282043163813086, within(1e-15));
    }

    @Test
    void theUnitOfFitnessDoesNotMatter() {
        for (double unit : new double[] {1e-90, 1e90}) {
            Equilibrium scaled = Equilibrium.of(SampleMatrices.times(unit, anthill()));
            assertThat(scaled.shares()[4]).isCloseTo(11.0 / 13, within(1e-15));
            assertThat(scaled.meanFitness() / unit).isCloseTo(8.0 / 65, within(1e-15));
            assertThat(flat(scaled.gradient()))
                    .containsExactly(flat(Equilibrium.of(anthill()).gradient()), within(1e-14));
        }
    }

    @Test
    void aSingularMatrixCanHaveOneEquilibrium() {
        Equilibrium equilibrium = Equilibrium.of(new double[][] {{0, 1, -1}, {-1, 0, 1}, {1, -1, 0}});
        assertThat(equilibrium.shares()[0]).isCloseTo(1.0 / 3, within(1e-15));
        assertThat(equilibrium.isInterior()).isTrue();
        assertThat(Equilibrium.of(new double[][] {{0}}).shares()).containsExactly(1);
        assertThat(Equilibrium.of(new double[][] {{1, 1}, {1, 0}}).isInterior()).isFalse();
    }

    @Property(seed = "1", tries = 50)
    void variationsMatchDifferenceQuotients(@ForAll @IntRange(min = 2, max = 6) int n, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] start = cycle(n);
        Arrays.stream(start)
                .forEach(row -> Dense.add(row, 0.2, random.doubles(n).toArray()));
        double[][] velocity = SampleMatrices.random(n, random);
        double[][] acceleration = SampleMatrices.random(n, random);
        Variation variation = Equilibrium.of(start).along(velocity, acceleration);

        assertDerivatives(
                t -> at(t, start, velocity, acceleration).shares()[1],
                IntStream.range(0, 3)
                        .mapToDouble(order -> variation.shares(order)[1])
                        .toArray());
        assertDerivatives(
                t -> at(t, start, velocity, acceleration).meanFitness(),
                IntStream.range(0, 3).mapToDouble(variation::meanFitness).toArray());
        assertDerivatives(
                t -> Math.pow(at(t, start, velocity, acceleration).meanFitness(), 2),
                IntStream.range(0, 3).mapToDouble(variation::biMeanFitness).toArray());
        assertThat(variation.shares(2)).hasSize(n);
    }

    @Test
    void thePenalisedWeightsGiveTheGradientOfThePenalisedFitness() {
        double[][] velocity = SampleMatrices.random(3, new Random(1));
        DoubleUnaryOperator penalised = t -> {
            Equilibrium moved = at(t, generic(), velocity, new double[3][3]);
            return moved.meanFitness()
                    - Arrays.stream(moved.shares()).reduce(1, (product, u) -> product * Math.pow(u, u));
        };
        Equilibrium equilibrium = Equilibrium.of(generic());
        assertThat(Dense.dot(equilibrium.penalisedWeights(), Dense.times(velocity, equilibrium.shares())))
                .isCloseTo((penalised.applyAsDouble(1e-5) - penalised.applyAsDouble(-1e-5)) / 2e-5, within(1e-9));
    }

    @Test
    void refusesBadInput() {
        refuses(() -> Equilibrium.of(new double[0][]), "no rows");
        refuses(() -> Equilibrium.of(new double[][] {{1, 2}, {3}}), "row 2 has 1 entries");
        refuses(() -> Equilibrium.of(new double[][] {{1, Double.NaN}, {3, 4}}), "entry (1, 2) is NaN");
        refuses(() -> Equilibrium.of(new double[][] {{-1e101}}), "between -1e100 and 1e100");
        refuses(() -> Equilibrium.of(new double[][] {{1, 2}, {1, 2}}), "no single equilibrium");
        Equilibrium equilibrium = Equilibrium.of(generic());
        refuses(() -> equilibrium.along(cycle(2), cycle(3)), "have 2 and 3");
        refuses(() -> equilibrium.along(cycle(3), cycle(2)), "have 3 and 2");
        refuses(() -> equilibrium.along(cycle(3), cycle(3)).shares(3), "not 3");
        refuses(() -> equilibrium.along(cycle(3), cycle(3)).biMeanFitness(-1), "not -1");
    }

    private static Equilibrium at(double t, double[][] start, double[][] velocity, double[][] acceleration) {
        double[][] matrix = Dense.copy(start);
        for (int i = 0; i < matrix.length; i++) {
            Dense.add(matrix[i], t, velocity[i]);
            Dense.add(matrix[i], t * t / 2, acceleration[i]);
        }
        return Equilibrium.of(matrix);
    }

    private static void assertDerivatives(DoubleUnaryOperator function, double[] derivatives) {
        double h = 1e-4;
        double before = function.applyAsDouble(-h);
        double now = function.applyAsDouble(0);
        double after = function.applyAsDouble(h);
        double[] quotients = {now, (after - before) / (2 * h), (after - 2 * now + before) / (h * h)};
        assertThat(derivatives).containsExactly(quotients, within(1e-6));
    }
}
