package org.replicheck.book.section4_2;

import static org.replicheck.book.experiments.arrivals.EntryRuns.MAIN;
import static org.replicheck.book.experiments.arrivals.FrozenOrbit.HORIZON;
import static org.replicheck.book.experiments.arrivals.FrozenOrbit.VISIBLE;
import static org.replicheck.book.experiments.arrivals.FrozenOrbit.orbits;
import static org.replicheck.book.oracles.Doubles.greatest;
import static org.replicheck.book.oracles.Doubles.least;
import static org.replicheck.harness.Conclusions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.replicheck.book.experiments.arrivals.EntryRuns;
import org.replicheck.book.experiments.arrivals.EntryRuns.Settings;
import org.replicheck.book.experiments.arrivals.FrozenOrbit;
import org.replicheck.harness.AsPrinted;
import org.replicheck.harness.Evidence;

/** Figures 4.2 to 4.4 and the summary: the dynamics at a fixed iteration, and the widths of its bands. */
class OscillationChecks {
    private static final String ACTIVE_DYNAMICS = "4.2-active-dynamics";
    private static final String AT_THE_BOTTOM = "4.2-newcomer-low-at-1239";
    private static final String NARROWER = "4.2-newcomer-band-narrower";
    private static final String NARROWING = "4.2-narrowing-grows";

    private static final FrozenOrbit ORIGINAL = new FrozenOrbit(MAIN, 0);

    @Test
    @AsPrinted(ACTIVE_DYNAMICS)
    void everySpeciesOscillatesInTheDrawnSystems(Settings settings, Evidence evidence) {
        Evidence.Rows table = evidence.table(
                "The narrowest bands",
                "settings",
                "iteration",
                "of the original species",
                "of all",
                "least rise or fall");
        double faintest = 1;
        for (FrozenOrbit orbit : orbits(settings.runsForOrbits(), EntryRuns.DRAWN)) {
            double swing = least(swings(orbit));
            table.row(
                    orbit.experiment(),
                    orbit.step(),
                    least(orbit.widthsOfTheOriginalSpecies()),
                    least(orbit.widths()),
                    swing);
            faintest = Math.min(faintest, swing);
        }
        assertThat(settings.runsForOrbits()).allMatch(each -> each.reaches(1735));
        assertThat(faintest).isGreaterThan(VISIBLE);
    }

    /**
     * For each share, the lesser of its greatest rise and its greatest fall in the last quarter of the orbit. A width
     * alone would let a steady drift pass for an oscillation.
     */
    private static double[] swings(FrozenOrbit orbit) {
        List<double[]> late = orbit.trajectory().states().subList(3 * HORIZON / 4, HORIZON + 1);
        double[] swings = new double[late.get(0).length];
        for (int i = 0; i < swings.length; i++) {
            DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
            double rise = 0;
            double fall = 0;
            for (double[] state : late) {
                seen.accept(state[i]);
                rise = Math.max(rise, state[i] - seen.getMin());
                fall = Math.max(fall, seen.getMax() - state[i]);
            }
            swings[i] = Math.min(rise, fall);
        }
        return swings;
    }

    @Test
    @AsPrinted(AT_THE_BOTTOM)
    void theNewcomerIsTheRarestSpeciesAndItsShareWaves(Evidence evidence) {
        FrozenOrbit orbit = new FrozenOrbit(MAIN, 1239);
        double[] averages = orbit.trajectory().timeAverage();
        evidence.show("time averages", averages)
                .show("least share of the newcomer", orbit.bands().get(5).getMin())
                .show("greatest share of the newcomer", orbit.bands().get(5).getMax());
        assertThat(orbit.bands().get(5).getMax()).isLessThan(least(Arrays.copyOf(averages, 5)));
        assertThat(swings(orbit)[5]).isGreaterThan(VISIBLE);
    }

    @Test
    @AsPrinted(AT_THE_BOTTOM)
    void itHasTheLeastShareAtEquilibrium(Settings settings, Evidence evidence) {
        Evidence.Rows table =
                evidence.table("Equilibrium shares at iteration 1239", "settings", "newcomer", "rarest other species");
        boolean always = true;
        for (FrozenOrbit orbit : orbits(settings.runs(), List.of(1239))) {
            double[] shares = orbit.experiment().run().shares(1239);
            double rarestOther = least(Arrays.copyOf(shares, 5));
            table.row(orbit.experiment(), shares[5], rarestOther);
            always &= shares[5] < rarestOther;
        }
        assertThat(always).isTrue();
    }

    @Test
    @AsPrinted(NARROWER)
    void theNewcomersBandsAreUnderHalfAsWideAsTheOriginalOnes(Settings settings, Evidence evidence) {
        double original = least(ORIGINAL.widths());
        Evidence.Rows table = evidence.show("width in the original hypercycle", original)
                .table("Widths of the bands", "settings", "iteration", "newcomers", "widest original species");
        double widest = 0;
        for (FrozenOrbit orbit : orbits(settings.runsForOrbits(), List.of(682, 1239, 1735))) {
            double[] newcomers = orbit.widthsOfTheNewcomers();
            table.row(orbit.experiment(), orbit.step(), newcomers, greatest(orbit.widthsOfTheOriginalSpecies()));
            widest = Math.max(widest, greatest(newcomers));
        }
        assertThat(widest).isLessThan(original / 2);
    }

    @Test
    @AsPrinted(NARROWER)
    void theyAreAlsoUnderHalfAsWideAsThoseOfTheOriginalSpeciesAtTheSameIteration(Evidence evidence) {
        Evidence.Rows table =
                evidence.table("The main run", "iteration", "widest newcomer", "narrowest original species");
        for (int step : List.of(682, 1239, 1735)) {
            FrozenOrbit orbit = new FrozenOrbit(MAIN, step);
            double newcomer = greatest(orbit.widthsOfTheNewcomers());
            double original = least(orbit.widthsOfTheOriginalSpecies());
            table.row(step, newcomer, original);
            assertThat(newcomer).isLessThan(original / 2);
            // A share at rest has a narrow band too, but does not oscillate in it.
            assertThat(least(swings(orbit))).isGreaterThan(VISIBLE);
        }
    }

    @Test
    @AsPrinted(NARROWING)
    void theLaterBandIsTheNarrower(Comparison comparison, Evidence evidence) {
        double earlier = switch (comparison) {
            case SAME_SPECIES, IN_THE_FIGURES -> width(1239, 5, 4000);
            case AT_ENTRY -> width(682, 5, 4000);
            case AT_ENTRY_SOONER -> width(682, 5, 1000);
        };
        double later = switch (comparison) {
            case SAME_SPECIES -> width(1240, 5, 4000);
            case IN_THE_FIGURES -> width(1735, 6, 4000);
            case AT_ENTRY -> width(1240, 6, 4000);
            case AT_ENTRY_SOONER -> width(1240, 6, 1000);
        };
        evidence.show("earlier width", earlier).show("later width", later);
        assertThat(later).isLessThan(earlier);
    }

    private static double width(int step, int species, int horizon) {
        return new FrozenOrbit(MAIN, step).widthsUpTo(horizon)[species];
    }

    /** Which two bands are compared. */
    enum Comparison {
        SAME_SPECIES,
        AT_ENTRY,
        AT_ENTRY_SOONER,
        IN_THE_FIGURES
    }
}
