package org.replicheck.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.replicheck.proof.Calculus.rate;
import static org.replicheck.proof.Calculus.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.replicheck.proof.core.Proof;
import org.replicheck.proof.search.Proposition;
import org.replicheck.proof.search.Sampler;

/** Each way of proving, on a true statement. These are the idioms of docs/proofs.md. */
@NeedsZ3
class ExamplesTest {
    private static Vec velocity(Mat a, Vec u) {
        return u.timesEach(a.times(u).minus(a.form(u)));
    }

    @Test
    void anIdentityNeedsNoHint() {
        assertThat(forAllSizes(let -> {
                            Mat a = let.matrix("A");
                            Vec u = let.pointOfSimplex("u");
                            Vec bu = a.symmetricPart().named("B").times(u);
                            Vec cu = a.skewPart().named("C").times(u);
                            Real printed = bu.timesEach(bu)
                                    .dot(u)
                                    .plus(bu.timesEach(cu).dot(u))
                                    .minus(a.form(u).squared());
                            let.then(rate(a::form, u, velocity(a, u)).is(printed.times(2)));
                        })
                        .usedSolver())
                .isFalse();
    }

    @Test
    void anInequalityFollowsFromItsGap() {
        assertThat(forAllSizes(let -> {
                            Mat a = let.symmetric("A");
                            Vec u = let.pointOfSimplex("u");
                            Real variance = a.times(u)
                                    .minus(a.form(u))
                                    .map(Real::squared)
                                    .dot(u);
                            let.then(rate(a::form, u, velocity(a, u)).atLeast(0))
                                    .byGap(variance.times(2));
                        })
                        .usedSolver())
                .isFalse();
    }

    @Test
    void equationsAreMultipliedAndSummed() {
        forAllSizes(let -> {
            Mat a = let.matrix("A");
            Mat da = let.matrix("A'");
            Vec u = let.interiorPoint("u");
            Vec du = let.tangent("u'");
            Vec v = let.vector("v");
            Real f = let.real("f");
            Real df = let.real("f'");
            Vec rest = a.times(u).minus(f);
            Vec adjoint = a.transpose().times(v).minus(let.ones());
            Vec linearised = da.times(u).plus(a.times(du)).minus(df);
            let.given(rest.isZero());
            let.given(adjoint.isZero());
            let.given(linearised.isZero());
            let.have(rest.timesEach(v).isZero()).summed();
            let.have(adjoint.timesEach(u).isZero()).summed();
            let.have(adjoint.timesEach(du).isZero()).summed();
            let.have(linearised.timesEach(v).isZero()).summed();
            let.then(df.is(f.times(da.times(u).dot(v))));
        });
    }

    @Test
    void boundsOnEntriesAreSummed() {
        forAllSizes(let -> {
            Vec k = let.positiveVector("k");
            Vec u = let.pointOfSimplex("u");
            Real most = let.greatest("k_M", k);
            let.have(k.timesEach(u).atMost(u.times(most))).summed();
            let.then(k.dot(u).atMost(most));
            let.then(u.each(share -> share.atMost(1)));
        });
    }

    @Test
    void aSumOfSquaresVanishesOnlyWithItsTerms() {
        forAllSizes(let -> {
            Vec u = let.interiorPoint("u");
            Vec x = let.vector("x");
            Vec terms = x.map(Real::squared).timesEach(u);
            let.have(terms.each(term -> term.atLeast(0))).summed();
            let.given(x.isNotZero());
            let.then(terms.sum().above(0));
        });
    }

    @Test
    void aRestPointIsUnique() {
        forAllSizes(let -> {
            Vec k = let.positiveVector("k");
            Vec u = let.interiorPoint("u");
            Vec fitness = k.timesEach(u.shifted(-1));
            Real f = fitness.dot(u);
            Vec inverses = k.shifted(1).map(Real::reciprocal);
            let.draw(u, inverses.normalised());
            let.given(u.timesEach(fitness.minus(f)).isZero());
            let.have(u.is(inverses.times(f))).summed();
            let.then(u.is(inverses.normalised()));
        });
    }

