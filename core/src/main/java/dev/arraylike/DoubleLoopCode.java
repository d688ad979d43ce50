package dev.arraylike;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;
import static dev.arraylike.kernel.memory.MappedMemory.bits;
import static dev.arraylike.kernel.memory.MappedMemory.opaque;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.kernel.memory.MappedMemory;
import java.lang.foreign.MemorySegment;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;

/// Implements [DoubleLoops]. `LoopCopies` clones this class for each class of lambda, so that the calls to the lambda
/// do not become megamorphic.
///
/// The class has its own `get` and `set`, so that each clone has its own branch profile of heap and off-heap access.
/// The slice's `get` and `set` have one profile for the whole program. Calling them from here would pollute that
/// profile and slow the user's loops.
@Specialize
final class DoubleLoopCode implements DoubleLoops {
    @Override
    public void each(DoubleSlice slice, long from, int n, DoubleConsumer action) {
        for (int k = 0; k < n; k++) {
            action.accept(get(slice, from, k));
            slice.requireLive();
        }
        reachabilityFence(slice);
    }

    @Override
    public void forEach(DoubleSlice slice, long from, int n, Consumer<? super Double> action) {
        for (int k = 0; k < n; k++) {
            action.accept(get(slice, from, k));
            slice.requireLive();
        }
        reachabilityFence(slice);
    }

    /// Passes the loop counter itself to the generator. The JIT does not vectorise the loop if it passes
    /// `first + k`.
    @Override
    public void setAll(DoubleSlice slice, int first, IntToDoubleFunction generator) {
        for (int i = first, end = first + (int) slice.len; i < end; i++) {
            set(slice, -first, i, generator.applyAsDouble(i));
        }
        reachabilityFence(slice);
    }

    @Override
    public void setAllLong(DoubleSlice slice, long from, int n, LongToDoubleFunction generator) {
        for (int k = 0; k < n; k++) {
            set(slice, from, k, generator.applyAsDouble(from + k));
        }
        reachabilityFence(slice);
    }

    @Override
    public void replaceAll(DoubleSlice slice, long from, int n, DoubleUnaryOperator operator) {
        for (int k = 0; k < n; k++) {
            set(slice, from, k, operator.applyAsDouble(get(slice, from, k)));
        }
        reachabilityFence(slice);
    }

    @Override
    public int skip(DoubleSlice slice, long from, int n, DoublePredicate test, boolean wanted) {
        int k = 0;
        while (k < n && test.test(get(slice, from, k)) != wanted) {
            slice.requireLive();
            k++;
        }
        slice.requireLive();
        reachabilityFence(slice);
        return k;
    }

    @Override
    public int skipSorted(DoubleSlice slice, long from, int n, DoubleComparator order) {
        int k = 0;
        while (k < n && order.compare(get(slice, from, k), get(slice, from + 1, k)) <= 0) {
            slice.requireLive();
            k++;
        }
        slice.requireLive();
        reachabilityFence(slice);
        return k;
    }

    @Override
    public int skipTogether(DoubleSlice slice, long from, int n, DoubleBiPredicate together) {
        int k = 0;
        while (k < n && together.test(get(slice, from, k), get(slice, from + 1, k))) {
            slice.requireLive();
            k++;
        }
        slice.requireLive();
        reachabilityFence(slice);
        return k;
    }

    @Override
    public int count(DoubleSlice slice, long from, int n, DoublePredicate test) {
        int count = 0;
        for (int k = 0; k < n; k++) {
            count += test.test(get(slice, from, k)) ? 1 : 0;
            slice.requireLive();
        }
        reachabilityFence(slice);
        return count;
    }

    /// Does not branch on the result of `test`, so an unpredictable test causes no branch mispredictions.
    @Override
    public void mark(DoubleSlice slice, DoublePredicate test, long[] marks) {
        for (int word = 0; word < marks.length; word++) {
            long from = (long) word * Long.SIZE;
            long bits = 0;
            for (int k = 0, n = (int) Math.min(Long.SIZE, slice.len - from); k < n; k++) {
                bits |= (test.test(get(slice, from, k)) ? 1L : 0L) << k;
                slice.requireLive();
            }
            marks[word] = bits;
        }
        reachabilityFence(slice);
    }

    @Override
    public void markRepeats(DoubleSlice slice, DoubleBiPredicate same, long[] marks) {
        double kept = slice.len > 0 ? get(slice, 0, 0) : DoubleSlice.ZERO;
        for (long i = 1; i < slice.len; i++) {
            double next = get(slice, i, 0);
            if (same.test(kept, next)) {
                marks[(int) (i / Long.SIZE)] |= 1L << i;
            } else {
                kept = next;
            }
            slice.requireLive();
        }
        reachabilityFence(slice);
    }

    /// Swaps elements instead of overwriting them, so that none is lost or duplicated if `keep` changes the vec.
    @Override
    public void retain(DoubleGrowable vec, DoubleSlice all, DoublePredicate keep) {
        long kept = 0;
        long next = 0;
        try {
            for (; next < all.len; next++) {
                boolean keeps = keep.test(get(all, next, 0));
                all.requireLive();
                if (keeps) {
                    double element = get(all, next, 0);
                    set(all, next, 0, get(all, kept, 0));
                    set(all, kept++, 0, element);
                }
            }
        } finally { // The rejected elements are in [kept, next), whether the pass ended or threw.
            if (!all.isStale() && (kept < next || next == all.len)) {
                vec.openGap(kept, next, 0);
            }
        }
    }

    private static double get(DoubleSlice slice, long from, int k) {
        double[] array = slice.array;
        if (array != null) {
            return array[(int) (slice.offset + from) + k];
        }
        MemorySegment segment = slice.segment;
        double element = segment.get(LAYOUT, (slice.offset + from) * BYTES + k * BYTES);
        return segment.getClass() == MappedMemory.PLAIN_SEGMENT
                ? element
                : MappedMemory.asDouble(opaque(bits(element)));
    }

    private static void set(DoubleSlice slice, long from, int k, double value) {
        slice.requireLive();
        double[] array = slice.array;
        if (array != null) {
            array[(int) (slice.offset + from) + k] = value;
        } else {
            slice.segment.set(LAYOUT, (slice.offset + from) * BYTES + k * BYTES, value);
        }
    }
}
