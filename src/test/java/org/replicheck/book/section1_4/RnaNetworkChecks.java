package org.replicheck.book.section1_4;

import static org.replicheck.book.cases.replicator.RnaRates.CHAPTER_1;
import static org.replicheck.book.cases.replicator.RnaRates.CHAPTER_3;
import static org.replicheck.book.oracles.Doubles.logarithms;
import static org.replicheck.harness.Conclusions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.replicheck.book.cases.replicator.Criterion;
import org.replicheck.book.cases.replicator.RnaRates;
import org.replicheck.book.oracles.Fields;
import org.replicheck.book.oracles.replicator.Fates;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.AsStated;
import org.replicheck.harness.Corrected;
import org.replicheck.harness.Evidence;
import org.replicheck.proof.Calculus;
import org.replicheck.proof.Mat;
import org.replicheck.proof.Real;
import org.replicheck.proof.Statement;
import org.replicheck.proof.Vec;
import org.replicheck.solver.numerics.ExactVector;
import org.replicheck.solver.numerics.Rational;
import org.replicheck.solver.replicator.Game;
import org.replicheck.solver.replicator.Permanence;

/** Section 1.4: the network of six RNA molecules, (1.25). */
class RnaNetworkChecks {
    private static final String STRUCTURE = "1.4-rna-structure";
    private static final String SIGN_OF_R = "1.4-rna-sign-of-r";
    private static final String MEAN_FITNESS = "1.4-rna-mean-fitness";
    private static final String PERMANENT = "1.4-rna-permanent";
    private static final String FIGURE = "1.4-rna-figure";

    enum PrintedRates {
        RATES_OF_CHAPTER_1,
        RATES_OF_CHAPTER_3
    }

    enum FigureRun {
        SHORT_RUN,
        LONG_RUN,
        RATES_OF_CHAPTER_3
    }

    /** The fitnesses in (1.25). */
    static Vec printedFitness(Vec r, Vec k, Vec kBar, Vec u) {
        return Vec.of(
                r.get(0).times(u.get(0)).plus(k.get(0).times(u.get(3))),
                r.get(1).times(u.get(1)).plus(k.get(1).times(u.get(4))),
                r.get(2).times(u.get(2)).plus(k.get(2).times(u.get(5))),
                k.get(3).times(u.get(2)).plus(kBar.get(0).times(u.get(4))),
                k.get(4).times(u.get(0)).plus(kBar.get(1).times(u.get(5))),
                k.get(5).times(u.get(1)).plus(kBar.get(2).times(u.get(3))));
    }

    @AsStated(size = 6)
    @AsPrinted(STRUCTURE)
    void threeSpeciesFormAHypercycleAndThreeCatalyseThemselvesAndIt(Statement let) {
        Vec r = let.vector("r", 3);
        Vec k = let.positiveVector("k");
        Vec kBar = Vec.of(let.positive("\\bar k_4"), let.positive("\\bar k_5"), let.positive("\\bar k_6"));
        Vec u = let.pointOfSimplex("u");
        Vec v = let.pointOfSimplex("v", 3);
        Mat a = Calculus.jacobian(x -> printedFitness(r, k, kBar, x), u).named("A");
        List<Integer> cycle = List.of(5, 4, 3);
        List<Integer> selfish = List.of(0, 1, 2);
        let.then(Fields.velocity(a.select(cycle, cycle).named("H"), v)
                .is(Fields.hypercycle(kBar.select(List.of(2, 1, 0)), v)));
        let.then(a.select(selfish, selfish).is(Mat.diagonal(r)));
        // Catalysis runs 1 → 5 → 2 → 6 → 3 → 4 → 1.
        List<Integer> loop = List.of(0, 4, 1, 5, 2, 3);
        let.then(Vec.tabulate(6, i -> a.get(loop.get((i + 1) % 6), loop.get(i))).isPositive());
    }

    @Test
    @AsPrinted(SIGN_OF_R)
    void theIllustratedRatesAreAllPositive(Evidence evidence) {
        evidence.show("rates of Figure 1.8", CHAPTER_1);
        assertThat(List.of(CHAPTER_1.r(), CHAPTER_1.k(), CHAPTER_1.kBar())).allMatch(ExactVector::isPositive);
    }

