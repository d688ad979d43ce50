package dev.arraylike.kernel.jvm;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;

/// Keeps the JIT from inlining a vector loop into its callers.
///
/// One such loop takes most of a compilation's budget for inlining. Where a caller has two, as with `min` and `max`,
/// the budget runs out inside the second, which then allocates every vector. A handle in a field that is not final is
/// the one call that the JIT never looks through. It costs about two nanoseconds.
public final class Outlined {
    private Outlined() {}

    /// The handle of the static method `name` in the class of `lookup`.
    public static MethodHandle handle(MethodHandles.Lookup lookup, String name) {
        Method method = Arrays.stream(lookup.lookupClass().getDeclaredMethods())
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow();
        try {
            return lookup.unreflect(method);
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    /// What a loop threw, for the caller to throw again.
    public static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return (RuntimeException) thrown;
    }
}
