package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// A function from two objects to `float`.
///
/// @param <T> the type of the first object
/// @param <U> the type of the second
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface ToFloatBiFunction<T, U> {
    /// Returns the result for `first` and `second`.
    float applyAsFloat(T first, U second);
}
