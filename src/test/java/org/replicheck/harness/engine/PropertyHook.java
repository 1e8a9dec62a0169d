package org.replicheck.harness.engine;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.ParameterResolutionContext;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.ResolveParameterHook;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.jspecify.annotations.Nullable;
import org.replicheck.claims.evidence.CheckResult.Generation;
import org.replicheck.harness.Evidence;

/** Connects a jqwik property to its {@link Trial}: seeds it, sizes it and counts its cases. */
public final class PropertyHook implements AroundPropertyHook, AroundTryHook, ResolveParameterHook {
    private static final int MOST_ROUNDS = 10;

    /**
     * When shrinking runs out of time, jqwik goes on to the next check and leaves the shrinker running. So a try holds
     * this class's lock, and runs only while its property is the one named here.
     */
    private static @Nullable Method running;

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        setRunning(context.targetMethod());
        try {
            return sample(context, property);
        } finally {
            setRunning(null);
        }
    }

    private static synchronized void setRunning(@Nullable Method property) {
        running = property;
    }

    private static PropertyExecutionResult sample(PropertyLifecycleContext context, PropertyExecutor property) {
        Trial trial = Trial.current();
        Method method = context.targetMethod();
        if (Stream.of(method.getParameters()).noneMatch(parameter -> parameter.isAnnotationPresent(ForAll.class))) {
            throw new IllegalStateException("a property needs a @ForAll parameter; write a fixed case as a @Test");
        }
        int tries = trial.sampling().triesFor(context.attributes().tries().orElse(Sampling.DEFAULT.tries()));
        context.attributes().setTries(tries);
        long seed = trial.sampling().seed() + method.getName().hashCode();
        context.attributes().setSeed(Long.toString(seed));

        PropertyExecutionResult result = property.execute();
        // jqwik stops short of its tries, without a failure, only when it has been through every case.
        boolean exhaustive = survived(result) && result.countTries() < tries;
        // It draws small and extreme values again and again, and a repeat is no further evidence.
        trial.startToppingUp();
        Random seeds = new Random(seed);
        for (int round = 1;
                round < MOST_ROUNDS && !exhaustive && survived(result) && !trial.hasEnoughCases();
                round++) {
            context.attributes().setSeed(Long.toString(seeds.nextLong()));
            result = property.execute();
        }
        trial.endProperty(
                exhaustive ? Generation.EXHAUSTIVE : Generation.SAMPLED,
                result.falsifiedParameters()
                        .map(sample -> named(method, generated(sample)))
                        .orElse(Map.of()));
        return result;
    }

    @Override
    public TryExecutionResult aroundTry(TryLifecycleContext context, TryExecutor attempt, List<Object> arguments) {
        return tryOf(context.targetMethod(), attempt, arguments);
    }

    private static synchronized TryExecutionResult tryOf(Method property, TryExecutor attempt, List<Object> arguments) {
        if (!property.equals(running)) {
            return TryExecutionResult.satisfied();
        }
        List<Object> drawn = generated(arguments);
        Map<String, String> named = named(property, drawn);
        Trial trial = Trial.current();
        if (trial.skips(named)) {
            return TryExecutionResult.satisfied(trial.hasEnoughCases());
        }
        if (trial.countsAsRepeat(drawn, named)) {
            return TryExecutionResult.satisfied();
        }
        TryExecutionResult result = attempt.execute(arguments);
        switch (result.status()) {
            case SATISFIED -> trial.endSurvivor(drawn, named);
            case FALSIFIED -> trial.endCase(named, result.throwable().orElseGet(PropertyHook::returnedFalse));
            case INVALID -> trial.discardCase(named);
        }
        return result;
    }

    @Override
    public Optional<ParameterSupplier> resolve(ParameterResolutionContext parameter, LifecycleContext context) {
        return parameter.typeUsage().isOfType(Evidence.class)
                ? Optional.of(ignored -> Trial.current().evidence())
                : Optional.empty();
    }

    private static boolean survived(PropertyExecutionResult result) {
        return result.status() == PropertyExecutionResult.Status.SUCCESSFUL;
    }

    private static Throwable returnedFalse() {
        return new IllegalStateException("the property returned false without asserting");
    }

    /** jqwik's lists hold the evidence in some places and not in others. */
    private static List<Object> generated(List<Object> arguments) {
        return arguments.stream().filter(value -> !(value instanceof Evidence)).toList();
    }

    /** The generated arguments by name. */
    private static Map<String, String> named(Method method, List<Object> generated) {
        Map<String, String> named = new LinkedHashMap<>();
        for (Parameter parameter : method.getParameters()) {
            if (parameter.isAnnotationPresent(ForAll.class)) {
                named.put(parameter.getName(), Values.text(generated.get(named.size())));
            }
        }
        return named;
    }
}
