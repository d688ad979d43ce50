package dev.arraylike.testkit.engine;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/// Sets the tries and the seed of each property under `@Seeded`.
public final class Budget implements AroundPropertyHook {
    private static final int QUICK = 100;

    /// Called by jqwik.
    public Budget() {}

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        PropertyAttributes attributes = context.attributes();
        String tries = System.getProperty("arraylike.tries");
        String seed = System.getProperty("arraylike.seed");
        if (tries == null) {
            attributes.setTries(attributes.tries().orElse(QUICK));
        } else if (tries.matches("[1-9]\\d{0,8}")) {
            attributes.setTries(Integer.parseInt(tries));
        } else {
            throw new IllegalArgumentException("-Darraylike.tries must be a positive number, but is '" + tries + "'");
        }
        if (seed != null) {
            attributes.setSeed(seed);
        } else if (tries == null && attributes.seed().isEmpty()) {
            // From the names, so that each container is tried on other data.
            String name =
                    context.containerClass().getName() + context.targetMethod().getName();
            attributes.setSeed(Integer.toString(name.hashCode()));
        }
        return property.execute();
    }
}
