package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// A function from `int` to `float`.
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface IntToFloatFunction {
    /// Returns the result for `value`.
    float applyAsFloat(int value);
}