    @Test
    void aJacobianHasKroneckersDelta() {
        forAllSizes(let -> {
            Mat jacobian = Calculus.jacobian(
                    v -> v.timesEach(v.shifted(-1).minus(v.shifted(-1).dot(v))), let.centre());
            Real n = let.size();
            let.then(jacobian.is(let.tabulate(
                    (i, j) -> let.delta(i.minus(1), j).times(n).minus(2).over(n.squared()))));
        });
    }

    @Test
    void aVertexRestsAndRatiosMove() {
        forAllSizes(let -> {
            Mat a = let.matrix("A");
            Species i = let.species("i");
            Species j = let.species("j");
            Vec u = let.interiorPoint("u");
            let.then(velocity(a, u.unit(i)).isZero());
            let.then(rate(x -> x.at(i).over(x.at(j)), u, velocity(a, u))
                    .is(u.at(i)
                            .over(u.at(j))
                            .times(a.times(u).at(i).minus(a.times(u).at(j)))));
        });
    }

    @Test
    void aChangeOfCoordinatesDividesByASum() {
        forAllSizes(let -> {
            Vec k = let.positiveVector("k");
            Vec u = let.interiorPoint("u");
            Vec fitness = k.timesEach(u.shifted(-1));
            Vec v = k.shifted(1).timesEach(u).normalised().named("v");
            Vec image =
                    rates(x -> k.shifted(1).timesEach(x).normalised(), u, u.timesEach(fitness.minus(fitness.dot(u))));
            let.then(image.is(v.timesEach(v.shifted(-1).minus(v.shifted(-1).dot(v)))
                    .times(k.shifted(1).dot(u))));
        });
    }

    @Test
    void aLogarithmGoesUnderADerivative() {
        forAllSizes(let -> {
            Vec p = let.interiorPoint("p");
            Vec u = let.interiorPoint("u");
            Mat a = let.restingAt("A", p, let.real("f"));
            let.then(rate(x -> x.minus(p.timesEach(x.map(Real::ln))).sum(), u, velocity(a, u))
                    .is(a.form(u.minus(p))));
        });
    }

    @Test
    void columnsAddUp() {
        forAllSizes(let -> {
            Mat q = let.stochastic("Q");
            Vec w = let.positiveVector("w");
            Vec p = let.pointOfSimplex("p");
            let.then(q.times(w.timesEach(p)).sum().is(w.dot(p)));
            Step bound = let.have(w.timesEach(p).atLeast(p.times(let.least("w_m", w))))
                    .summed();
            let.then(w.dot(p).above(0)).using(bound);
        });
    }

    @Test
    void aFewRealsGoToTheSolver() {
        assertThat(proved(
                                let -> {
                                    Real mu = let.real("\\mu");
                                    Real f = Mat.circulant(Vec.of(Real.ZERO, Real.ZERO, mu.negate(), Real.ONE))
                                            .form(let.pointOfSimplex("u"));
                                    let.then(mu.atLeast(0).implies(f.atMost(Real.of(1, 4))));
                                    let.then(mu.atMost(-1).implies(f.atMost(mu.over(-2))));
                                },
                                List.of(4),
                                false)
                        .usedSolver())
                .isTrue();
    }

    @Test
    void rootsAndInversesAreExact() {
        proved(
                let -> {
                    Real x = let.positive("x");
                    Mat a = let.matrix("A");
                    let.given(a.determinant().isNot(0));
                    let.then(a.times(a.inverse()).is(let.identity()));
                    let.then(x.plus(1)
                            .sqrt()
                            .minus(1)
                            .times(x.plus(1).sqrt().plus(1))
                            .is(x));
                    let.then(x.plus(1).sqrt().below(x.over(2).plus(1)));
                },
                List.of(2, 3),
                false);
    }

    private static Proof forAllSizes(Consumer<Statement> check) {
        return proved(check, List.of(2, 3, 4), true);
    }

    private static Proof proved(Consumer<Statement> check, List<Integer> sizes, boolean forAllSizes) {
        Proposition proposition = new Proposition(check, sizes, forAllSizes);
        List<Map<String, String>> cases = new ArrayList<>();
        new Sampler(proposition).run(1, 100, cases::add);
        assertThat(cases).isNotEmpty();
        return proposition.prove();
    }
}
