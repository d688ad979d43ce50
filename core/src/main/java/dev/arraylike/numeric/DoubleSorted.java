package dev.arraylike.numeric;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.access.DoubleAccess;
import dev.arraylike.internal.access.Results;
import dev.arraylike.kernel.memory.Range;
import dev.arraylike.kernel.merge.Combination;
import dev.arraylike.kernel.merge.DoubleCombining;

/// Combines two ascending views of `double` elements into a new ascending vec.
///
/// ```java
/// DoubleVec inBoth = DoubleSorted.intersection(left, right);
/// ```
///
/// Both inputs must be in the order that `sort()` gives, and may hold duplicates. That order is not checked: as with
/// `binarySearch`, unsorted input gives an unspecified result. Each method takes at most linear time.
///
/// Each method first allocates an array for the longest result that it could give. It throws
/// [dev.arraylike.CapacityException] if no array can be that long.
@Specialize
public final class DoubleSorted {
    private DoubleSorted() {}

    /// Returns all the elements of both. A value that is in `a` m times and in `b` n times comes out m + n times.
    public static DoubleVec merge(DoubleArrayView a, DoubleArrayView b) {
        return combine(Combination.MERGE, a, b);
    }

    /// Returns the values that are in either. A value that is in `a` m times and in `b` n times comes out max(m, n)
    /// times.
    public static DoubleVec union(DoubleArrayView a, DoubleArrayView b) {
        return combine(Combination.UNION, a, b);
    }

    /// Returns the values that are in both. A value that is in `a` m times and in `b` n times comes out min(m, n)
    /// times.
    ///
    /// If one view is contiguous and far longer than the other, this takes only a binary search for each element of
    /// the shorter.
    public static DoubleVec intersection(DoubleArrayView a, DoubleArrayView b) {
        return combine(Combination.INTERSECTION, a, b);
    }

    /// Returns the elements of `a`, less one occurrence for each element of `b`. A value that is in `a` m times and
    /// in `b` n times comes out m − n times, or not at all if that is negative.
    ///
    /// If `b` is contiguous and far longer than `a`, this takes only a binary search for each element of `a`.
    public static DoubleVec difference(DoubleArrayView a, DoubleArrayView b) {
        return combine(Combination.DIFFERENCE, a, b);
    }

    private static DoubleVec combine(Combination how, DoubleArrayView a, DoubleArrayView b) {
        DoubleSlice first = a.asSlice();
        DoubleSlice second = b.asSlice();
        try (Range x = DoubleAccess.of(first);
                Range y = DoubleAccess.of(second)) {
            double[] out = new double[Results.length(how.longestResult(x.len(), y.len()))];
            DoubleVec result = DoubleVec.adopt(out, DoubleCombining.combine(how, x, y, out));
            if (result.len() < out.length / 2) {
                result.shrinkToFit();
            }
            return result;
        }
    }
}
