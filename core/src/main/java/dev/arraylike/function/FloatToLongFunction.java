package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// A function from `float` to `long`.
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface FloatToLongFunction {
    /// Returns the result for `value`.
    long applyAsLong(float value);
}
