package dev.arraylike;

import static dev.arraylike.kernel.Lengths.PART;
import static dev.arraylike.kernel.Lengths.part;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.internal.streams.Pieces;
import dev.arraylike.kernel.search.Bisection;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;

/// Bulk operations that read a slice and call user code. That code may end the borrow at any call.
@Specialize
final class DoubleScans {
    private DoubleScans() {}

    static void each(DoubleSlice slice, DoubleConsumer action) {
        DoubleLoops loops = DoubleLoops.of(slice, action, "action");
        for (long from = 0; from < slice.len; from += PART) {
            loops.each(slice, from, part(slice.len - from), action);
        }
    }

    static void forEach(DoubleSlice slice, Consumer<? super Double> action) {
        DoubleLoops loops = DoubleLoops.of(slice, action, "action");
        for (long from = 0; from < slice.len; from += PART) {
            loops.forEach(slice, from, part(slice.len - from), action);
        }
    }

    /// The first index at which `test` gives `wanted`, or -1.
    static long position(DoubleSlice slice, DoublePredicate test, boolean wanted) {
        return position(DoubleLoops.of(slice, test, "test"), slice, 0, test, wanted);
    }

    private static long position(
            DoubleLoops loops, DoubleSlice slice, long start, DoublePredicate test, boolean wanted) {
        for (long from = start; from < slice.len; from += PART) {
            int n = part(slice.len - from);
            int skipped = loops.skip(slice, from, n, test, wanted);
            if (skipped < n) {
                return from + skipped - start;
            }
        }
        return -1;
    }

    static Iterable<DoubleSlice> split(DoubleSlice slice, DoublePredicate isSeparator) {
        DoubleLoops loops = DoubleLoops.of(slice, isSeparator, "isSeparator");
        return Pieces.split(slice::longLen, from -> position(loops, slice, from, isSeparator, true), slice::slice);
    }

    static long count(DoubleSlice slice, DoublePredicate test) {
        DoubleLoops loops = DoubleLoops.of(slice, test, "test");
        long count = 0;
        for (long from = 0; from < slice.len; from += PART) {
            count += loops.count(slice, from, part(slice.len - from), test);
        }
        return count;
    }

    static boolean isSorted(DoubleSlice slice, DoubleComparator order) {
        DoubleLoops loops = DoubleLoops.of(slice, order, "order");
        for (long from = 0; from < slice.len - 1; from += PART) {
            int n = part(slice.len - 1 - from);
            if (loops.skipSorted(slice, from, n, order) < n) {
                return false;
            }
        }
        return true;
    }

    static long binarySearch(DoubleSlice slice, double key, DoubleComparator order) {
        Objects.requireNonNull(order, "order");
        long found = Bisection.search(slice.longLen(), i -> order.compare(slice.get(i), key));
        slice.requireLive();
        return found;
    }

    static Iterable<DoubleSlice> chunkBy(DoubleSlice slice, DoubleBiPredicate together) {
        DoubleLoops loops = DoubleLoops.of(slice, together, "together");
        return Pieces.runs(slice::longLen, start -> runLength(loops, slice, start, together), slice::slice);
    }

    private static long runLength(DoubleLoops loops, DoubleSlice slice, long start, DoubleBiPredicate together) {
        for (long from = start; from < slice.len - 1; from += PART) {
            int n = part(slice.len - 1 - from);
            int skipped = loops.skipTogether(slice, from, n, together);
            if (skipped < n) {
                return from + skipped + 1 - start;
            }
        }
        return slice.len - start;
    }

    static long partitionPoint(DoubleSlice slice, DoublePredicate test) {
        Objects.requireNonNull(test, "test");
        long point = Bisection.partitionPoint(0, slice.longLen(), i -> test.test(slice.get(i)));
        slice.requireLive();
        return point;
    }
}
