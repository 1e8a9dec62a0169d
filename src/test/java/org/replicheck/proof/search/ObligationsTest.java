package org.replicheck.proof.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Context;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.replicheck.proof.NeedsZ3;
import org.replicheck.proof.Real;
import org.replicheck.proof.Vec;

/** The exported scripts, read back as any solver would read them. */
@NeedsZ3
class ObligationsTest {
    @Test
    void eachScriptOfATrueStatementHasItsStatus() {
        Map<String, String> scripts = scripts(Real.of(1, 4));
        assertThat(scripts.keySet())
                .map(name -> name.replaceAll("radicand\\d+", "radicand"))
                .containsExactly("n2-hypotheses", "n2-line2-radicand", "n2-line2-divisors", "n2-line2", "n2-line3");
        scripts.forEach((name, script) -> {
            assertThat(script)
                    .containsOnlyOnce("(check-sat)")
                    .contains("(set-info :status " + (name.endsWith("hypotheses") ? "sat)" : "unsat)"));
            assertThat(answer(script))
                    .as(name)
                    .isEqualTo(name.endsWith("hypotheses") ? Status.SATISFIABLE : Status.UNSATISFIABLE);
        });
    }

    @Test
    void aFalseStatementGivesAScriptThatCanBeMet() {
        assertThat(answer(scripts(Real.of(1, 5)).get("n2-line3"))).isEqualTo(Status.SATISFIABLE);
    }

    @Test
    void aLineThatUsesNoOtherStillKnowsThatItsDivisorsDoNotVanish() {
        Map<String, String> scripts = Obligations.of(new Proposition(
                let -> {
                    Real x = let.real("x");
                    let.given(x.above(0));
                    let.then(x.over(x).is(1)).using();
                },
                List.of(0),
                false));
        assertThat(answer(scripts.get("line2"))).isEqualTo(Status.UNSATISFIABLE);
    }

    private static Map<String, String> scripts(Real bound) {
        return Obligations.of(new Proposition(
                let -> {
                    Vec u = let.interiorPoint("\\bar u");
                    Real x = let.real("x");
                    let.given(x.above(1));
                    let.then(x.sqrt().over(x).below(1).and(x.max(x.negate()).is(x)));
                    let.then(u.product().atMost(bound));
                },
                List.of(2),
                false));
    }

    private static Status answer(String script) {
        try (Context context = new Context()) {
            Solver solver = context.mkSolver("QF_NRA");
            solver.add(
                    context.parseSMTLIB2String(script.replaceAll("\\(set-info :status.*", ""), null, null, null, null));
            return solver.check();
        }
    }
}
