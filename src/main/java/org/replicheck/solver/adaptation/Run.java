package org.replicheck.solver.adaptation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.replicheck.solver.numerics.ExactMatrix;
import org.replicheck.solver.replicator.Game;

/**
 * The history of an adaptation, from step 0, the start, to {@link #steps}. Immutable.
 *
 * <p>Every equilibrium is kept, and so is the last matrix. Of the other matrices a long run of a large system keeps
 * only about 32 MB, evenly spaced, and replays the steps in between when asked.
 */
public final class Run {
    private static final long KEPT_ENTRIES = 4_000_000;

    private final Stepper stepper;
    private final int spacing;
    private final List<double[][]> keptMatrices = new ArrayList<>();
    private final List<double[]> shares = new ArrayList<>();
    private final double[] meanFitness;
    private final Equilibrium last;
    private final @Nullable Stop stop;

    Run(Equilibrium start, Stepper stepper, int steps, int spacing, IntConsumer progress) {
        this.stepper = stepper;
        this.spacing = spacing;
        this.meanFitness = new double[steps + 1];
        Equilibrium now = start;
        Stop failure = null;
        keep(0, now);
        for (int step = 1; step <= steps && failure == null; step++) {
            Stepper.Outcome outcome = stepper.take(step, now);
            if (outcome instanceof Stepper.Moved moved) {
                now = moved.equilibrium();
                keep(step, now);
                progress.accept(step);
            } else {
                failure = ((Stepper.Stopped) outcome).stop();
            }
        }
        this.last = now;
        this.stop = failure;
    }

    /** The number of steps from one kept matrix to the next. */
    static int spacing(int steps, int species) {
        return 1 + (int) ((long) steps * species * species / KEPT_ENTRIES);
    }

    private void keep(int step, Equilibrium equilibrium) {
        shares.add(equilibrium.shares());
        meanFitness[step] = equilibrium.meanFitness();
        if (step % spacing == 0) {
            keptMatrices.add(equilibrium.matrix());
        }
    }

    /** The number of steps taken: fewer than were asked for if there is a {@link #stop}. */
    public int steps() {
        return shares.size() - 1;
    }

    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }

    /** The entries that happened, in order. Each newcomer takes the next free index. */
    public List<Entry> entries() {
        return stepper.entries().values().stream()
                .filter(entry -> entry.step() <= steps())
                .sorted(Comparator.comparingInt(Entry::step))
                .toList();
    }

    public double meanFitness(int step) {
        return meanFitness[checked(step)];
    }

    /** The equilibrium shares, one for each species present at that step. */
    public double[] shares(int step) {
        return shares.get(checked(step)).clone();
    }

    public double[][] matrix(int step) {
        return Dense.copy(
                checked(step) % spacing == 0
                        ? keptMatrices.get(step / spacing)
                        : equilibrium(step).matrix());
    }

    /** The matrix of a step as a game, with exactly the values that its doubles have. */
    public Game game(int step) {
        return Game.of(ExactMatrix.exactly(matrix(step)));
    }

    public Equilibrium equilibrium(int step) {
        if (checked(step) == steps()) {
            return last;
        }
        Equilibrium now = Equilibrium.find(keptMatrices.get(step / spacing)).orElseThrow();
        for (int replayed = step - step % spacing + 1; replayed <= step; replayed++) {
            now = ((Stepper.Moved) stepper.take(replayed, now)).equilibrium();
        }
        return now;
    }

    private int checked(int step) {
        if (step < 0 || step > steps()) {
            throw new IllegalArgumentException("the run has the steps 0 to " + steps() + ", not step " + step);
        }
        return step;
    }
}
