package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// A function from `float` to `double`.
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface FloatToDoubleFunction {
    /// Returns the result for `value`.
    double applyAsDouble(float value);
}
