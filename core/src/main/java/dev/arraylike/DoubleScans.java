package dev.arraylike;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.kernel.search.Bisection;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;

/// The passes that read a slice and call the user's code, which may end the borrow at any step.
@Specialize
final class DoubleScans {
    /// The JIT drops the range checks only of a loop that counts in an `int`, so a longer slice goes in parts.
    private static final int PART = 1 << 30;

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
        return runLength(slice, (a, b) -> order.compare(a, b) <= 0) == slice.longLen();
    }

    static long binarySearch(DoubleSlice slice, double key, DoubleComparator order) {
        Objects.requireNonNull(order, "order");
        long found = Bisection.search(slice.longLen(), i -> order.compare(slice.get(i), key));
        slice.requireLive();
        return found;
    }

    /// How many elements from the first on belong together.
    static long runLength(DoubleSlice slice, DoubleBiPredicate together) {
        for (long from = 0; from < slice.longLen(); from += PART - 1) { // Parts share an element.
            DoubleSlice part = part(slice, from);
            for (int i = 1; i < (int) part.len; i++) {
                if (!together.test(part.get(i - 1), part.get(i))) {
                    return from + i;
                }
            }
        }
        return slice.len;
    }

    static long partitionPoint(DoubleSlice slice, DoublePredicate test) {
        Objects.requireNonNull(test, "test");
        long point = Bisection.partitionPoint(0, slice.longLen(), i -> test.test(slice.get(i)));
        slice.requireLive();
        return point;
    }

    private static DoubleSlice part(DoubleSlice slice, long from) {
        return slice.slice(from, Math.min(from + PART, slice.len));
    }
}
