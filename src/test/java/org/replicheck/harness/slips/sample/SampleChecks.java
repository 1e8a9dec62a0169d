package org.replicheck.harness.slips.sample;

import static org.replicheck.harness.Conclusions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Tolerance;
import org.replicheck.solver.numerics.Rational;

/** Sound and unsound checks, for the slips to tell apart. */
class SampleChecks {
    private static final String ID = "1.1-sample";

    private static Rational printedSquare(Rational x) {
        return x.times(x);
    }

    private static double printedThird(double x) {
        return x / 3;
    }

    private static Rational printedSuccessor(Rational x) {
        return x.plus(1);
    }

    @Property
    @AsPrinted(ID)
    void hasAnOracle(@ForAll @IntRange(max = 9) int n) {
        assertThat(printedSquare(Rational.of(n))).isEqualTo(Rational.of(n).pow(2));
    }

    @Test
    @AsPrinted(ID)
    void hasALooseTolerance() {
        Tolerance.absolute(1).assertClose("a third", printedThird(1), 0.333);
    }

    @Test
    @AsPrinted(ID)
    void comparesAFormulaWithItself() {
        assertThat(printedSuccessor(Rational.ONE)).isEqualTo(printedSuccessor(Rational.ONE));
    }

    @Test
    @Corrected(ID)
    void computesAnIndexInALambda() {
        List<Integer> values = List.of(4, 4, 4);
        assertThat(List.of(1)).allMatch(i -> values.get(i + 1) == 4);
    }

    @Test
    @AsPrinted(ID)
    void isFalsifiedAnyway() {
        assertThat(Rational.ONE.minus(1)).isEqualTo(Rational.ONE);
    }
}