    @Test
    @Corrected(SIGN_OF_R)
    void bothPrintedInstancesHavePositiveKAndRestInsideTheSimplex(Evidence evidence) {
        Evidence.Rows table = evidence.table("The instances of Chapters 1 and 3", "rates", "interior rest point");
        for (RnaRates network : List.of(CHAPTER_1, CHAPTER_3)) {
            table.row(network, network.game().interiorRestPoint());
            assertThat(List.of(network.k(), network.kBar())).allMatch(ExactVector::isPositive);
            assertThat(network.r().max()).isLessThan(Rational.ZERO);
            assertThat(network.game().interiorRestPoint()).isPresent();
        }
    }

    /** rate · uᵢuⱼ, with the species counted from 1. */
    private static Real term(Real rate, Vec u, int i, int j) {
        return rate.times(u.get(i - 1)).times(u.get(j - 1));
    }

    private static Real printedMeanFitness(Vec r, Vec k, Vec kBar, Vec u) {
        return term(r.get(0), u, 1, 1)
                .plus(term(r.get(1), u, 2, 2))
                .plus(term(r.get(2), u, 3, 3))
                .plus(term(k.get(0), u, 1, 4))
                .plus(term(k.get(1), u, 2, 5))
                .plus(term(k.get(2), u, 3, 6))
                .plus(term(kBar.get(0), u, 4, 5))
                .plus(term(kBar.get(1), u, 5, 6))
                .plus(term(kBar.get(2), u, 6, 4));
    }

    @Test
    @AsPrinted(MEAN_FITNESS)
    void meanFitnessAtTheCentreIsThePrintedSum(Evidence evidence) {
        ExactVector u = ExactVector.centre(6);
        Rational printed = printedMeanFitness(
                        Vec.of(CHAPTER_1.r()), Vec.of(CHAPTER_1.k()), Vec.of(CHAPTER_1.kBar()), Vec.of(u))
                .exact();
        evidence.show("rates", CHAPTER_1)
                .show("u", u)
                .compare("f", printed, CHAPTER_1.game().meanFitness(u));
        assertThat(CHAPTER_1.game().meanFitness(u)).isEqualTo(printed);
    }

    @AsStated(size = 6)
    @Corrected(MEAN_FITNESS)
    void threeMoreTermsCompleteIt(Statement let) {
        Vec r = let.vector("r", 3);
        Vec k = let.positiveVector("k");
        Vec kBar = Vec.of(let.positive("\\bar k_4"), let.positive("\\bar k_5"), let.positive("\\bar k_6"));
        Vec u = let.pointOfSimplex("u");
        Real missing = term(k.get(3), u, 3, 4).plus(term(k.get(4), u, 1, 5)).plus(term(k.get(5), u, 2, 6));
        let.then(printedFitness(r, k, kBar, u)
                .named("g")
                .dot(u)
                .is(printedMeanFitness(r, k, kBar, u).named("f").plus(missing)));
    }

    @Test
    @AsPrinted(PERMANENT)
    void theNetworkIsPermanent(PrintedRates rates, Evidence evidence) {
        RnaRates network = rates == PrintedRates.RATES_OF_CHAPTER_1 ? CHAPTER_1 : CHAPTER_3;
        Permanence answer = network.game().permanence();
        evidence.show("rates", network)
                .given("the test of permanence reaches a decision", !(answer instanceof Permanence.Undecided))
                .show("grounds", answer.reason())
                .show("best margin in Theorem 1.3.2", Criterion.bestMargin(network.game()));
        assertThat(answer).withFailMessage("the network is not permanent").isInstanceOf(Permanence.Certified.class);
    }

    /** No share falls below 10⁻¹¹ in the second half of the run. */
    @Test
    @AsPrinted(FIGURE)
    void theRunKeepsAllSixSpecies(FigureRun run, Evidence evidence) {
        RnaRates network = run == FigureRun.RATES_OF_CHAPTER_3 ? CHAPTER_3 : CHAPTER_1;
        int time = run == FigureRun.SHORT_RUN ? 5000 : 200_000;
        Game game = network.game();
        ExactVector start = ExactVector.of(1, 2, 3, 4, 5, 6).normalised();
        ExactVector rest = game.interiorRestPoint().orElseThrow();
        double floor = Fates.lateFloor(game, logarithms(start.toDoubles()), time) / StrictMath.log(10);
        evidence.show("rates", network)
                .show("interior rest point", rest)
                .show(
                        "greatest real part of its eigenvalues",
                        game.linearisation(rest).eigenvalues().get(4).re())
                .show("start", start)
                .show("length of the run", time)
                .show("least log₁₀ u in its second half", floor);
        assertThat(floor).isGreaterThan(-11);
    }
}
