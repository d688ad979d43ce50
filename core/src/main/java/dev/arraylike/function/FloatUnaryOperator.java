package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.util.Objects;

/// A function from `float` to `float`.
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface FloatUnaryOperator {
    /// Returns the result for `value`.
    float applyAsFloat(float value);

    /// Returns a function that applies this, and then `after` to the result.
    default FloatUnaryOperator andThen(FloatUnaryOperator after) {
        Objects.requireNonNull(after, "after");
        return value -> after.applyAsFloat(applyAsFloat(value));
    }

    /// Returns a function that applies `before`, and then this to the result.
    default FloatUnaryOperator compose(FloatUnaryOperator before) {
        return before.andThen(this);
    }

    /// Returns the function that returns its argument.
    static FloatUnaryOperator identity() {
        return value -> value;
    }
}
