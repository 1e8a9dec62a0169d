package org.replicheck.solver.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.AbstractStepInterpolator;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.apache.commons.math3.util.Precision;

/**
 * One solution of an {@link Ode}. Its clock runs from 0 to 1, so that the unit of time does not matter.
 *
 * <p>Stiffness is measured, not guessed: after each stint of the explicit method the implicit one gets a short trial,
 * and carries on for as long as it covers more time for each evaluation. The stints double, so failed trials cost
 * little. Work is counted in evaluations and never by the clock, so every machine takes the same steps.
 */
final class Integration {
    /** Sees each step, and says whether to go on. */
    @FunctionalInterface
    interface Observer {
        boolean step(double before, double[] from, double after, double[] to);
    }

    private static final int EVALUATIONS_OF_AN_EXPLICIT_STEP = 12;
    private static final int TRIAL_STEPS = 8;
    private static final int TRIALS_IN_FIRST_STINT = 10;

    /** Stands for a rate that is not finite at a trial point. As a rule the step is then rejected; NaN would pass. */
    private static final double HUGE = 1e100;

    /** Commons Math refuses a very short interval, so the methods do not change places this late. */
    private static final double LAST_CHANGE = 0.999;

    private final Ode ode;
    private final double[] times;
    private final double duration;
    private final Consumer<double[]> samples;
    private int sampled;
    private double clock;
    private double[] state;
    private double step;
    private long evaluations;
    private boolean wanted = true;
    private long lastOverflow = Long.MIN_VALUE;

    Integration(Ode ode, double[] start, double[] times, Consumer<double[]> samples) {
        if (start.length <= ode.integrals || !Ode.isFinite(start)) {
            throw new IllegalArgumentException("a start needs at least " + (ode.integrals + 1)
                    + " numbers, all finite: " + Arrays.toString(start));
        }
        double previous = 0;
        for (double time : times) {
            if (!(time >= previous && Double.isFinite(time))) {
                throw new IllegalArgumentException(
                        "times are finite and ascend from 0, but " + time + " follows " + previous);
            }
            previous = time;
        }
        this.ode = ode;
        this.times = times;
        this.samples = samples;
        this.duration = previous;
        this.state = start.clone();
    }

    void run(Observer observer) {
        double[] first = ode.field.apply(state);
        if (!Ode.isFinite(first)) {
            throw new ComputationException("the rates of change at the start are not finite");
        }
        if (!Arrays.stream(first).allMatch(rate -> Double.isFinite(rate * duration))) {
            throw new ComputationException(
                    "the rates of change are too large to follow up to time " + duration + "; ask for a shorter time");
        }
        while (sampled < times.length && times[sampled] == 0) {
            samples.accept(state.clone());
            sampled++;
        }
        Rosenbrock implicit = new Rosenbrock(this::rates, state.length - ode.integrals, ode.absolute, ode.relative);
        long stint = implicit.cost() * TRIAL_STEPS * TRIALS_IN_FIRST_STINT;
        while (unfinished()) {
            double pace = explicitStint(stint, observer);
            implicitWhileFaster(implicit, pace, observer);
            stint *= 2;
        }
    }

    private boolean unfinished() {
        return wanted && sampled < times.length;
    }

    /** Returns the time covered for each evaluation in the stint's second half. */
    private double explicitStint(long length, Observer observer) {
        Stint stint = new Stint(length, observer);
        stint.integrate(stint, clock, state.clone(), 1, new double[state.length]);
        return (clock - stint.clockAtHalf) / (evaluations - stint.evaluationsAtHalf);
    }

