package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// A function from `float` to `long`.
@Specialize(
        from = float.class,
        to = {boolean.class, byte.class, short.class, char.class})
@FunctionalInterface
public interface FloatToLongFunction {
    /// Returns the result for `value`.
    long applyAsLong(float value);
}
