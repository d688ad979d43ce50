package dev.arraylike;

import static dev.arraylike.kernel.Lengths.PART;
import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.search.Bisection;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;

/// The passes that read a slice and call the user's code, which may end the borrow at any step.
@Specialize
final class DoubleScans {
    private DoubleScans() {}

    static void each(DoubleSlice slice, DoubleConsumer action) {
        long len = slice.longLen();
        double[] array = slice.array;
        if (array != null) {
            for (int i = (int) slice.offset; i < (int) (slice.offset + len); i++) {
                action.accept(array[i]);
                slice.requireLive();
            }
        } else if (len <= Integer.MAX_VALUE) {
            for (int i = 0; i < (int) len; i++) {
                action.accept(slice.get(i));
            }
            slice.requireLive();
        } else {
            slice.iterator().forEachRemaining(action);
        }
    }

    /// A loop apart from [#each], so that the stages of streams do not spoil the JIT's profile of that.
    static void stream(DoubleSlice slice, long from, long to, DoubleConsumer action) {
        double[] array = slice.array;
        if (to - from == 1) { // A stream that may stop early asks for one at a time.
            action.accept(slice.get(from));
        } else if (array != null) {
            for (int i = (int) (slice.offset + from), end = (int) (slice.offset + to); i < end; i++) {
                slice.requireLive();
                action.accept(array[i]);
            }
        } else {
            for (long i = slice.offset + from; i < slice.offset + to; i++) {
                slice.requireLive();
                action.accept(DoubleMemory.load(slice.segment, i * BYTES));
            }
            reachabilityFence(slice);
        }
    }

    /// The first index at which `test` gives `wanted`, or -1.
    static long position(DoubleSlice slice, DoublePredicate test, boolean wanted) {
        Objects.requireNonNull(test, "test");
        for (long from = 0; from < slice.longLen(); from += PART) {
            DoubleSlice part = part(slice, from);
            for (int i = 0; i < (int) part.len; i++) {
                if (test.test(part.get(i)) == wanted) {
                    slice.requireLive();
                    return from + i;
                }
            }
        }
        return -1;
    }

    static long count(DoubleSlice slice, DoublePredicate test) {
        Objects.requireNonNull(test, "test");
        long total = 0;
        for (long from = 0; from < slice.longLen(); from += PART) {
            DoubleSlice part = part(slice, from);
            int count = 0;
            for (int i = 0; i < (int) part.len; i++) {
                count += test.test(part.get(i)) ? 1 : 0;
            }
            total += count;
        }
        return total;
    }

    static boolean isSorted(DoubleSlice slice, DoubleComparator order) {
        Objects.requireNonNull(order, "order");
        for (long from = 0; from < slice.longLen(); from += PART - 1) { // Parts share an element.
            DoubleSlice part = part(slice, from);
            for (int i = 1; i < (int) part.len; i++) {
                if (order.compare(part.get(i - 1), part.get(i)) > 0) {
                    slice.requireLive();
                    return false;
                }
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

    /// Where the elements that belong together with the one at `from` end.
    static long endOfRun(DoubleSlice slice, long from, DoubleBiPredicate together) {
        double[] array = slice.array;
        long end = from + 1;
        if (array != null) { // A stale array is safe to read, and the caller checks the borrow next.
            int k = (int) (slice.offset + end);
            while (k < (int) (slice.offset + slice.len) && together.test(array[k - 1], array[k])) {
                k++;
            }
            end = k - slice.offset;
        } else {
            for (double last = slice.get(from); end < slice.len; end++) {
                double next = slice.get(end);
                if (!together.test(last, next)) {
                    break;
                }
                last = next;
            }
        }
        return end;
    }

    static long partitionPoint(DoubleSlice slice, DoublePredicate test) {
        Objects.requireNonNull(test, "test");
        double[] array = slice.array;
        long point = array != null
                ? partitionPoint(array, (int) slice.offset, (int) (slice.offset + slice.longLen()), test) - slice.offset
                : Bisection.partitionPoint(0, slice.longLen(), i -> test.test(slice.get(i)));
        slice.requireLive();
        return point;
    }

    private static int partitionPoint(double[] array, int from, int to, DoublePredicate test) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(array[middle])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static DoubleSlice part(DoubleSlice slice, long from) {
        return slice.slice(from, Math.min(from + PART, slice.len));
    }
}
