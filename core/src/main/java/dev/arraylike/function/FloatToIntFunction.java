package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// A function from `float` to `int`.
@Specialize(
        from = float.class,
        to = {boolean.class, byte.class, short.class, char.class})
@FunctionalInterface
public interface FloatToIntFunction {
    /// Returns the result for `value`.
    int applyAsInt(float value);
}
