package dev.arraylike.kernel.search;

import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;

/// Binary search over indexes, for elements of any type.
public final class Bisection {
    private Bisection() {}

    /// Searches as `Arrays.binarySearch` does. `compareAt` compares the element at an index with the key.
    public static long search(long n, LongToIntFunction compareAt) {
        long low = 0;
        long high = n - 1;
        while (low <= high) {
            long middle = (low + high) >>> 1;
            int order = compareAt.applyAsInt(middle);
            if (order < 0) {
                low = middle + 1;
            } else if (order > 0) {
                high = middle - 1;
            } else {
                return middle;
            }
        }
        return -(low + 1);
    }

    /// The first index in `[from, to)` that fails `test`, or `to` if all pass. The indexes that pass must all come
    /// first.
    public static long partitionPoint(long from, long to, LongPredicate test) {
        long low = from;
        long high = to;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (test.test(middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
