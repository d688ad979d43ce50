package dev.arraylike;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.Segments;
import dev.arraylike.kernel.select.DoubleGathering;
import dev.arraylike.kernel.select.DoubleMarks;
import dev.arraylike.kernel.select.Indexes;
import java.lang.foreign.MemorySegment;
import java.util.function.DoublePredicate;

/// The passes that rearrange a vec or a slice as a whole.
@Specialize
final class DoubleEdits {
    /// Any heap has room for a copy of this size.
    private static final int SMALL_BYTES = 1 << 15;

    private DoubleEdits() {}

    /// It swaps where a write would do: if `keep` changes the vec, nothing may be lost or duplicated.
    static void retain(DoubleGrowable vec, DoublePredicate keep) {
        DoubleMutSlice all = vec.asMutSlice();
        if (all.array != null) {
            retainOnHeap(vec, all, all.array, keep);
        } else {
            retainOffHeap(vec, all, all.segment, keep);
        }
    }

    private static void retainOnHeap(DoubleGrowable vec, DoubleSlice all, double[] array, DoublePredicate keep) {
        int len = (int) all.len;
        int kept = 0;
        int next = 0;
        try {
            for (; next < len; next++) {
                boolean keeps = keep.test(array[next]);
                all.requireLive();
                if (keeps) {
                    double element = array[next];
                    array[next] = array[kept];
                    array[kept++] = element;
                }
            }
        } finally {
            removeRejected(vec, all, kept, next);
        }
    }

    private static void retainOffHeap(
            DoubleGrowable vec, DoubleSlice all, MemorySegment segment, DoublePredicate keep) {
        long kept = 0;
        long next = 0;
        try {
            for (; next < all.len; next++) {
                boolean keeps = keep.test(DoubleMemory.load(segment, next * BYTES));
                all.requireLive();
                if (keeps) {
                    double element = DoubleMemory.load(segment, next * BYTES);
                    segment.set(LAYOUT, next * BYTES, DoubleMemory.load(segment, kept * BYTES));
                    segment.set(LAYOUT, kept++ * BYTES, element);
                }
            }
        } finally {
            removeRejected(vec, all, kept, next);
        }
    }

    /// They are in `[kept, tested)`, whether the pass ended or threw.
    private static void removeRejected(DoubleGrowable vec, DoubleSlice all, long kept, long tested) {
        if (!all.isStale() && (kept < tested || tested == all.len)) {
            vec.openGap(kept, tested, 0);
        }
    }

    static void dedupBy(DoubleGrowable vec, DoubleBiPredicate same) {
        DoubleMutSlice all = vec.asMutSlice();
        long[] marks = noMarks(all);
        double kept = all.len > 0 ? all.get(0) : DoubleSlice.ZERO;
        for (long from = 0; from < all.len; from += Lengths.PART) {
            DoubleSlice part = DoubleScans.part(all, from);
            for (int k = from == 0 ? 1 : 0; k < (int) part.len; k++) {
                double next = part.get(k);
                if (same.test(kept, next)) {
                    marks[(int) ((from + k) / Long.SIZE)] |= 1L << k;
                } else {
                    kept = next;
                }
            }
        }
        removeMarked(vec, all, marks);
    }

    static DoubleVec extractIf(DoubleGrowable vec, DoublePredicate test) {
        DoubleMutSlice all = vec.asMutSlice();
        long[] marks = marks(all, test);
        double[] extracted = new double[Limits.arrayLength(DoubleMarks.count(marks))];
        DoubleMarks.copy(all.storage(), all.len, marks, true, extracted);
        removeMarked(vec, all, marks);
        return DoubleVec.adopt(extracted);
    }

    /// A bit for each element that passes. Every test runs before anything moves, so one that throws or changes
    /// the vec loses nothing, and no branch depends on the results.
    private static long[] marks(DoubleSlice all, DoublePredicate test) {
        long[] marks = noMarks(all);
        for (int word = 0; word < marks.length; word++) {
            DoubleSlice part = partOf(all, word);
            long bits = 0;
            for (int k = 0; k < (int) part.len; k++) {
                bits |= (test.test(part.get(k)) ? 1L : 0L) << k;
            }
            marks[word] = bits;
        }
        return marks;
    }

    private static long[] noMarks(DoubleSlice all) {
        return new long[Limits.arrayLength(Math.ceilDiv(all.len, Long.SIZE))];
    }

    private static DoubleSlice partOf(DoubleSlice all, long word) {
        return all.slice(word * Long.SIZE, Math.min((word + 1) * Long.SIZE, all.len));
    }

    private static void removeMarked(DoubleGrowable vec, DoubleSlice all, long[] marks) {
        vec.truncate(DoubleMarks.copy(all.storage(), all.len, marks, false, all.storage()));
    }

    /// Fills an empty vec that has the capacity, doubling what is there at each step.
    static void repeat(DoubleGrowable vec, DoubleSlice source, long len) {
        if (len > 0) {
            vec.extend(source);
            vec.openGap(source.len, source.len, len - source.len);
            for (long filled = source.len; filled < len; filled *= 2) {
                vec.copyWithin(0, Math.min(filled, len - filled), filled);
            }
        }
    }

    /// Goes through a copy, which for a long off-heap slice is off-heap too: the heap may be far smaller.
    static void permute(DoubleMutSlice slice, IntSlice order) {
        Checks.sameLength(slice.longLen(), order.longLen());
        Indexes.requirePermutation(order.storage(), order.offset, order.len());
        if (slice.array != null || slice.len * BYTES <= SMALL_BYTES) {
            gather(slice.detach(), order, slice);
            return;
        }
        try (DoubleOffHeapBox copy = DoubleOffHeapBox.confined(slice.len)) {
            copy.copyFrom(slice);
            gather(copy.asSlice(), order, slice);
        }
    }

    private static void gather(DoubleSlice source, IntSlice order, DoubleMutSlice target) {
        boolean shared = Segments.mayOverlap(
                target.storage(),
                target.offset * BYTES,
                target.len * BYTES,
                order.storage(),
                order.offset * Integer.BYTES,
                order.len * Integer.BYTES,
                1);
        IntSlice at = shared ? order.detach() : order;
        DoubleGathering.gather(source.storage(), 0, at.storage(), at.offset, target.storage(), target.offset, at.len);
        reachabilityFence(at);
        reachabilityFence(target);
    }
}
