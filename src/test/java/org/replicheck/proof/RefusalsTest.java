package org.replicheck.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.replicheck.proof.core.Problem;
import org.replicheck.proof.core.Proof;
import org.replicheck.proof.core.Unproved;
import org.replicheck.proof.search.Proposition;
import org.replicheck.proof.search.Proposition.Counterexample;
import org.replicheck.proof.search.Sampler;

/** What must never be proved: empty statements, undefined terms and near misses. The prover gets no help from sampling. */
@NeedsZ3
class RefusalsTest {
    private static final String UNDEFINED = "do not show to be defined";
    private static final String UNDERIVED = "could not be derived";

    private static Arguments refused(String name, String reason, Consumer<Statement> check) {
        return arguments(named(name, check), reason);
    }

    static Stream<Arguments> empty() {
        return Stream.of(
                refused("contradictory hypotheses", "meets the hypotheses", let -> {
                    Real x = let.positive("x");
                    let.given(x.plus(1).below(1));
                    let.then(x.is(0));
                }),
                refused("hypotheses that only one size meets", "meets the hypotheses", let -> {
                    let.given(let.size().is(2));
                    let.then(let.ones().sum().is(2));
                }),
                refused("a hint that leaves the simplex", "meets the hypotheses", let -> {
                    Vec u = let.pointOfSimplex("u");
                    let.draw(u, let.ones());
                    let.given(u.sum().above(1));
                    let.then(u.isZero());
                }),
                refused("a branch that nothing reaches", "reaches condition 2", let -> {
                    Real x = let.positive("x");
                    let.then(x.above(1).implies(x.below(1).implies(x.is(7))));
                }),
                refused("an empty option", "reaches option 2", let -> {
                    Real x = let.positive("x");
                    let.given(x.is(let.eachOf(List.of(1, -1))));
                    let.then(x.is(1));
                }),
                refused(
                        "no conclusion",
                        "concludes nothing",
                        let -> let.have(let.positive("x").above(0))),
                refused("an empty conclusion", "concludes nothing", let -> let.then(Fact.all(List.of()))));
    }

    static Stream<Arguments> undefined() {
        return Stream.of(
                refused("a divisor that cancels", UNDEFINED, let -> {
                    Real x = let.real("x");
                    let.then(x.over(x).is(1));
                }),
                refused(
                        "a divisor times 0",
                        UNDEFINED,
                        let -> let.then(let.real("x").reciprocal().times(0).is(0))),
                refused(
                        "0 times a divisor",
                        UNDEFINED,
                        let -> let.then(
                                let.real("x").reciprocal().times(Real.ZERO).is(0))),
                refused(
                        "a divisor to the power 0",
                        UNDEFINED,
                        let -> let.then(let.real("x").reciprocal().pow(0).is(1))),
                refused("a divisor in a sum", UNDEFINED, let -> {
                    Vec u = let.pointOfSimplex("u");
                    let.given(u.get(0).above(0));
                    let.then(u.overEach(u).sum().is(let.size()));
                }),
                refused("a divisor in a hypothesis", UNDEFINED, let -> {
                    Real x = let.real("x");
                    let.given(x.reciprocal().above(0));
                    let.then(x.above(0));
                }),
                refused("a divisor in a constant function", UNDEFINED, let -> {
                    Real x = let.real("x");
                    let.then(Calculus.derivative(t -> x.reciprocal(), x).is(0));
                }),
                refused("the logarithm of a negative number", UNDEFINED, let -> {
                    Real x = let.positive("x").negate();
                    let.then(Calculus.derivative(Real::ln, x).times(x).is(1));
                }),
                refused("the root of a negative number", UNDEFINED, let -> {
                    Real x = let.real("x");
                    let.then(x.sqrt().squared().is(x));
                }),
                refused(
                        "the slope of |t| at 0",
                        UNDEFINED,
                        let -> let.then(Calculus.derivative(t -> t.squared().sqrt(), Real.ZERO)
                                .is(0))),
                refused("one unknown for all the terms of a sum", "outside the sum", let -> {
                    List<Real> leaked = new ArrayList<>();
                    Vec x = let.vector("x");
                    Real total = x.map(entry -> {
                                leaked.add(entry);
                                return entry;
                            })
                            .sum();
                    let.then(total.squared().is(x.dot(x).times(let.size()))).forgetting(leaked.get(0));
                }),
                refused("a species outside its sum", "outside the sum", let -> {
                    List<Real> leaked = new ArrayList<>();
                    Vec x = let.vector("x");
                    x.map(entry -> {
                                leaked.add(entry);
                                return entry;
                            })
                            .sum();
                    let.then(leaked.get(0).is(leaked.get(0)));
                }));
    }

