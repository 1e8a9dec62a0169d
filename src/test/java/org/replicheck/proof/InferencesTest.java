package org.replicheck.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.replicheck.proof.core.Proof;
import org.replicheck.proof.core.Unproved;
import org.replicheck.proof.search.Proposition;

/** Each rule of the core on a true statement, and on a false one that differs from it in a single number. */
@NeedsZ3
class InferencesTest {
    /** The check is true of the first number, and false of the second. */
    private static Arguments rule(String name, int right, int wrong, BiConsumer<Statement, Integer> check) {
        return arguments(named(name, check), right, wrong);
    }

    static Stream<Arguments> ofSpecies() {
        return Stream.of(
                rule("the least size", 2, 3, (let, c) -> let.then(let.size().atLeast(c))),
                rule(
                        "a delta is at most 1",
                        1,
                        0,
                        (let, c) -> let.then(
                                let.delta(let.species("i"), let.species("j")).atMost(c))),
                rule("a delta moves a shifted index", -1, 1, (let, c) -> {
                    Vec x = let.vector("x");
                    Species i = let.species("i");
                    Species j = let.species("j");
                    Real delta = let.delta(i, j.plus(1));
                    let.then(delta.times(x.at(j)).is(delta.times(x.at(i.plus(c)))));
                }),
                rule("a delta read backwards", -1, 1, (let, c) -> {
                    Species i = let.species("i");
                    Species j = let.species("j");
                    let.then(let.delta(i, j.plus(1)).is(let.delta(j, i.plus(c))));
                }),
                rule(
                        "a short vector keeps its total",
                        1,
                        0,
                        (let, c) -> let.then(let.pointOfSimplex("u", 3).sum().is(c))),
                rule("a sum falls apart once its index is fixed", 0, 1, (let, c) -> {
                    Mat a = let.matrix("A");
                    Vec both = a.times(let.vector("x")).timesEach(a.times(let.vector("y")));
                    Species i = let.species("i");
                    let.then(both.dot(both.unit(i)).is(both.at(i.plus(c))));
                }),
                rule("a delta of far neighbours read backwards", 3, 2, (let, c) -> {
                    Species i = let.species("i");
                    let.then(let.delta(i, i.plus(3)).is(let.delta(i.plus(c), i)));
                }));
    }

    static Stream<Arguments> ofBounds() {
        return Stream.of(
                rule("a bound holds at a neighbour", 1, 2, (let, c) -> {
                    Vec x = let.vector("x");
                    let.given(x.each(entry -> entry.above(1)));
                    let.then(x.at(let.species("i").plus(1)).above(c));
                }),
                rule("a bound on neighbours holds at a numbered one", 1, 2, (let, c) -> {
                    Vec x = let.vector("x");
                    let.given(x.shifted(1).each(entry -> entry.above(1)));
                    let.then(x.get(1).above(c));
                }),
                rule("a sum of squares keeps its sign when multiplied out", 0, 1, (let, c) -> {
                    Real bound = let.real("b");
                    let.given(bound.above(let.vector("x")
                            .minus(let.vector("y"))
                            .map(Real::squared)
                            .sum()));
                    let.then(bound.above(c));
                }),
                rule("a sum is at least a term", 0, 1, (let, c) -> {
                    Vec x = let.vector("x");
                    let.given(x.each(entry -> entry.atLeast(0))).summed();
                    let.then(x.sum().atLeast(x.get(0).plus(c)));
                }),
                rule("a sum over pairs is at least a row", 0, 1, (let, c) -> {
                    Mat a = let.matrix("A");
                    let.given(a.each(entry -> entry.atLeast(0))).summed();
                    let.then(a.sum().atLeast(a.row(let.species("i")).sum().plus(c)));
                }),
                rule("each part of a conclusion", 0, 1, (let, c) -> {
                    Real x = let.positive("x");
                    let.then(x.above(-1).and(x.above(c)).and(x.isNot(0)));
                }),
                rule("two bounds add up", 3, 4, (let, c) -> {
                    Real x = let.real("x");
                    Real y = let.real("y");
                    let.given(x.atLeast(1).and(y.above(2))).summed();
                    let.then(x.plus(y).above(c));
                }),
                rule("the greatest entry is one of them", 0, 1, (let, c) -> {
                    Vec x = let.vector("x");
                    Real greatest = let.greatest("M", x);
                    let.then(x.some(entry -> entry.is(greatest.plus(c))));
                }));
    }