    private void implicitWhileFaster(Rosenbrock implicit, double pace, Observer observer) {
        boolean faster = true;
        while (unfinished() && (faster || clock >= LAST_CHANGE)) {
            double begun = clock;
            for (int i = 0; i < TRIAL_STEPS && unfinished(); i++) {
                // The method has no interpolant, so it steps on to each sample.
                double stop = times[sampled] / duration;
                double end = Math.min(clock + step, stop);
                Rosenbrock.Attempt attempt = implicit.attempt(state, end - clock);
                double proposed = (end - clock) * attempt.growth();
                double next = attempt.accepted() && end == stop ? Math.max(step, proposed) : proposed;
                if (attempt.accepted()) {
                    requireNoOverflowInLast(implicit.cost());
                    advance(end, attempt.state(), time -> attempt.state(), observer);
                }
                step = next;
            }
            faster = clock - begun > pace * implicit.cost() * TRIAL_STEPS;
        }
    }

    private void advance(double end, double[] reached, DoubleFunction<double[]> between, Observer observer) {
        if (end <= clock || !Ode.isFinite(reached)) {
            throw lost();
        }
        while (sampled < times.length && times[sampled] / duration <= end) {
            samples.accept(between.apply(times[sampled++] / duration).clone());
        }
        wanted = observer.step(clock * duration, state, end * duration, reached);

        step = end - clock;
        clock = end;
        state = reached;
    }

    /** A step made of stand-ins has a constant rate, and so no error that would get it rejected. */
    private void requireNoOverflowInLast(long count) {
        if (lastOverflow > evaluations - count) {
            throw lost();
        }
    }

    private ComputationException lost() {
        return new ComputationException("the solution cannot be followed past time " + now()
                + ": it blows up there, or changes too fast for a double to resolve in so long a run");
    }

    private double now() {
        return new BigDecimal(clock * duration, MathContext.DECIMAL32).doubleValue();
    }

    private double[] rates(double[] point) {
        double[] scaled = new double[point.length];
        fillRates(point, scaled);
        return scaled;
    }

    private void fillRates(double[] point, double[] scaled) {
        if (++evaluations > ode.budget) {
            throw new ComputationException("the integration used its " + ode.budget + " evaluations by time " + now()
                    + " of " + duration + "; ask for a shorter time");
        }
        double[] rates = ode.field.apply(point);
        if (rates.length != point.length) {
            throw new IllegalArgumentException(
                    "the field gives " + rates.length + " rates for " + point.length + " variables");
        }
        for (int i = 0; i < rates.length; i++) {
            scaled[i] = rates[i] * duration;
            if (!Double.isFinite(scaled[i])) {
                lastOverflow = evaluations;
                scaled[i] = HUGE;
            }
        }
    }

    /** The explicit method and its equations in one, so that the rates pass through no copies. */
    private final class Stint extends DormandPrince853Integrator implements FirstOrderDifferentialEquations {
        private final long half;
        private final long end;
        private final Observer observer;
        private double clockAtHalf = clock;
        private long evaluationsAtHalf = evaluations;

        Stint(long length, Observer observer) {
            super(0, 1, ode.absolute, ode.relative);
            this.half = evaluations + length / 2;
            this.end = evaluations + length;
            this.observer = observer;
        }

        @Override
        public int getDimension() {
            return state.length;
        }

        @Override
        public void computeDerivatives(double time, double[] point, double[] rates) {
            fillRates(point, rates);
        }

        /** The library's own interpolates in every step, at three more evaluations, even if no sample lies in it. */
        @Override
        protected double acceptStep(AbstractStepInterpolator interpolator, double[] point, double[] rates, double to) {
            requireNoOverflowInLast(EVALUATIONS_OF_AN_EXPLICIT_STEP);
            double time = interpolator.getGlobalCurrentTime();
            double reached = Precision.equals(time, to, 1) ? to : time;
            advance(reached, point.clone(), at -> at == reached ? point : interpolated(interpolator, at), observer);
            if (evaluations < half) {
                clockAtHalf = clock;
                evaluationsAtHalf = evaluations;
            }
            isLastStep = !unfinished() || (evaluations >= end && clock < LAST_CHANGE);
            return time;
        }

        private double[] interpolated(StepInterpolator interpolator, double time) {
            interpolator.setInterpolatedTime(time);
            double[] between = interpolator.getInterpolatedState();
            requireNoOverflowInLast(EVALUATIONS_OF_AN_EXPLICIT_STEP);
            return between;
        }
    }
}