    static Stream<Arguments> nearMisses() {
        return Stream.of(
                refused("an identity of two species", UNDERIVED, let -> {
                    Vec x = let.vector("x");
                    let.then(x.shifted(1).is(x.shifted(-1)));
                }),
                refused("a neighbour that is the species itself at n = 2", UNDERIVED, let -> {
                    Species i = let.species("i");
                    let.then(let.delta(i, i.plus(2)).is(0));
                }),
                refused(
                        "two species that may be one",
                        UNDERIVED,
                        let -> let.then(
                                let.delta(let.species("i"), let.species("j")).is(0))),
                refused(
                        "a bound that large sizes break",
                        UNDERIVED,
                        let -> let.then(let.size().below(100))),
                refused(
                        "a bound that the least size breaks",
                        UNDERIVED,
                        let -> let.then(let.size().above(2))),
                refused(
                        "row sums for column sums",
                        UNDERIVED,
                        let -> let.then(let.stochastic("Q").rowSums().is(let.ones()))),
                refused(
                        "the trace for a column sum",
                        UNDERIVED,
                        let -> let.then(let.stochastic("Q").trace().is(1))),
                refused(
                        "squares for shares",
                        UNDERIVED,
                        let -> let.then(
                                let.pointOfSimplex("u").map(Real::squared).sum().is(1))),
                refused(
                        "a square that may vanish",
                        UNDERIVED,
                        let -> let.then(let.vector("x").map(Real::squared).sum().above(0))),
                refused("a gap that is not the gap", UNDERIVED, let -> {
                    Real x = let.real("x");
                    let.then(x.atLeast(0)).byGap(x.squared());
                }),
                refused("a gap without a sign", UNDERIVED, let -> {
                    Real x = let.real("x");
                    let.then(x.atMost(0)).byGap(x.negate());
                }),
                refused("a false lemma", UNDERIVED, let -> {
                    Real x = let.real("x");
                    let.have(x.above(0));
                    let.then(x.atLeast(0));
                }));
    }

    static Stream<Arguments> wrongInferences() {
        return Stream.of(
                refused("each for some", UNDERIVED, let -> {
                    Vec x = let.vector("x");
                    let.given(x.some(entry -> entry.above(0)));
                    let.then(x.isPositive());
                }),
                refused("one species for two", UNDERIVED, let -> {
                    Vec x = let.vector("x");
                    Vec y = let.vector("y");
                    let.given(x.some(entry -> entry.above(0)).and(y.some(entry -> entry.above(0))));
                    let.then(x.timesEach(y).some(entry -> entry.above(0)));
                }),
                refused("quantifiers exchanged", UNDERIVED, let -> {
                    Mat a = let.matrix("A");
                    let.given(let.ones().eachSpecies(i -> a.row(i).some(entry -> entry.above(0))));
                    let.then(let.ones().someSpecies(j -> a.column(j).isPositive()));
                }),
                refused("a divisor of unknown sign", UNDERIVED, let -> {
                    Real x = let.real("x");
                    let.given(x.isNot(0));
                    let.then(x.reciprocal().above(0));
                }),
                refused("the root of a square", UNDERIVED, let -> {
                    Real x = let.real("x");
                    let.then(x.squared().sqrt().is(x));
                }),
                refused("min for max", UNDERIVED, let -> {
                    Vec k = let.vector("k");
                    Real least = let.least("m", k);
                    let.then(k.each(least::atLeast));
                }),
                refused("a multiple for a divisor", UNDERIVED, let -> {
                    Real x = let.real("x");
                    let.given(x.times(let.real("y")).is(0));
                    let.then(x.is(0));
                }),
                refused("a line that is not used", UNDERIVED, let -> {
                    Real x = let.real("x");
                    let.given(x.above(1));
                    let.then(x.above(0)).using();
                }),
                refused("a forgotten term that has no value", UNDERIVED, let -> {
                    Real x = let.real("x");
                    let.then(x.is(x)).forgetting(x.reciprocal());
                }),
                refused("a forgotten term", UNDERIVED, let -> {
                    Real x = let.real("x");
                    Real next = x.plus(1);
                    let.then(next.above(x)).forgetting(next);
                }));
    }

