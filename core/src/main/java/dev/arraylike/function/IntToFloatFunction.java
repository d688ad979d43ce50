package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// A function from `int` to `float`.
@Specialize(
        from = float.class,
        to = {boolean.class, byte.class, short.class, char.class})
@FunctionalInterface
public interface IntToFloatFunction {
    /// Returns the result for `value`.
    float applyAsFloat(int value);
}
