package dev.arraylike.function;

import dev.arraylike.annotation.Specialize;

/// A total order of `double` values, without boxing.
@Specialize
@FunctionalInterface
public interface DoubleComparator {
    /// Returns a negative number if `a` comes before `b`, a positive one if after, and zero if they tie.
    int compare(double a, double b);

    /// Returns the opposite order.
    default DoubleComparator reversed() {
        return (a, b) -> compare(b, a);
    }
}
