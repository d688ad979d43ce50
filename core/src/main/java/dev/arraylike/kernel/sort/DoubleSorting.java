package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.Values.orderKey;
import static dev.arraylike.kernel.memory.DoubleMemory.get;
import static dev.arraylike.kernel.memory.DoubleMemory.swap;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.search.DoubleComparison;
import java.util.SplittableRandom;

/// Sorting and selection in the natural order.
///
/// An array goes to the JDK. A segment is partitioned in place until its parts fit a scratch array, and each part
/// goes to the JDK. Where partitioning keeps going badly, heapsort takes over, so nothing is quadratic.
@Specialize
public final class DoubleSorting {
    /// The most elements that an off-heap sort holds on the heap: 8 MB of them. The JDK may add as much
    /// again.
    static final int SCRATCH = (int) ((8 << 20) / DoubleMemory.BYTES);

    private static final int SORT_TO_SELECT = 64;

    private DoubleSorting() {}

    /// Sorts the range.
    public static void sort(Object a, long i, long n, boolean parallel) {
        if (a instanceof double[] array) {
            JdkSort.sort(array, (int) i, (int) (i + n), parallel);
        } else {
            quicksort(a, i, i + n, new double[(int) Math.min(n, SCRATCH)], parallel, depthLimit(n));
        }
    }

    /// Puts element `nth` where sorting would, with nothing greater before it and nothing less after it.
    public static void select(Object a, long i, long n, long nth) {
        long from = i;
        long to = i + n;
        for (int depth = depthLimit(n); depth > 0 && to - from > SORT_TO_SELECT; depth--) {
            long pivot = pivot(a, from, to);
            long equalFrom = partition(a, from, to, pivot, false);
            if (i + nth < equalFrom) {
                to = equalFrom;
            } else {
                from = partition(a, equalFrom, to, pivot, true);
                if (i + nth < from) {
                    return;
                }
            }
        }
        sort(a, from, to - from, false);
    }

    static void quicksort(Object a, long from, long to, double[] scratch, boolean parallel, int depth) {
        if (to - from <= scratch.length) {
            DoubleMemory.copy(a, from, scratch, 0, to - from);
            JdkSort.sort(scratch, 0, (int) (to - from), parallel);
            DoubleMemory.copy(scratch, 0, a, from, to - from);
        } else if (depth == 0) {
            heapsort(a, from, to - from);
        } else if (!DoubleComparison.isSorted(a, from, to - from)) { // Runs of one value end here.
            long pivot = pivot(a, from, to);
            long split = partition(a, from, to, pivot, false);
            if (split == from) { // The pivot is the least value, so set its equals aside.
                split = partition(a, from, to, pivot, true);
            }
            quicksort(a, from, split, scratch, parallel, depth - 1);
            quicksort(a, split, to, scratch, parallel, depth - 1);
        }
    }

    private static int depthLimit(long n) {
        return 2 * (Long.SIZE - Long.numberOfLeadingZeros(n));
    }

    /// The order key of the median of three elements. They are chosen at random, so no input is bad every time.
    private static long pivot(Object a, long from, long to) {
        SplittableRandom random = new SplittableRandom(31 * from + to); // Seeded, so that results repeat.
        long x = orderKey(get(a, random.nextLong(from, to)));
        long y = orderKey(get(a, random.nextLong(from, to)));
        long z = orderKey(get(a, random.nextLong(from, to)));
        return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
    }

    /// Moves what is less than the pivot, or equal too, to the front, and returns where that ends. Every
    /// element is swapped, because that is cheaper than a branch that cannot be predicted.
    static long partition(Object a, long from, long to, long pivot, boolean orEqual) {
        if (orEqual && pivot == Long.MAX_VALUE) {
            return to;
        }
        long limit = orEqual ? pivot + 1 : pivot;
        long split = from;
        for (long k = from; k < to; k++) {
            double element = get(a, k);
            DoubleMemory.set(a, k, get(a, split));
            DoubleMemory.set(a, split, element);
            split += orderKey(element) < limit ? 1 : 0;
        }
        return split;
    }

    private static void heapsort(Object a, long i, long n) {
        for (long root = n / 2 - 1; root >= 0; root--) {
            siftDown(a, i, root, n);
        }
        for (long end = n - 1; end > 0; end--) {
            swap(a, i, i + end);
            siftDown(a, i, 0, end);
        }
    }

    private static void siftDown(Object a, long i, long root, long n) {
        long parent = root;
        for (long child = 2 * parent + 1; child < n; child = 2 * parent + 1) {
            if (child + 1 < n && Double.compare(get(a, i + child), get(a, i + child + 1)) < 0) {
                child++;
            }
            if (Double.compare(get(a, i + parent), get(a, i + child)) >= 0) {
                return;
            }
            swap(a, i + parent, i + child);
            parent = child;
        }
    }
}
