package dev.arraylike;

import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.select.DoubleIndexing;
import dev.arraylike.kernel.select.Indexes;
import java.util.function.DoublePredicate;

/// The passes that rearrange a vec or a slice as a whole.
@Specialize
final class DoubleEdits {
    private DoubleEdits() {}

    /// It swaps where a write would do: if `keep` changes the vec, there must be no duplicate.
    static void retain(DoubleGrowable vec, DoublePredicate keep) {
        DoubleMutSlice all = vec.asMutSlice();
        long kept = 0;
        long next = 0;
        try {
            double[] x = all.array;
            if (x != null) {
                for (int i = 0; i < (int) all.len; next = ++i) {
                    boolean stays = keep.test(x[i]);
                    all.requireLive();
                    if (stays) {
                        double element = x[i];
                        x[i] = x[(int) kept];
                        x[(int) kept++] = element;
                    }
                }
            }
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

    static void dedupBy(DoubleGrowable vec, DoubleBiPredicate same) {
        retain(vec, new DoublePredicate() {
            private boolean any;
            private double kept;

            @Override
            public boolean test(double next) {
                if (any && same.test(kept, next)) {
                    return false;
                }
                any = true;
                kept = next;
                return true;
            }
        });
    }

    /// Runs every test before it removes anything, so that one which throws loses nothing.
    static DoubleVec extractIf(DoubleGrowable vec, DoublePredicate test) {
        DoubleSlice all = vec.asSlice();
        DoubleVec extracted = new DoubleVec();
        long[] marks = new long[Limits.arrayLength(Math.ceilDiv(all.len, Long.SIZE))];
        long[] next = {0};
        all.each(element -> {
            if (test.test(element)) {
                extracted.push(element);
                marks[(int) (next[0] >> 6)] |= 1L << next[0];
            }
            next[0]++;
        });
        next[0] = 0;
        retain(vec, _ -> (marks[(int) (next[0] >> 6)] & (1L << next[0]++)) == 0);
        return extracted;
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
