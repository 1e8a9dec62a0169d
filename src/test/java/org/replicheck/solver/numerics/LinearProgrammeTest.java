package org.replicheck.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replicheck.solver.Refusals.refuses;
import static org.replicheck.solver.numerics.Rational.ONE;
import static org.replicheck.solver.numerics.Rational.ZERO;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.replicheck.solver.numerics.LinearProgramme.Infeasible;
import org.replicheck.solver.numerics.LinearProgramme.Optimum;
import org.replicheck.solver.numerics.LinearProgramme.Outcome;
import org.replicheck.solver.numerics.LinearProgramme.Unbounded;

class LinearProgrammeTest {
    @Test
    void bealesCyclingExampleEnds() {
        Outcome outcome = LinearProgramme.maximise(ExactVector.parse("3/4 -150 1/50 -6"))
                .atMost(ExactVector.parse("1/4 -60 -1/25 9"), ZERO)
                .atMost(ExactVector.parse("1/2 -90 -1/50 3"), ZERO)
                .atMost(ExactVector.of(0, 0, 1, 0), ONE)
                .solve();
        assertThat(outcome).isEqualTo(new Optimum(ExactVector.parse("1/25 0 1 0"), Rational.of(1, 20)));
    }

    @Test
    void theThreeOutcomesAreToldApartExactly() {
        LinearProgramme programme = LinearProgramme.maximise(ExactVector.of(1, 2));
        assertThat(programme.solve()).isEqualTo(new Unbounded());
        LinearProgramme segment = programme.equalTo(ExactVector.of(1, 1), ONE);
        assertThat(segment.atLeast(ExactVector.of(1, 0), ONE).solve())
                .isEqualTo(new Optimum(ExactVector.of(1, 0), ONE));
        assertThat(segment.atLeast(ExactVector.of(1, 0), ONE.plus(Rational.parse("1e-99")))
                        .solve())
                .isEqualTo(new Infeasible());
        refuses(() -> programme.atMost(ExactVector.of(1), ONE), "objective has 2");
    }

    @Property(seed = "1", tries = 300)
    void aProgrammeAndItsDualAgree(@ForAll @Size(20) List<@IntRange(min = -3, max = 5) Integer> entries) {
        ExactMatrix a = ExactMatrix.tabulate(4, 3, (i, j) -> Rational.of(entries.get(3 * i + j), j + 1L));
        ExactVector b = ExactVector.tabulate(4, i -> Rational.of(entries.get(12 + i)));
        ExactVector c = ExactVector.tabulate(3, j -> Rational.of(entries.get(16 + j)));
        Outcome primal = solve(c, a, b);
        Outcome dual = solve(b.negate(), a.transpose().times(ONE.negate()), c.negate());
        if (primal instanceof Optimum optimum) {
            assertThat(dual)
                    .isInstanceOfSatisfying(
                            Optimum.class,
                            other -> assertThat(other.value())
                                    .isEqualTo(optimum.value().negate()));
            assertThat(optimum.point()
                            .min()
                            .min(b.minus(a.times(optimum.point())).min()))
                    .isGreaterThanOrEqualTo(ZERO);
        } else {
            assertThat(dual).isNotInstanceOf(Optimum.class);
            assertThat(List.of(primal, dual)).contains(new Infeasible());
        }
    }

    private static Outcome solve(ExactVector objective, ExactMatrix rows, ExactVector bounds) {
        LinearProgramme programme = LinearProgramme.maximise(objective);
        for (int i = 0; i < bounds.size(); i++) {
            programme = programme.atMost(rows.row(i), bounds.get(i));
        }
        return programme.solve();
    }
}
