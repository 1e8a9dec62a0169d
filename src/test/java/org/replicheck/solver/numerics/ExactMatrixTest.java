package org.replicheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replicheck.solver.Refusals.refuses;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ExactMatrixTest {
    private static final ExactMatrix A = ExactMatrix.parse("1 2; 4 1/2");

    @Test
    void arithmeticAndConstruction() {
        assertThat(A.times(ExactMatrix.parse("0 1 2; 2 0 0"))).hasToString("4 1 2; 1 4 8");
        assertThat(A.symmetricPart()).hasToString("1 3; 3 1/2");
        assertThat(A.skewPart()).hasToString("0 -1; 1 0");
        assertThat(A.withoutDenominators()).hasToString("2 4; 8 1");
        assertThat(A.with(0, 1, Rational.ZERO).select(List.of(1, 0), List.of(1)))
                .hasToString("1/2; 0");
        assertThat(ExactVector.of(A.trace(), A.determinant(), A.form(A.column(0))))
                .hasToString("(3/2, -15/2, 33)");
        assertThat(ExactMatrix.circulant(ExactVector.of(1, 2, 3))).hasToString("1 2 3; 3 1 2; 2 3 1");
        assertThat(ExactMatrix.outer(ExactVector.of(1, 2), ExactVector.of(3, 4)))
                .hasToString("3 4; 6 8");
        assertThat(ExactMatrix.exactly(A.toDoubles()))
                .isEqualTo(A)
                .hasSameHashCodeAs(A)
                .isNotEqualTo(A.transpose())
                .doesNotHaveSameHashCodeAs(A.skewPart());
    }

    @Test
    void badShapesAreRefused() {
        ExactMatrix wide = ExactMatrix.parse("1 2");
        refuses(() -> ExactMatrix.parse("1 2; 3"), "row 2 has 1");
        refuses(() -> ExactMatrix.ofRows(List.of()), "one row");
        refuses(() -> wide.plus(A), "meets one of 2");
        refuses(() -> wide.solve(ExactVector.ones(2)), "right-hand");
        refuses(wide::trace, "not square");
        refuses(wide::determinant, "not square");
        refuses(wide::inverse, "not square");
    }

    @Property(seed = "1", tries = 300)
    void eliminationLeavesNoResidual(@ForAll @Size(12) List<@IntRange(min = -1, max = 2) Integer> entries) {
        ExactMatrix a = ExactMatrix.tabulate(3, 3, (i, j) -> Rational.of(entries.get(3 * i + j), i + 1L));
        ExactVector b = ExactVector.tabulate(3, i -> Rational.of(entries.get(9 + i)));
        assertThat(a.determinant())
                .isEqualTo(Polynomial.characteristic(a).coefficient(0).negate());
        assertThat(a.nullSpace()).hasSize(3 - a.rank()).allMatch(x -> a.times(x).isZero() && !x.isZero());
        assertThat(a.inverse().isPresent()).isEqualTo(!a.determinant().isZero());
        a.inverse().ifPresent(inverse -> assertThat(a.times(inverse)).isEqualTo(ExactMatrix.identity(3)));
        assertThat(a.solve(b).isPresent())
                .isEqualTo(a.transpose().nullSpace().stream()
                        .allMatch(y -> y.dot(b).isZero()));
        a.solve(b).ifPresent(x -> assertThat(a.times(x)).isEqualTo(b));
    }

    @Property(seed = "2", tries = 150)
    void theVerticesAreTheBasicSolutions(
            @ForAll @Size(18) List<@IntRange(min = -2, max = 2) Integer> entries, @ForAll boolean balanced) {
        ExactMatrix raw = ExactMatrix.tabulate(3, 6, (i, j) -> Rational.of(entries.get(6 * i + j)));
        ExactMatrix a =
                balanced ? raw.minus(ExactMatrix.outer(raw.times(ExactVector.ones(6)), ExactVector.unit(6, 0))) : raw;
        List<ExactVector> basic = new ArrayList<>();
        for (int bits = 1; bits < 64; bits++) {
            int subset = bits;
            List<Integer> columns = IntStream.range(0, 6)
                    .filter(j -> (subset >> j & 1) == 1)
                    .boxed()
                    .toList();
            List<ExactVector> kernel = a.select(List.of(0, 1, 2), columns).nullSpace();
            if (kernel.size() == 1 && kernel.get(0).isPositive()) {
                ExactVector x = kernel.get(0).normalised();
                basic.add(
                        ExactVector.tabulate(6, j -> columns.contains(j) ? x.get(columns.indexOf(j)) : Rational.ZERO));
            }
        }
        boolean positive =
                basic.stream().reduce(ExactVector.zeros(6), ExactVector::plus).isPositive();
        assertThat(a.positiveNullSpace()).containsExactlyInAnyOrderElementsOf(positive ? basic : List.of());
    }

    @Test
    void aLineOfSolutionsCountsOnlyIfItIsPositive() {
        assertThat(ExactMatrix.parse("2 -1 0; 0 1 -2").positiveNullSpace())
                .containsExactly(ExactVector.parse("1/4 1/2 1/4"));
        assertThat(ExactMatrix.parse("2 -1 0; 0 1 2").positiveNullSpace()).isEmpty();
        assertThat(ExactMatrix.parse("2 -1 0; 0 0 1").positiveNullSpace()).isEmpty();
    }

    /** Birkhoff's polytope is degenerate: counting the entries of two vertices does not tell whether they are adjacent. */
    @Test
    void theMatricesWithEqualRowAndColumnSumsHaveThePermutationsAsVertices() {
        ExactMatrix sums = ExactMatrix.tabulate(
                8, 16, (line, cell) -> Rational.of(line == cell / 4 || line == 4 + cell % 4 ? 1 : 0));
        ExactMatrix gaps = sums.minus(ExactMatrix.outer(ExactVector.ones(8), sums.row(0)));
        assertThat(gaps.positiveNullSpace())
                .hasSize(24)
                .doesNotHaveDuplicates()
                .allMatch(x -> x.support().size() == 4 && gaps.times(x).isZero());
    }
}
