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

    /// Returns the logical AND of this test and `other`. It skips `other` if this test fails.
    default FloatPredicate and(FloatPredicate other) {
        Objects.requireNonNull(other, "other");
        return value -> test(value) && other.test(value);
    }

    /// Returns the logical OR of this test and `other`. It skips `other` if this test passes.
    default FloatPredicate or(FloatPredicate other) {
        Objects.requireNonNull(other, "other");
        return value -> test(value) || other.test(value);
    }

    /// Returns the negation of this test.
    default FloatPredicate negate() {
        return value -> !test(value);
    }
}
