package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.sort.DoublePartitioning.partition;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.SortIntrinsic;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.search.DoubleComparison;
import java.util.concurrent.ForkJoinPool;

/// Sorting in the natural order.
///
/// A range is partitioned in place until its parts fit a scratch array, and each part goes to [DoubleArraySort]. Where
/// partitioning keeps going badly, exact medians take over, so nothing is quadratic.
@Specialize
public final class DoubleSorting {
    /// The most elements that are sorted at once. A copy from off-heap and the sort's own scratch are then
    /// within 16 MB, with room for its tables.
    static final int SCRATCH = (int) (((8 << 20) - (256 << 10)) / DoubleMemory.BYTES);

    private DoubleSorting() {}

    /// Sorts the range.
    public static void sort(Object a, long i, long n, boolean inParallel) {
        // With one thread in the pool, the JDK would sort on one thread too.
        boolean parallel = inParallel && ForkJoinPool.getCommonPoolParallelism() > 1;
        if (!(a instanceof double[] array)) {
            quicksort(a, i, i + n, new double[(int) Math.min(n, SCRATCH)], parallel, depthLimit(n));
        } else if (parallel || DoubleMemory.BYTES < Integer.BYTES) {
            DoubleArraySort.sort(array, (int) i, (int) (i + n), parallel);
        } else if (n <= SCRATCH) {
            sortPart(array, (int) i, (int) (i + n), false);
        } else if (!DoubleStrays.sort(array, (int) i, (int) (i + n))) {
            sortLong(array, (int) i, (int) (i + n));
        }
    }

    private static void sortPart(double[] x, int from, int to, boolean parallel) {
        if (to - from < DoubleStrays.LEAST || !DoubleStrays.sort(x, from, to)) {
            DoubleArraySort.sort(x, from, to, parallel);
        }
    }

    /// The JDK sorts in place, unless it merges runs. Runs that are many and overlap look scattered.
    private static void sortLong(double[] x, int from, int to) {
        int[] bounds = DoubleRuns.ascend(x, from, to);
        int runs = bounds.length - 1;
        if (runs <= DoubleRuns.MERGED && !DoublePatterns.isScattered(x, from, to)) {
            DoubleRuns.merge(x, bounds, SCRATCH);
        } else if (runs > DoubleRuns.MOST
                && (SortIntrinsic.isOn(to - from) || DoublePatterns.hasLongRuns(x, from, to))) {
            DoubleArraySort.sort(x, from, to, false);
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
        } else if (!DoubleComparison.isSorted(a, from, to - from)) { // Runs of one value end here.
            long split = split(a, from, to, depth > 0);
            quicksort(a, from, split, scratch, parallel, depth - 1);
            quicksort(a, split, to, scratch, parallel, depth - 1);
        }
    }

    /// Partitions near the middle if it may go by a sample, and otherwise exactly there.
    static long split(Object a, long from, long to, boolean sampled) {
        long middle = from + (to - from) / 2;
        if (!sampled) {
            DoubleQuickselect.select(a, from, to, middle, 0);
            return middle;
        }
        long pivot = DoublePartitioning.pivot(a, from, to, middle);
        long split = partition(a, from, to, pivot, false);
        return split > from ? split : partition(a, from, to, pivot, true); // Sets the least value's equals aside.
    }

    private static int depthLimit(long n) {
        return 2 * (Long.SIZE - Long.numberOfLeadingZeros(n));
    }
}
