package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// A function from `float` to `double`.
@Specialize(
        from = float.class,
        to = {boolean.class, byte.class, short.class, char.class})
@FunctionalInterface
public interface FloatToDoubleFunction {
    /// Returns the result for `value`.
    double applyAsDouble(float value);
}
