package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// A function from an object to `float`.
///
/// @param <T> the type of the object
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface ToFloatFunction<T> {
    /// Returns the result for `value`.
    float applyAsFloat(T value);
}
