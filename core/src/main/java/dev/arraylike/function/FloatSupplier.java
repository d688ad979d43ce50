package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// A source of `float` values.
@Specialize(
        from = float.class,
        to = {byte.class, short.class, char.class})
@FunctionalInterface
public interface FloatSupplier {
    /// Returns a value.
    float getAsFloat();
}
