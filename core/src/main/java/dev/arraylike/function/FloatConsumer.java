package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// An action on a `float`.
@Specialize(
        from = float.class,
        to = {boolean.class, byte.class, short.class, char.class})
@FunctionalInterface
public interface FloatConsumer {
    /// Acts on `value`.
    void accept(float value);
}
