package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// A function from `float` to `int`.
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface FloatToIntFunction {
    /// Returns the result for `value`.
    int applyAsInt(float value);
}
