package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// A function from two `float` values to a third.
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface FloatBinaryOperator {
    /// Returns the result for `left` and `right`.
    float applyAsFloat(float left, float right);
}
