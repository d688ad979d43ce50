package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// A function from `float` to an object.
///
/// @param <R> the type of the result
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface FloatFunction<R> {
    /// Returns the result for `value`.
    R apply(float value);
}
