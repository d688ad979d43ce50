package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.util.Objects;

/// An action on a `float`.
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface FloatConsumer {
    /// Acts on `value`.
    void accept(float value);

    /// Returns an action that runs this action and then `after`.
    default FloatConsumer andThen(FloatConsumer after) {
        Objects.requireNonNull(after, "after");
        return value -> {
            accept(value);
            after.accept(value);
        };
    }
}
