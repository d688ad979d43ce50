package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// A function from two `float` values to a third.
@Specialize(
        from = float.class,
        to = {boolean.class, byte.class, short.class, char.class})
@FunctionalInterface
public interface FloatBinaryOperator {
    /// Returns the result for `left` and `right`.
    float applyAsFloat(float left, float right);
}