    static Stream<Arguments> ofRootsAndDivisors() {
        return Stream.of(
                rule("roots of other symbols", 0, 1, (let, c) -> {
                    List<Real> x = List.of(let.positive("x"), let.positive("y"));
                    let.then(x.get(0).sqrt().is(x.get(c).sqrt()));
                }),
                rule("roots of other multiples", 2, 3, (let, c) -> {
                    Real x = let.positive("x");
                    let.then(x.plus(x).sqrt().is(x.times(c).sqrt()));
                }),
                rule("divisors with other powers", 2, 3, (let, c) -> {
                    Real x = let.positive("x");
                    let.then(x.times(x).plus(1).reciprocal().is(x.pow(c).plus(1).reciprocal()));
                }),
                rule("a divisor at one species", 0, 1, (let, c) -> {
                    Vec x = let.vector("x");
                    Species i = let.species("i");
                    let.given(x.at(i).above(0));
                    let.then(x.at(i.plus(c)).reciprocal().squared().above(0));
                }),
                rule("a forgotten quotient", 1, 2, (let, c) -> {
                    Real ratio = let.real("x").over(let.positive("y"));
                    let.given(ratio.above(1));
                    let.then(ratio.squared().above(c)).forgetting(ratio);
                }),
                rule("a root grows", 2, 3, (let, c) -> {
                    Real x = let.real("x");
                    let.given(x.above(4));
                    let.then(x.sqrt().above(c));
                }),
                rule("a root of a root", 4, 2, (let, c) -> {
                    Real x = let.positive("x");
                    let.then(x.sqrt().sqrt().pow(c).is(x));
                }),
                rule("a maximum reaches both parts", 1, 2, (let, c) -> {
                    Real x = let.real("x");
                    Real most = x.max(Real.ONE);
                    let.then(most.atLeast(x).and(most.atLeast(c)));
                }),
                rule("a maximum is one of its parts", 2, 1, (let, c) -> {
                    Real x = let.real("x");
                    let.given(x.below(2));
                    let.then(Real.ONE.max(x).below(c));
                }),
                rule("a negative divisor turns a bound round", 1, -1, (let, c) -> {
                    Real x = let.real("x");
                    let.given(x.below(-1));
                    let.then(x.reciprocal().times(c).below(0));
                }),
                rule(
                        "a root times 0 must exist",
                        1,
                        -1,
                        (let, c) -> let.then(
                                let.positive("x").times(c).sqrt().times(0).is(0))));
    }

    @ParameterizedTest
    @MethodSource({"ofSpecies", "ofBounds", "ofRootsAndDivisors"})
    void provesTheTrueOneAlone(BiConsumer<Statement, Integer> check, int right, int wrong) {
        for (boolean forAllSizes : List.of(true, false)) {
            assertThat(prove(check, right, forAllSizes))
                    .returns(forAllSizes, Proof::forAllSizes)
                    .returns(List.of(2, 3), Proof::sizes);
            assertThatThrownBy(() -> prove(check, wrong, forAllSizes)).isInstanceOf(Unproved.class);
        }
    }

    @Test
    void algebraAloneSettlesAlternativesAndPowersOfADelta() {
        BiConsumer<Statement, Integer> check = (let, power) -> {
            Real x = let.real("x");
            Real delta = let.delta(let.species("i"), let.species("j"));
            let.given(x.above(1));
            let.then(delta.pow(power).is(delta));
            let.then(x.above(2).implies(x.atLeast(1).and(x.isNot(1))));
        };
        assertThat(prove(check, 2, true).usedSolver()).isFalse();
    }

    @Test
    void aSumIsNeverTakenOfADivisorThatIsItselfASum() {
        BiConsumer<Statement, Integer> check = (let, c) -> let.then(
                let.positiveMatrix("A").rowSums().map(Real::reciprocal).sum().is(let.size()));
        assertThatThrownBy(() -> prove(check, 0, true)).hasMessageContaining("depends on its index");
    }

    @Test
    void theGreatestEntryOfEachRowIsNotOneColumn() {
        BiConsumer<Statement, Integer> check = (let, c) -> {
            Mat a = let.matrix("A");
            Vec greatest = let.tabulate((Species i) -> let.greatest("M", a.row(i)));
            let.then(let.ones().someSpecies(j -> a.column(j).is(greatest)));
        };
        assertThatThrownBy(() -> prove(check, 0, true)).hasMessageContaining("outside the sum");
    }

    private static Proof prove(BiConsumer<Statement, Integer> check, int number, boolean forAllSizes) {
        return new Proposition(let -> check.accept(let, number), List.of(2, 3), forAllSizes).proveOrRefuse();
    }
}
