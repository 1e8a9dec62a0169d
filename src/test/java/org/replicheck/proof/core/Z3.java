package org.replicheck.proof.core;

import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.replicheck.proof.core.Symbol.Entry;
import org.replicheck.solver.numerics.Rational;

/** Asks Z3 whether real numbers can meet some facts. Its effort is counted in its own steps, so load changes nothing. */
public final class Z3 {
    /** Some of Z3's routines count no steps. This stops them, by the processor time of the one query. */
    private static final long MOST_NANOSECONDS = 10_000_000_000L;

    private static final Timer WATCH = new Timer("z3-watch", true);

    /** Z3's native library does not load on this machine. */
    public static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Unavailable(LinkageError cause) {
            super("Z3's native library does not load on this machine", cause);
        }
    }

    enum Answer {
        IMPOSSIBLE,
        POSSIBLE,
        UNKNOWN
    }

    /** The methods of Z3's in the order that they are tried, with the steps that each may take. */
    enum Tactic {
        QUICK_CELLS("qfnra-nlsat", 60_000),
        LEMMAS("smt", 150_000),
        CELLS("qfnra-nlsat", 2_000_000);

        private final String name;
        private final int steps;

        Tactic(String name, int steps) {
            this.name = name;
            this.steps = steps;
        }
    }

    private record Query(String script, Tactic tactic) {}

    /** Where species are alike, a proof asks the same question for each. */
    private final Map<Query, Answer> answers = new HashMap<>();

    Z3() {}

    Answer ask(List<Formula> facts, Tactic tactic) {
        return answers.computeIfAbsent(new Query(new SmtLib(facts).text(), tactic), query -> {
            try (Context context = context()) {
                return answer(context, solver(context, query), MOST_NANOSECONDS);
            }
        });
    }

    boolean wasAsked() {
        return !answers.isEmpty();
    }

    /** Values that Z3 says meet the facts, if it finds rational ones. Evaluate them before relying on them. */
    public static Optional<Map<Entry, Rational>> model(List<Formula> facts) {
        SmtLib script = new SmtLib(facts);
        try (Context context = context()) {
            Solver solver = solver(context, new Query(script.text(), Tactic.CELLS));
            if (answer(context, solver, MOST_NANOSECONDS) != Answer.POSSIBLE) {
                return Optional.empty();
            }
            Map<Entry, Rational> values = new HashMap<>();
            script.names().forEach((entry, name) -> {
                if (solver.getModel().eval(context.mkRealConst(name), true) instanceof RatNum value) {
                    values.put(entry, Rational.of(value.getBigIntNumerator(), value.getBigIntDenominator()));
                }
            });
            return Optional.of(values)
                    .filter(found -> found.size() == script.names().size());
        }
    }

    /** A fresh context for each query, so that no answer depends on the queries before it. */
    private static Context context() {
        try {
            return new Context();
        } catch (LinkageError e) {
            throw new Unavailable(e);
        }
    }

    private static Solver solver(Context context, Query query) {
        Solver solver = context.mkSolver(context.mkTactic(query.tactic.name));
        Params limit = context.mkParams();
        limit.add("rlimit", query.tactic.steps);
        solver.setParameters(limit);
        solver.add(context.parseSMTLIB2String(query.script, null, null, null, null));
        return solver;
    }

    static Answer answer(Context context, Solver solver, long mostNanoseconds) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long thread = Thread.currentThread().getId();
        long limit = threads.getThreadCpuTime(thread) + mostNanoseconds;
        AtomicBoolean running = new AtomicBoolean(true);
        TimerTask watch = new TimerTask() {
            @Override
            public void run() {
                synchronized (running) {
                    if (running.get() && threads.getThreadCpuTime(thread) > limit) {
                        context.interrupt();
                    }
                }
            }
        };
        WATCH.schedule(watch, 100, 100);
        try {
            Status status = solver.check();
            return status == Status.UNSATISFIABLE
                    ? Answer.IMPOSSIBLE
                    : status == Status.SATISFIABLE ? Answer.POSSIBLE : Answer.UNKNOWN;
        } finally {
            synchronized (running) {
                running.set(false);
            }
            watch.cancel();
        }
    }
}
