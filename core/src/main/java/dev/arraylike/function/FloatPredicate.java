package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// A test of a `float`.
@Specialize(
        from = float.class,
        to = {boolean.class, byte.class, short.class, char.class})
@FunctionalInterface
public interface FloatPredicate {
    /// Returns whether `value` passes.
    boolean test(float value);
}
