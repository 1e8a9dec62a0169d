package org.replicheck.solver.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * An autonomous system ẏ = F(y), solved forwards from time 0. To let F depend on time, add a variable with rate 1.
 *
 * <p>The method is Dormand and Prince's of order 8, and an implicit one wherever that is cheaper, so a stiff system
 * needs no special setting. A solution that blows up, or outruns the budget, raises {@link ComputationException}.
 */
public final class Ode {
    /** A moment at which the solution passes through a surface. */
    public static final class Crossing {
        private final double time;
        private final double[] state;

        private Crossing(double time, double[] state) {
            this.time = time;
            this.state = state;
        }

        public double time() {
            return time;
        }

        public double[] state() {
            return state.clone();
        }
    }

    final UnaryOperator<double[]> field;
    final double absolute;
    final double relative;
    final long budget;
    final int integrals;

    private Ode(UnaryOperator<double[]> field, double absolute, double relative, long budget, int integrals) {
        this.field = field;
        this.absolute = absolute;
        this.relative = relative;
        this.budget = budget;
        this.integrals = integrals;
    }

    /** With tolerances of 10⁻¹¹ and a budget of 10⁷ evaluations. The field must leave its argument unchanged. */
    public static Ode of(UnaryOperator<double[]> field) {
        return new Ode(field, 1e-11, 1e-11, 10_000_000, 0);
    }

    /** Each step's error in yᵢ is kept near absolute + relative · |yᵢ|. Errors add up over the steps. */
    public Ode withTolerance(double absolute, double relative) {
        if (!(absolute > 0 && relative >= 0 && Double.isFinite(absolute + relative))) {
            throw new IllegalArgumentException(
                    "the absolute tolerance must be positive and the relative one at least 0, not " + absolute + " and "
                            + relative);
        }
        return new Ode(field, absolute, relative, budget, integrals);
    }

    /** The most evaluations of the field that one solution may take. */
    public Ode withBudget(long evaluations) {
        if (evaluations < 1) {
            throw new IllegalArgumentException("the budget must be at least 1 evaluation, not " + evaluations);
        }
        return new Ode(field, absolute, relative, evaluations, integrals);
    }

    /** Promises that the field does not depend on its last few variables, which makes implicit steps cheaper. */
    public Ode withIntegrals(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the number of integrals must be at least 0, not " + count);
        }
        return new Ode(field, absolute, relative, budget, count);
    }

    /** The solution at one time. */
    public double[] at(double[] start, double time) {
        return at(start, new double[] {time}).get(0);
    }

    /** The solution at each of the given times, which ascend from 0 or later. */
    public List<double[]> at(double[] start, double[] times) {
        List<double[]> samples = new ArrayList<>();
        follow(start, times, samples::add, (state, time) -> {});
        return samples;
    }

    /**
     * Hands over the solution at each of the given times as it is reached, and keeps none of it.
     *
     * @param steps sees the state and the time after each step of the method, and must leave the state unchanged
     */
    public void follow(double[] start, double[] times, Consumer<double[]> samples, ObjDoubleConsumer<double[]> steps) {
        new Integration(this, start, times, samples).run((before, from, after, to) -> {
            steps.accept(to, after);
            return true;
        });
    }

    /**
     * The first moment after 0 at which the height rises through zero in an accepted state, or nothing if there is none
     * up to the horizon. A rise and fall within one step goes unseen.
     */
    public Optional<Crossing> firstRise(
            double[] start, double horizon, ToDoubleFunction<double[]> height, Predicate<double[]> accepted) {
        List<Crossing> found = new ArrayList<>();
        new Integration(this, start, new double[] {horizon}, end -> {}).run((before, from, after, to) -> {
            if (height.applyAsDouble(from) < 0 && height.applyAsDouble(to) >= 0) {
                double step = after - before;
                // The known end state keeps the root bracketed whatever the rounding.
                UnivariateFunction along = part -> height.applyAsDouble(part == 1 ? to : at(from, part * step));
                double delay = step * new BrentSolver(1e-13, 1e-13, 0).solve(Integer.MAX_VALUE, along, 0, 1);
                double[] state = at(from, delay);
                if (accepted.test(state)) {
                    found.add(new Crossing(before + delay, state));
                }
            }
            return found.isEmpty();
        });
        return found.stream().findFirst();
    }

    static boolean isFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }
}
