package dev.arraylike.function;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.util.Objects;

/// A test of a `float`.
@Specialize(from = float.class)
@Except({int.class, long.class, double.class})
@FunctionalInterface
public interface FloatPredicate {
    /// Returns whether `value` passes.
    boolean test(float value);

    /// Returns a test that passes what both pass. It skips `other` if this fails.
    default FloatPredicate and(FloatPredicate other) {
        Objects.requireNonNull(other, "other");
        return value -> test(value) && other.test(value);
    }

    /// Returns a test that passes what either passes. It skips `other` if this passes.
    default FloatPredicate or(FloatPredicate other) {
        Objects.requireNonNull(other, "other");
        return value -> test(value) || other.test(value);
    }

    /// Returns a test that passes what this fails.
    default FloatPredicate negate() {
        return value -> !test(value);
    }
}
