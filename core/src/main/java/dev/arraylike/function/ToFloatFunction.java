package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// A function from an object to `float`.
///
/// @param <T> the type of the object
@Specialize(
        from = float.class,
        to = {boolean.class, byte.class, short.class, char.class})
@FunctionalInterface
public interface ToFloatFunction<T> {
    /// Returns the result for `value`.
    float applyAsFloat(T value);
}
