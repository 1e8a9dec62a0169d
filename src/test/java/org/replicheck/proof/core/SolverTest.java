package org.replicheck.proof.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.microsoft.z3.Context;
import com.microsoft.z3.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.replicheck.proof.NeedsZ3;
import org.replicheck.proof.core.Formula.Atom;
import org.replicheck.solver.numerics.Rational;

/** Z3 reads terms as exact evaluation does, and giving up is no answer. */
@NeedsZ3
class SolverTest {
    private final Term x = Symbol.fresh("x", Sign.ANY);

    private static Term number(long numerator, long denominator) {
        return Term.of(Rational.of(numerator, denominator));
    }

    @Test
    void eachOperationAndSignMeansTheSameToZ3() {
        List<Term> terms = List.of(
                x.plus(number(9, 4)),
                x.times(x).root().minus(number(2, 1)),
                x.inverse(),
                x.max(number(-3, 1)).minus(x),
                x.max(number(-1, 1)).minus(x).guardedBy(x.inverse()));
        Formula given = new Atom(x.minus(number(-9, 4)), Sign.ZERO);
        Evaluation evaluation = new Evaluation(Z3.model(List.of(given)).orElseThrow());
        for (Sign sign : Sign.values()) {
            List<Formula> agreed = new ArrayList<>();
            for (Term term : terms) {
                Formula atom = new Atom(term, sign);
                agreed.add(evaluation.holds(atom) ? atom : atom.not());
            }
            assertThat(new Z3().ask(List.of(given, Formula.all(agreed)), Z3.Tactic.CELLS))
                    .isEqualTo(Z3.Answer.POSSIBLE);
            assertThat(new Z3().ask(List.of(given, Formula.all(agreed).not()), Z3.Tactic.CELLS))
                    .isEqualTo(Z3.Answer.IMPOSSIBLE);
        }
    }

    @Test
    void aScriptNamesItsEntriesAndWritesOnlyStandardNumbers() {
        Symbol u = Symbol.of("\\bar u", Sign.POSITIVE, 2, Rational.ONE);
        Term second = Term.of(new Symbol.Entry(u, List.of(Index.of(1))));
        Formula fact = Formula.any(List.of(new Atom(second.root().plus(number(-1, 2)), Sign.ZERO), Formula.TRUE));
        assertThat(new SmtLib(List.of(fact, Formula.FALSE)).text()).isEqualTo("""
                (declare-const baru_1!0 Real)
                (assert (> baru_1!0 0.0))
                (declare-const baru_2!1 Real)
                (assert (> baru_2!1 0.0))
                (assert (= (+ 0.0 baru_1!0 baru_2!1) 1.0))
                (declare-const root.1 Real)
                (assert (>= root.1 0.0))
                (assert (= (* root.1 root.1) baru_2!1))
                (assert (or (= (+ root.1 (- (/ 1.0 2.0))) 0.0) true))
                (assert false)
                """);
    }

    @Test
    void aScriptWritesASharedPartOnce() {
        Term power = x;
        for (int squarings = 0; squarings < 16; squarings++) {
            power = power.times(power);
        }
        assertThat(new SmtLib(List.of(new Atom(power, Sign.ZERO))).text())
                .contains("(define-fun term.1 ")
                .hasSizeLessThan(2000);
    }

    @Test
    void aQuestionBeyondItsStepsIsUnknown() {
        assertThat(new Z3().ask(pigeonsInFewerHoles(9), Z3.Tactic.QUICK_CELLS)).isEqualTo(Z3.Answer.UNKNOWN);
    }

    @Test
    void aQuestionWhoseStepsAreNotCountedEndsWithItsProcessorTime() {
        Z3.Answer answer = assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            try (Context context = new Context()) {
                Solver unlimited = context.mkSolver(context.mkTactic("qfnra-nlsat"));
                unlimited.fromString(new SmtLib(pigeonsInFewerHoles(20)).text());
                return Z3.answer(context, unlimited, 1_000_000);
            }
        });
        assertThat(answer).isEqualTo(Z3.Answer.UNKNOWN);
    }

    private static List<Formula> pigeonsInFewerHoles(int count) {
        List<Term> pigeons =
                Stream.generate(() -> Symbol.fresh("p", Sign.ANY)).limit(count).toList();
        List<Formula> facts = new ArrayList<>();
        for (Term pigeon : pigeons) {
            facts.add(Formula.any(IntStream.range(1, pigeons.size())
                    .<Formula>mapToObj(hole -> new Atom(pigeon.minus(number(hole, 1)), Sign.ZERO))
                    .toList()));
            pigeons.subList(0, pigeons.indexOf(pigeon))
                    .forEach(other -> facts.add(new Atom(pigeon.minus(other), Sign.NON_ZERO)));
        }
        return facts;
    }

    @Test
    void anIrrationalModelIsNone() {
        assertThat(Z3.model(List.of(new Atom(x.times(x).minus(number(2, 1)), Sign.ZERO))))
                .isEmpty();
    }

    @Test
    void aFactorOf0DropsOnlyWhatIsDefinedEverywhere() {
        assertThat(x.plus(Term.ONE).times(Term.ZERO)).isSameAs(Term.ZERO);
        for (Term partial : List.of(x.inverse(), x.root(), x.log())) {
            assertThat(partial.plus(x).times(Term.ZERO).op()).isEqualTo(Term.Op.GUARDED);
        }
    }
}
