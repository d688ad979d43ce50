package dev.arraylike.numeric;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.access.DoubleAccess;
import dev.arraylike.kernel.arithmetic.DoubleElementary;
import dev.arraylike.kernel.memory.Range;

/// The exponential function and the natural logarithm of `double` elements, in place.
///
/// Each result is within one ulp of `StrictMath`'s, and has the same bits on every machine, on or off the heap. Both
/// methods take linear time. On thousands of elements, they are faster than a loop that calls `Math`. On ten elements,
/// they take up to twice as long.
@Specialize(to = float.class)
public final class DoubleExponentials {
    private DoubleExponentials() {}

    /// Replaces each element `x` by e to the power of `x`.
    ///
    /// A result that is too large is positive infinity, and one that is too small is zero. NaN stays NaN.
    public static void exp(DoubleArrayLike values) {
        values.edit(slice -> {
            try (Range a = DoubleAccess.of(slice)) {
                DoubleElementary.exp(a.storage(), a.offset(), a.len());
            }
        });
    }

    /// Replaces each element by its natural logarithm.
    ///
    /// Zero of either sign gives negative infinity. Positive infinity is unchanged. A negative element or NaN gives
    /// NaN.
    public static void log(DoubleArrayLike values) {
        values.edit(slice -> {
            try (Range a = DoubleAccess.of(slice)) {
                DoubleElementary.log(a.storage(), a.offset(), a.len());
            }
        });
    }
}
