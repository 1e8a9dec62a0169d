package org.replicheck.solver.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;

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

    private static final int TRIAL_STEPS = 8;
    private static final int TRIALS_IN_FIRST_STINT = 10;

    /** Stands for a rate that is not finite at a trial point, and gets the step rejected: NaN would pass. */
    private static final double HUGE = 1e100;

    /** Commons Math refuses a very short interval, so the methods do not change places this late. */
    private static final double LAST_CHANGE = 0.999;

    private final Ode ode;
    private final double[] times;
    private final double duration;
    private final List<double[]> samples = new ArrayList<>();
    private double clock;
    private double[] state;
    private double step;
    private long evaluations;
    private boolean wanted = true;

    Integration(Ode ode, double[] start, double[] times) {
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
        this.duration = previous;
        this.state = start.clone();
    }

    List<double[]> run(Observer observer) {
        if (!Ode.isFinite(ode.field.apply(state))) {
            throw new ComputationException("the rates of change at the start are not finite");
        }
        while (samples.size() < times.length && times[samples.size()] == 0) {
            samples.add(state.clone());
        }
        Rosenbrock implicit = new Rosenbrock(this::rates, state.length - ode.integrals, ode.absolute, ode.relative);
        long stint = implicit.cost() * TRIAL_STEPS * TRIALS_IN_FIRST_STINT;
        while (unfinished()) {
            double pace = explicitStint(stint, observer);
            implicitWhileFaster(implicit, pace, observer);
            stint *= 2;
        }
        return samples;
    }

    private boolean unfinished() {
        return wanted && samples.size() < times.length;
    }

    /** Returns the time covered for each evaluation in the stint's second half. */
    private double explicitStint(long length, Observer observer) {
        Stint stint = new Stint(length, observer);
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, 1, ode.absolute, ode.relative);
        integrator.addStepHandler(stint);
        try {
            integrator.integrate(stint, clock, state.clone(), 1, new double[state.length]);
            return 0;
        } catch (Pause pause) {
            return (clock - stint.clockAtHalf) / (evaluations - stint.evaluationsAtHalf);
        }
    }

    private void implicitWhileFaster(Rosenbrock implicit, double pace, Observer observer) {
        boolean faster = true;
        while (unfinished() && (faster || clock >= LAST_CHANGE)) {
            double begun = clock;
            for (int i = 0; i < TRIAL_STEPS && unfinished(); i++) {
                // The method has no interpolant, so it steps on to each sample.
                double stop = times[samples.size()] / duration;
                double end = Math.min(clock + step, stop);
                Rosenbrock.Attempt attempt = implicit.attempt(state, end - clock);
                double proposed = (end - clock) * attempt.growth();
                double next = attempt.accepted() && end == stop ? Math.max(step, proposed) : proposed;
                if (attempt.accepted()) {
                    advance(end, attempt.state(), time -> attempt.state(), observer);
                }
                step = next;
            }
            faster = clock - begun > pace * implicit.cost() * TRIAL_STEPS;
        }
    }

    private void advance(double end, double[] reached, DoubleFunction<double[]> between, Observer observer) {
        if (end <= clock || !Ode.isFinite(reached)) {
            throw new ComputationException("the solution cannot be followed past time " + (float) (clock * duration)
                    + ": it blows up there, or changes too fast for a double to resolve in so long a run");
        }
        while (samples.size() < times.length && times[samples.size()] / duration <= end) {
            samples.add(between.apply(times[samples.size()] / duration).clone());
        }
        wanted = observer.step(clock * duration, state, end * duration, reached);
        step = end - clock;
        clock = end;
        state = reached;
    }

    private double[] rates(double[] point) {
        if (++evaluations > ode.budget) {
            throw new ComputationException("the integration used its " + ode.budget + " evaluations by time "
                    + (float) (clock * duration) + " of " + duration + "; ask for a shorter time");
        }
        double[] rates = ode.field.apply(point);
        if (rates.length != point.length) {
            throw new IllegalArgumentException(
                    "the field gives " + rates.length + " rates for " + point.length + " variables");
        }
        double[] scaled = new double[rates.length];
        for (int i = 0; i < rates.length; i++) {
            double rate = rates[i] * duration;
            scaled[i] = Double.isFinite(rate) ? rate : HUGE;
        }
        return scaled;
    }

    /** The only way to stop Commons Math's integrator at the end of a step. */
    private static final class Pause extends RuntimeException {
        private static final long serialVersionUID = 1;

        Pause() {
            super(null, null, false, false);
        }
    }

    private final class Stint implements FirstOrderDifferentialEquations, StepHandler {
        private final long half;
        private final long end;
        private final Observer observer;
        private double clockAtHalf = clock;
        private long evaluationsAtHalf = evaluations;

        Stint(long length, Observer observer) {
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
            System.arraycopy(rates(point), 0, rates, 0, rates.length);
        }

        @Override
        public void init(double from, double[] start, double to) {}

        @Override
        public void handleStep(StepInterpolator interpolator, boolean isLast) {
            DoubleFunction<double[]> between = time -> {
                interpolator.setInterpolatedTime(time);
                return interpolator.getInterpolatedState();
            };
            double reached = isLast ? 1 : interpolator.getCurrentTime();
            advance(reached, between.apply(reached).clone(), between, observer);
            if (evaluations < half) {
                clockAtHalf = clock;
                evaluationsAtHalf = evaluations;
            }
            if (!unfinished() || (evaluations >= end && clock < LAST_CHANGE)) {
                throw new Pause();
            }
        }
    }
}
