package dev.arraylike.testkit.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.lifecycle.AfterContainerHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.ContainerLifecycleContext;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.jspecify.annotations.Nullable;

/// Closes the samples of each try when it ends. One that is drawn outside a property is left to its user or the
/// cleaner.
///
/// After a failure jqwik keeps samples, to compare later ones with while it shrinks, and to report. So each try gets
/// copies, which it may move or close, and from a failure on the originals stay open until the next property.
public final class SampleCloser implements AroundTryHook, AroundPropertyHook, AfterContainerHook {
    /// Not per thread: jqwik runs one property at a time, but shrinks on a thread of its own.
    private static final AtomicReference<@Nullable Samples> SAMPLES = new AtomicReference<>();

    private static final class Samples {
        private final Closer closer = new Closer();
        private final IdentityHashMap<Object, Supplier<?>> recipes = new IdentityHashMap<>();
        private boolean failed;
    }

    /// Called by jqwik.
    public SampleCloser() {}

    /// Makes a sample. `recipe` reports whatever has to be closed to its argument.
    static <T> T make(Function<Consumer<AutoCloseable>, T> recipe) {
        Samples samples = SAMPLES.get();
        if (samples == null) {
            return recipe.apply(_ -> {});
        }
        Supplier<T> again = () -> recipe.apply(samples.closer::add);
        T sample = again.get();
        samples.recipes.put(sample, again);
        return sample;
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        closeAll();
        SAMPLES.set(new Samples());
        return property.execute();
    }

    @Override
    public TryExecutionResult aroundTry(TryLifecycleContext context, TryExecutor attempt, List<Object> parameters)
            throws Throwable {
        Samples samples = SAMPLES.get();
        if (samples == null) {
            return attempt.execute(parameters);
        }
        List<Object> arguments = new ArrayList<>(parameters);
        arguments.replaceAll(
                sample -> samples.recipes.getOrDefault(sample, () -> sample).get());
        TryExecutionResult result = attempt.execute(arguments);
        samples.failed |= result.isFalsified();
        samples.recipes.clear();
        if (!samples.failed) {
            samples.closer.close();
        }
        return result;
    }

    @Override
    public void afterContainer(ContainerLifecycleContext context) {
        closeAll();
    }

    private static void closeAll() {
        Samples samples = SAMPLES.getAndSet(null);
        if (samples != null) {
            samples.closer.close();
        }
    }
}
