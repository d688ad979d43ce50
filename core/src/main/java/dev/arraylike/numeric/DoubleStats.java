package dev.arraylike.numeric;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleSlice;
import dev.arraylike.LongBox;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.access.DoubleAccess;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.checks.Growth;
import dev.arraylike.kernel.memory.Range;
import dev.arraylike.kernel.stats.Histogram;
import dev.arraylike.kernel.stats.Moments;
import java.util.NoSuchElementException;

/// Statistics of `double` elements.
///
/// Each statistic is computed in double precision, whatever the element type. It is NaN if any element is NaN. It has
/// the same bits on and off the heap, and at every vector width. Lengths are not limited to `int`.
@Specialize
@Except(boolean.class)
public final class DoubleStats {
    private DoubleStats() {}

    /// Returns the population variance: [#variance(DoubleArrayView, int)] with a `ddof` of 0.
    public static @Keep double variance(DoubleArrayView values) {
        return variance(values, 0);
    }

    /// Returns the sum of the squared distances from the mean, divided by the length minus `ddof`. A `ddof` of 1
    /// gives the sample variance. Makes two passes, so it stays accurate when the mean is large and the spread is
    /// small.
    ///
    /// @throws NoSuchElementException if there are no elements
    /// @throws IllegalArgumentException if `ddof` is negative, or not less than the length
    public static @Keep double variance(DoubleArrayView values, int ddof) {
        DoubleSlice elements = values.asSlice();
        long divisor = degreesOfFreedom(elements.longLen(), ddof, "variance");
        try (Range x = DoubleAccess.of(elements)) {
            return Moments.variance(x, elements.mean(), (@Keep double) divisor);
        }
    }

    /// Returns the square root of [#variance(DoubleArrayView)].
    public static @Keep double std(DoubleArrayView values) {
        return std(values, 0);
    }

    /// Returns the square root of [#variance(DoubleArrayView, int)], and throws the same exceptions. If the
    /// variance would overflow or underflow, a third pass still gives an accurate result.
    public static @Keep double std(DoubleArrayView values, int ddof) {
        DoubleSlice elements = values.asSlice();
        long divisor = degreesOfFreedom(elements.longLen(), ddof, "std");
        try (Range x = DoubleAccess.of(elements)) {
            return Moments.std(x, elements.mean(), (@Keep double) divisor);
        }
    }

    private static long degreesOfFreedom(long len, int ddof, String operation) {
        Checks.notEmpty(len, operation);
        if (ddof < 0 || ddof >= len) {
            throw new IllegalArgumentException("ddof must be in [0, " + len + "), the length, but is " + ddof);
        }
        return len - ddof;
    }

    /// Returns the middle element in sorted order, or the mean of the middle two. The cost and the exceptions are
    /// those of [#quantile].
    public static @Keep double median(DoubleArrayView values) {
        return between(values, 0.5, "median").middle();
    }

    /// Returns the value that lies a fraction `q` of the way through the sorted elements. Interpolates linearly, as
    /// NumPy does by default. Takes linear time, and works on a copy so that `values` is unchanged.
    ///
    /// @throws NoSuchElementException if there are no elements
    /// @throws IllegalArgumentException if `q` is not in `[0, 1]`
    public static @Keep double quantile(DoubleArrayView values, @Keep double q) {
        if (!(q >= 0 && q <= 1)) {
            throw new IllegalArgumentException("q must be in [0, 1], but is " + q);
        }
        return between(values, q, "quantile").interpolated();
    }

    private static Between between(DoubleArrayView values, @Keep double q, String operation) {
        if (values.longLen() <= Growth.MAX_ARRAY_LENGTH) {
            double[] copy = values.toArray();
            Checks.notEmpty(copy.length, operation);
            return select(DoubleMutSlice.wrap(copy), q);
        }
        try (DoubleOffHeapBox copy = DoubleOffHeapBox.copyOf(values)) {
            return select(copy.asMutSlice(), q);
        }
    }

    private static Between select(DoubleMutSlice copy, @Keep double q) {
        long last = copy.longLen() - 1;
        var place = q * (@Keep double) last;
        long below = (long) place;
        double lower = copy.selectNth(below);
        // NaN sorts last, so any NaN is in this slice and makes min() return NaN.
        double upper = copy.slice(Math.min(below + 1, last), last + 1).min();
        return new Between(lower, upper, place - (@Keep double) below);
    }

    /// Returns the Euclidean norm, or zero if there are no elements. If the squares would overflow or underflow, a
    /// second pass still gives an accurate result.
    public static @Keep double norm(DoubleArrayView values) {
        try (Range x = DoubleAccess.of(values.asSlice())) {
            return Moments.norm(x);
        }
    }

    /// Returns the cosine of the angle between `a` and `b`, in `[-1, 1]`, or NaN if either is all zeros or empty.
    /// Like [#norm], it makes one pass unless the squares would overflow or underflow.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    public static @Keep double cosine(DoubleArrayView a, DoubleArrayView b) {
        DoubleSlice first = a.asSlice();
        DoubleSlice second = b.asSlice();
        try (Range x = DoubleAccess.of(first);
                Range y = DoubleAccess.of(second)) {
            Checks.sameLength(x.len(), y.len());
            return Moments.cosine(x, y);
        }
    }

    /// Divides `[low, high]` into `bins` equal bins, and counts the elements in each, in one pass. The counts are
    /// those of `numpy.histogram` for the same values as `float64`.
    ///
    /// Each bin includes its lower edge, and the last bin includes its upper edge too. NaN and values outside the
    /// range are not counted. If `low` equals `high`, the range is widened by 0.5 on each side.
    ///
    /// @throws IllegalArgumentException if `bins` is less than 1, or the range is descending, infinite or too
    ///     narrow for that many bins
    public static LongBox histogram(DoubleArrayView values, int bins, @Keep double low, @Keep double high) {
        Histogram histogram = new Histogram(bins, low, high);
        try (Range x = DoubleAccess.of(values.asSlice())) {
            return LongBox.adopt(histogram.count(x));
        }
    }
}
