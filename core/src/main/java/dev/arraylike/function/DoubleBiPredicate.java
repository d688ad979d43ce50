package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// A test of two `double` values, without boxing.
@Specialize
@FunctionalInterface
public interface DoubleBiPredicate {
    /// Returns whether the pair passes.
    boolean test(double first, double second);
}
