package dev.arraylike.kernel.jvm;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;

/// Keeps the JIT from inlining a loop into its callers.
///
/// One vector loop uses most of a compilation's inlining budget. If a caller inlines two, such as `min` and `max`, the
/// budget runs out inside the second. That loop then allocates every vector on the heap.
///
/// So such loops are called through a method handle in a non-final field. The handle is not a constant, so the JIT
/// never inlines the call. It costs about two nanoseconds.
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

    /// Rethrows what `invokeExact` threw. That may be a checked exception, because a callback in Kotlin can throw
    /// one. It never returns; the return type lets the caller write `throw`.
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> RuntimeException unchecked(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
