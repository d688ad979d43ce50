package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// An action on an object and a `float`.
///
/// @param <T> the type of the object
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface ObjFloatConsumer<T> {
    /// Acts on `object` and `value`.
    void accept(T object, float value);
}
