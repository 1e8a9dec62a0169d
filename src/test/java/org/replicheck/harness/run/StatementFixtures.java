package org.replicheck.harness.run;

import org.replicheck.claims.Book;
import org.replicheck.claims.evidence.Results;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.AsStated;
import org.replicheck.harness.Control;
import org.replicheck.harness.ForAllSizes;
import org.replicheck.harness.ForSizes;
import org.replicheck.harness.engine.FixtureChecks;
import org.replicheck.harness.engine.Sampling;
import org.replicheck.proof.Real;
import org.replicheck.proof.Statement;
import org.replicheck.proof.Vec;

/** Statements of every reach and outcome. */
class StatementFixtures {
    private static final String ID = "1.1-sample";

    static Results verify(Book book, Console console, String... checks) {
        Results results = new Verification(
                        book, FixtureChecks.of(StatementFixtures.class, checks), Sampling.DEFAULT, console)
                .verify(book.claims());
        console.summary(results);
        return results;
    }

    @ForAllSizes
    @AsPrinted(ID)
    void forAll(Statement let) {
        Vec x = let.vector("\\xi");
        let.then(x.shifted(1).sum().is(x.sum()));
    }

    @ForSizes({2, 3, 4})
    @AsPrinted(ID)
    void upToFour(Statement let) {
        let.then(let.positiveVector("k").product().above(0));
    }

    @ForSizes({3, 5})
    @AsPrinted(ID)
    void forOddSequences(Statement let) {
        let.countFromZero();
        let.then(let.ones().negate().product().is(-1));
    }

    @AsStated
    @AsPrinted(ID)
    void needsZ3(Statement let) {
        Real x = let.real("x");
        let.then(x.squared().plus(1).above(x));
    }

    @AsStated
    @AsPrinted(ID)
    void isFalseAtOnePoint(Statement let) {
        let.then(let.real("\\mu").isNot(1000));
    }

    @AsStated
    @AsPrinted(ID)
    void isEmpty(Statement let) {
        Real x = let.positive("x");
        let.given(x.below(0));
        let.then(x.is(1));
    }

    @AsStated
    @Control(ID)
    void nearMiss(Statement let) {
        let.then(let.real("x").atLeast(0));
    }
}
