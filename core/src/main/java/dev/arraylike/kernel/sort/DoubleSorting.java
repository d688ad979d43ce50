package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.memory.DoubleMemory.get;
import static dev.arraylike.kernel.memory.DoubleMemory.swap;
import static dev.arraylike.kernel.sort.DoublePartitioning.partition;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleReordering;
import dev.arraylike.kernel.search.DoubleComparison;
import java.util.concurrent.ForkJoinPool;

/// Sorting in the natural order.
///
/// A range is partitioned in place until its parts fit a scratch array, and each part goes to [ArraySorts]. Where
/// partitioning keeps going badly, heapsort takes over, so nothing is quadratic.
@Specialize
public final class DoubleSorting {
    /// The most elements that are sorted at once. A copy from off-heap and the sort's own scratch are then
    /// within 16 MB, with room for its tables.
    static final int SCRATCH = (int) (((8 << 20) - (128 << 10)) / DoubleMemory.BYTES);

    private DoubleSorting() {}

    /// Sorts the range.
    public static void sort(Object a, long i, long n, boolean inParallel) {
        // With one thread in the pool, the JDK would sort on one thread too.
        boolean parallel = inParallel && ForkJoinPool.getCommonPoolParallelism() > 1;
        if (!(a instanceof double[] array)) {
            quicksort(a, i, i + n, new double[(int) Math.min(n, SCRATCH)], parallel, depthLimit(n));
        } else if (parallel || DoubleMemory.BYTES < Integer.BYTES) { // The JDK counts narrow types, in place.
            ArraySorts.sort(array, (int) i, (int) (i + n), parallel);
        } else if (n <= SCRATCH) {
            sortPart(array, (int) i, (int) (i + n), false);
        } else if (!DoubleStrays.sort(array, (int) i, (int) (i + n))) {
            sortLong(array, (int) i, (int) (i + n));
        }
    }

    private static void sortPart(double[] x, int from, int to, boolean parallel) {
        if (to - from < DoubleStrays.LEAST || !DoubleStrays.sort(x, from, to)) {
            ArraySorts.sort(x, from, to, parallel);
        }
    }

    /// The JDK sorts in place, unless it merges runs.
    private static void sortLong(double[] x, int from, int to) {
        int runs = DoublePatterns.runs(x, from, to);
        if (runs == 1) {
            if (Double.compare(x[from], x[to - 1]) > 0) {
                DoubleReordering.reverse(x, from, to - from);
            }
        } else if (runs > DoublePatterns.MERGED_RUNS && DoublePatterns.suitTheJdk(x, from, to)) {
            ArraySorts.sort(x, from, to, false);
        } else {
            quicksort(x, from, to, new double[0], false, depthLimit(to - from));
        }
    }

    /// An array needs no `scratch`.
    static void quicksort(Object a, long from, long to, double[] scratch, boolean parallel, int depth) {
        if (a instanceof double[] array && scratch.length == 0 && to - from <= SCRATCH) {
            sortPart(array, (int) from, (int) to, parallel);
        } else if (to - from <= scratch.length) {
            DoubleMemory.copy(a, from, scratch, 0, to - from);
            sortPart(scratch, 0, (int) (to - from), parallel);
            DoubleMemory.copy(scratch, 0, a, from, to - from);
        } else if (depth == 0) {
            heapsort(a, from, to - from);
        } else if (!DoubleComparison.isSorted(a, from, to - from)) { // Runs of one value end here.
            long pivot = DoublePartitioning.pivot(a, from, to, from + (to - from) / 2);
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
