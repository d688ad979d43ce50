package dev.arraylike;

import static dev.arraylike.kernel.Lengths.PART;
import static dev.arraylike.kernel.Lengths.part;
import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.memory.Segments;
import dev.arraylike.kernel.select.DoubleGathering;
import dev.arraylike.kernel.select.DoubleMarks;
import dev.arraylike.kernel.select.Indexes;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;

/// Bulk operations that write or rearrange a vec or a slice.
@Specialize
final class DoubleEdits {
    /// Up to this size, [#permute] copies an off-heap slice to the heap, since any heap has that much room.
    private static final int SMALL_BYTES = 1 << 15;

    private DoubleEdits() {}

    /// Sets element `k` to what `generator` returns for `first + k`.
    static void setAll(DoubleSlice slice, int first, IntToDoubleFunction generator) {
        DoubleLoops loops = DoubleLoops.of(slice, generator, "generator");
        Limits.toInt(slice.len, "setAll", "setAllLong");
        loops.setAll(slice, first, generator);
    }

    static void setAllLong(DoubleSlice slice, LongToDoubleFunction generator) {
        DoubleLoops loops = DoubleLoops.of(slice, generator, "generator");
        for (long from = 0; from < slice.len; from += PART) {
            loops.setAllLong(slice, from, part(slice.len - from), generator);
        }
    }

    static void replaceAll(DoubleSlice slice, DoubleUnaryOperator operator) {
        DoubleLoops loops = DoubleLoops.of(slice, operator, "operator");
        for (long from = 0; from < slice.len; from += PART) {
            loops.replaceAll(slice, from, part(slice.len - from), operator);
        }
    }

    static void retain(DoubleGrowable vec, DoublePredicate keep) {
        DoubleSlice all = vec.asSlice();
        DoubleLoops.of(all, keep, "keep").retain(vec, all, keep);
    }

    static void dedupBy(DoubleGrowable vec, DoubleBiPredicate same) {
        DoubleSlice all = vec.asSlice();
        long[] marks = noMarks(all);
        DoubleLoops.of(all, same, "same").markRepeats(all, same, marks);
        removeMarked(vec, all, marks);
    }

    static DoubleVec extractIf(DoubleGrowable vec, DoublePredicate test) {
        DoubleMutSlice all = vec.asMutSlice();
        long[] marks = marks(all, test, "test");
        double[] extracted = new double[Limits.arrayLength(DoubleMarks.count(marks))];
        DoubleMarks.copy(all.storage(), all.len, marks, true, extracted);
        removeMarked(vec, all, marks);
        return DoubleVec.adopt(extracted);
    }

    /// Returns a bit set of the elements that pass `test`. Callers move elements only afterwards, so no element is
    /// lost if `test` throws or changes the vec.
    static long[] marks(DoubleSlice all, DoublePredicate test, String name) {
        long[] marks = noMarks(all);
        DoubleLoops.of(all, test, name).mark(all, test, marks);
        return marks;
    }

    private static long[] noMarks(DoubleSlice all) {
        return new long[Limits.arrayLength(Math.ceilDiv(all.len, Long.SIZE))];
    }

    private static void removeMarked(DoubleGrowable vec, DoubleSlice all, long[] marks) {
        vec.truncate(DoubleMarks.copy(all.storage(), all.len, marks, false, all.storage()));
    }

    /// Fills `vec` with `len` elements by repeating `source`. `vec` must be empty and have the capacity. Each step
    /// doubles the filled part.
    static void repeat(DoubleGrowable vec, DoubleSlice source, long len) {
        if (len > 0) {
            vec.extend(source);
            vec.openGap(source.len, source.len, len - source.len);
            for (long filled = source.len; filled < len; filled *= 2) {
                vec.copyWithin(0, Math.min(filled, len - filled), filled);
            }
        }
    }

    /// Permutes through a temporary copy. A long off-heap slice is copied off-heap, because it may not fit in the
    /// heap.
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
