package dev.arraylike.numeric;

import dev.arraylike.BooleanArrayView;
import dev.arraylike.BooleanBox;
import dev.arraylike.BooleanSlice;
import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.IntArrayView;
import dev.arraylike.IntBox;
import dev.arraylike.IntSlice;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.internal.access.BooleanAccess;
import dev.arraylike.internal.access.DoubleAccess;
import dev.arraylike.internal.access.IntAccess;
import dev.arraylike.internal.access.Results;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.memory.Range;
import dev.arraylike.kernel.merge.DoubleMergeSort;
import dev.arraylike.kernel.select.DoubleGathering;
import dev.arraylike.kernel.select.DoubleScattering;
import dev.arraylike.kernel.select.DoubleTopK;
import dev.arraylike.kernel.select.Indexes;
import java.util.Objects;
import java.util.function.DoublePredicate;

/// Picks `double` elements by index, by a mask or by rank.
///
/// ```java
/// DoubleVec large = DoubleSelection.filter(prices, DoubleSelection.mask(volumes, v -> v > limit));
/// DoubleBox best = DoubleSelection.gather(prices, DoubleSelection.argTopK(prices, 10));
/// ```
///
/// Results are on the heap, so their lengths must fit in an `int`.
@Specialize
public final class DoubleSelection {
    private DoubleSelection() {}

    /// Returns the element of `source` at each of `indexes`: NumPy's `source[indexes]`. Takes time linear in the
    /// number of indexes.
    ///
    /// @throws IndexOutOfBoundsException naming the first index that is not in `[0, source.len())`
    public static DoubleBox gather(DoubleArrayView source, IntArrayView indexes) {
        DoubleSlice elements = source.asSlice();
        IntSlice places = indexes.asSlice();
        try (Range a = DoubleAccess.of(elements);
                Range at = IntAccess.of(places)) {
            Indexes.requireWithin(at.storage(), at.offset(), at.len(), a.len());
            double[] picked = new double[Results.length(at.len())];
            DoubleGathering.gather(a.storage(), a.offset(), at.storage(), at.offset(), picked, 0, at.len());
            return DoubleBox.adopt(picked);
        }
    }

    /// Writes each of `values` to `target` at the corresponding index: NumPy's `target[indexes] = values`. If an
    /// index repeats, the last value wins. Checks all the indexes before it writes. Takes time linear in the number
    /// of indexes.
    ///
    /// @throws IndexOutOfBoundsException naming the first index that is not in `[0, target.len())`
    /// @throws IllegalArgumentException if `indexes` and `values` differ in length
    public static void scatter(DoubleArrayLike target, IntArrayView indexes, DoubleArrayView values) {
        target.edit(slice -> write(slice, indexes.asSlice(), values.asSlice(), DoubleScattering::write));
    }

    /// As [#scatter], but adds each value to the element, in order: NumPy's `add.at`. Integral types wrap.
    @Except(boolean.class)
    public static void scatterAdd(DoubleArrayLike target, IntArrayView indexes, DoubleArrayView values) {
        target.edit(slice -> write(slice, indexes.asSlice(), values.asSlice(), DoubleScattering::add));
    }

    private static void write(
            DoubleMutSlice target, IntSlice indexes, DoubleSlice values, DoubleScattering.Update update) {
        try (Range a = DoubleAccess.of(target);
                Range at = IntAccess.of(indexes);
                Range b = DoubleAccess.of(values)) {
            Checks.sameLength(at.len(), b.len());
            Indexes.requireWithin(at.storage(), at.offset(), at.len(), a.len());
            try (Range places = a.mayOverlap(at) ? IntAccess.of(indexes.detach()) : at;
                    Range added = a.mayOverlap(b) ? DoubleAccess.of(values.detach()) : b) {
                DoubleScattering.apply(
                        update,
                        a.storage(),
                        a.offset(),
                        places.storage(),
                        places.offset(),
                        added.storage(),
                        added.offset(),
                        b.len());
            }
        }
    }

    /// Returns a mask of the elements that pass `test`. Calls `test` in index order. Takes linear time.
    ///
    /// @throws StaleBorrowException if `test` changes the length of `source`
    public static BooleanBox mask(DoubleArrayView source, DoublePredicate test) {
        DoubleSlice elements = source.asSlice();
        try (Range a = DoubleAccess.of(elements)) {
            boolean[] flags = new boolean[Results.length(a.len())];
            DoubleViewLoops.of(test, "test", a.len()).mask(a.storage(), a.offset(), test, flags, elements);
            return BooleanBox.adopt(flags);
        }
    }

    /// Returns the elements whose flag in `mask` is true, in order: NumPy's `source[mask]`. Takes linear time,
    /// with no branch that depends on the mask.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    public static DoubleVec filter(DoubleArrayView source, BooleanArrayView mask) {
        DoubleSlice elements = source.asSlice();
        BooleanSlice flags = mask.asSlice();
        try (Range a = DoubleAccess.of(elements);
                Range m = BooleanAccess.of(flags)) {
            Checks.sameLength(a.len(), m.len());
            double[] kept = new double[Results.length(flags.count(true) + 1)];
            DoubleGathering.compress(a.storage(), a.offset(), m.storage(), m.offset(), a.len(), kept);
            return DoubleVec.adopt(kept, kept.length - 1);
        }
    }

    /// Returns the distinct values of `source` in ascending order. Takes the time of a sort.
    ///
    /// In the floating types, all NaNs count as one value. Unlike in NumPy, `-0.0` and `0.0` are distinct.
    public static DoubleVec unique(DoubleArrayView source) {
        DoubleVec values = source.toVec();
        values.sort();
        values.dedup();
        values.shrinkToFit();
        return values;
    }

    /// Returns the indexes of the `k` greatest elements, greatest first. If there are fewer than `k` elements,
    /// returns all their indexes. Ties go to the lower index, and NaN comes last. Takes O(n log k) time on any
    /// input.
    ///
    /// @throws IllegalArgumentException if `k` is negative
    public static IntBox argTopK(DoubleArrayView source, int k) {
        return best(true, source, k);
    }

    /// As [#argTopK], for the `k` least elements, least first. NaN comes last here too.
    public static IntBox argBottomK(DoubleArrayView source, int k) {
        return best(false, source, k);
    }

    private static IntBox best(boolean greatest, DoubleArrayView source, int k) {
        Checks.notNegative(k, "k");
        try (Range a = DoubleAccess.of(source.asSlice())) {
            int count = Math.min(k, Results.length(a.len()));
            return IntBox.adopt(
                    count == 0 ? new int[0] : DoubleTopK.find(greatest, a.storage(), a.offset(), (int) a.len(), count));
        }
    }

    /// Returns the indexes that would sort `source` by `order`. The sort is stable, and makes O(n log n)
    /// comparisons.
    ///
    /// @throws StaleBorrowException if `order` changes the length of `source`
    public static IntBox argSort(DoubleArrayView source, DoubleComparator order) {
        Objects.requireNonNull(order, "order");
        DoubleSlice elements = source.asSlice();
        try (Range a = DoubleAccess.of(elements)) {
            return IntBox.adopt(
                    DoubleMergeSort.order(a.storage(), a.offset(), Results.length(a.len()), order, elements::longLen));
        }
    }
}