    @ParameterizedTest
    @MethodSource({"empty", "undefined", "nearMisses", "wrongInferences"})
    void isNotProvedForAllSizes(Consumer<Statement> check, String reason) {
        assertThatThrownBy(new Proposition(check, List.of(2, 3), true)::proveOrRefuse)
                .isInstanceOf(Unproved.class)
                .hasMessageContaining(reason);
    }

    @Test
    void whatTheSearchFindsIsNotTakenOnTrust() {
        List<Problem> empty = List.of(Instance.of(
                        let -> {
                            let.given(Real.ONE.is(0));
                            let.then(Real.ONE.is(2));
                        },
                        0)
                .get(0)
                .problem());
        assertThatThrownBy(() -> Proof.of(size -> empty, List.of(0), false, (problem, branch) -> Optional.of(Map.of())))
                .hasMessageContaining("meets the hypotheses");
    }

    @Test
    void aRefusalNamesTheFirstLineThatFails() {
        Consumer<Statement> check = let -> {
            Real x = let.positive("x");
            let.then(x.atLeast(0));
            let.then(x.above(1));
        };
        assertThatThrownBy(new Proposition(check, List.of(0), false)::proveOrRefuse)
                .isInstanceOfSatisfying(
                        Unproved.class, refusal -> assertThat(refusal.line()).isOne());
    }

    @Test
    void anEmptyBranchIsRefusedAtASingleSizeToo() {
        Consumer<Statement> check = let -> {
            Real x = let.positive("x");
            let.then(x.below(0).implies(x.is(7)));
        };
        assertThatThrownBy(new Proposition(check, List.of(0), false)::prove)
                .hasMessageContaining("reaches condition 1");
    }

    @Test
    void aStatementForAllSizesCannotLearnItsSize() {
        Consumer<Statement> check = let -> let.then(Real.of(let.n()).below(5));
        assertThatThrownBy(new Proposition(check, List.of(2, 3), true)::prove).hasMessageContaining("@ForSizes");
    }

    static Stream<Consumer<Statement>> inNeedOfASize() {
        return Stream.of(
                let -> {
                    Vec x = let.vector("x", 3);
                    let.then(x.at(let.species("i")).is(x.get(0)));
                },
                let -> let.then(let.size().is(0)),
                let -> let.then(Real.of(let.n()).is(0)),
                let -> let.then(let.tabulate(i -> Real.ONE).sum().is(0)),
                let -> let.then(let.identity().trace().is(0)));
    }

    @ParameterizedTest
    @MethodSource("inNeedOfASize")
    void aStatementWithoutASizeHasNoSpecies(Consumer<Statement> check) {
        assertThatThrownBy(new Proposition(check, List.of(0), false)::prove).hasMessageContaining("has no size");
    }

    @Test
    void aFixedWitnessHasNoValueWhereItIsNotDefined() {
        assertThatThrownBy(Real.ZERO.over(0)::exact).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(Real.ZERO.over(0).is(0)::isTrue).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(Calculus.derivative(Real::ln, Real.of(-1))::exact).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aFailedProofLeadsToACounterexampleThatSamplingMisses() {
        Proposition narrow = new Proposition(
                let -> let.then(let.real("x").minus(1000).squared().above(0)), List.of(0), false);
        new Sampler(narrow).run(1, 100, values -> {});
        assertThatThrownBy(narrow::prove)
                .isInstanceOfSatisfying(
                        Counterexample.class,
                        found -> assertThat(found.values()).containsEntry("x", "1000"));
    }

    @Test
    void anIrrationalCounterexampleBreaksTheCheckWithoutFalsifyingIt() {
        Proposition irrational =
                new Proposition(let -> let.then(let.real("x").squared().isNot(2)), List.of(0), false);
        assertThatThrownBy(irrational::prove)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("RefusalsTest.java:");
    }

    @Test
    void aCounterexampleIsShrunk() {
        Proposition wrong =
                new Proposition(let -> let.then(let.nonNegativeVector("x").sum().below(1)), List.of(2, 3, 4), true);
        assertThatThrownBy(() -> new Sampler(wrong).run(1, 100, values -> {}))
                .isInstanceOfSatisfying(
                        Counterexample.class,
                        found -> assertThat(found.values().get("x")).isIn("(0, 1)", "(1, 0)"));
    }
}
