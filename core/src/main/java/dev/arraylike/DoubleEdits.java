package dev.arraylike;

import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.select.DoubleIndexing;
import dev.arraylike.kernel.select.DoubleMarks;
import dev.arraylike.kernel.select.Indexes;
import java.util.function.DoublePredicate;

/// The passes that rearrange a vec or a slice as a whole.
@Specialize
final class DoubleEdits {
    private DoubleEdits() {}

    /// Off-heap the marks might not fit the heap. There it swaps where a write would do: if `keep` changes the
    /// vec, there must be no duplicate.
    static void retain(DoubleGrowable vec, DoublePredicate keep) {
        DoubleMutSlice all = vec.asMutSlice();
        if (all.array != null) {
            retainMarked(vec, all, keep);
            return;
        }
        long kept = 0;
        long next = 0;
        try {
            for (; next < all.len; next++) {
                if (keep.test(all.get(next))) {
                    all.swap(kept++, next);
                }
            }
            all.requireLive();
        } finally {
            if (!all.isStale() && (kept < next || next == all.len)) {
                vec.openGap(kept, next, 0);
            }
        }
    }

    /// If `keep` throws, what it has rejected so far is removed, as it is off the heap.
    private static void retainMarked(DoubleGrowable vec, DoubleSlice all, DoublePredicate keep) {
        long[] rejected = noMarks(all);
        try {
            mark(all, keep, false, rejected);
        } catch (RuntimeException | Error failure) {
            if (!all.isStale() && DoubleMarks.count(rejected) > 0) {
                compact(vec, all, rejected, false);
            }
            throw failure;
        }
        compact(vec, all, rejected, false);
    }

    static void dedupBy(DoubleGrowable vec, DoubleBiPredicate same) {
        DoubleMutSlice all = vec.asMutSlice();
        long[] marks = noMarks(all);
        double kept = all.len > 0 ? all.get(0) : DoubleSlice.ZERO;
        for (int word = 0; word < marks.length; word++) {
            DoubleSlice part = partOf(all, word);
            long bits = 0;
            for (int k = word == 0 ? 1 : 0; k < (int) part.len; k++) {
                double next = part.get(k);
                if (same.test(kept, next)) {
                    bits |= 1L << k;
                } else {
                    kept = next;
                }
            }
            marks[word] = bits;
        }
        compact(vec, all, marks, false);
    }

    static DoubleVec extractIf(DoubleGrowable vec, DoublePredicate test) {
        DoubleMutSlice all = vec.asMutSlice();
        long[] marks = noMarks(all);
        mark(all, test, true, marks);
        double[] extracted = new double[Limits.arrayLength(DoubleMarks.count(marks))];
        DoubleMarks.copy(all.storage(), all.len, marks, true, extracted);
        compact(vec, all, marks, false);
        return DoubleVec.adopt(extracted);
    }

    /// Sets a bit for each element whose test gives `wanted`. Every test runs before anything moves, so one that
    /// throws or changes the vec loses nothing, and no branch depends on the results.
    private static void mark(DoubleSlice all, DoublePredicate test, boolean wanted, long[] marks) {
        long flip = wanted ? 0 : 1;
        for (int word = 0; word < marks.length; word++) {
            DoubleSlice part = partOf(all, word);
            long bits = 0;
            try {
                for (int k = 0; k < (int) part.len; k++) {
                    bits |= ((test.test(part.get(k)) ? 1L : 0L) ^ flip) << k;
                }
            } finally {
                marks[word] = bits;
            }
        }
    }

    private static long[] noMarks(DoubleSlice all) {
        return new long[Limits.arrayLength(Math.ceilDiv(all.len, Long.SIZE))];
    }

    private static DoubleSlice partOf(DoubleSlice all, long word) {
        return all.slice(word * Long.SIZE, Math.min((word + 1) * Long.SIZE, all.len));
    }

    private static void compact(DoubleGrowable vec, DoubleSlice all, long[] marks, boolean marked) {
        vec.truncate(DoubleMarks.copy(all.storage(), all.len, marks, marked, all.storage()));
    }

    /// Fills an empty vec that has the capacity, doubling what is there at each step.
    static void repeat(DoubleGrowable vec, DoubleArrayView source, long len) {
        if (len > 0) {
            vec.extend(source);
            long filled = vec.longLen();
            vec.openGap(filled, filled, len - filled);
            for (; filled < len; filled *= 2) {
                vec.copyWithin(0, Math.min(filled, len - filled), filled);
            }
        }
    }

    /// Goes through a copy in the slice's own kind of memory: the heap may be far smaller than an off-heap slice.
    static void permute(DoubleMutSlice slice, IntSlice order) {
        Checks.sameLength(slice.longLen(), order.longLen());
        Indexes.requirePermutation(order.storage(), order.offset, order.len());
        if (slice.array != null) {
            gatherThrough(DoubleBox.zeros(order.len()), slice, order);
            return;
        }
        try (DoubleOffHeapBox copy = DoubleOffHeapBox.confined(slice.len)) {
            gatherThrough(copy, slice, order);
        }
    }

    private static void gatherThrough(DoubleOwner copy, DoubleMutSlice slice, IntSlice order) {
        DoubleIndexing.gather(
                slice.storage(),
                slice.offset,
                order.storage(),
                order.offset,
                slice.len,
                copy.asSlice().storage());
        reachabilityFence(order);
        slice.copyFrom(copy);
    }
}
