package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.sort.DoublePartitioning.partition;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;

/// Sorts a type of four or eight bytes in the natural order, with at most 16 MB of scratch.
///
/// The default is a radix sort, which takes about the same time on any input. On random input it is several times as
/// fast as `Arrays.sort`, or about as fast where `Arrays.sort` is vectorised.
///
/// The exceptions are inputs that are easy for a comparison sort: short ranges, a few sorted runs, and mostly repeated
/// values. A range that does not fit the scratch is first partitioned in place.
@Specialize(to = {int.class, long.class, float.class})
public final class DoubleSorting {
    /// Below this length, `Arrays.sort` is faster on machines where it is vectorised.
    static final int SHORT = 1 << 11;

    /// The maximum number of off-heap elements that are sorted at once. Their heap copy and the sort's own scratch
    /// then fit in 16 MB, with room for tables. An array needs no copy, so its limit is twice this.
    static final int SCRATCH = (int) (((8 << 20) - (256 << 10)) / BYTES);

    private static final int SAMPLES = 31;

    private final Object storage;
    private final boolean parallel;

    /// The maximum number of elements that are sorted at once.
    private final int most;

    /// The heap copy in which off-heap elements are sorted.
    private double[] copy = new double[0];

    DoubleSorting(Object storage, boolean parallel, int most) {
        this.storage = storage;
        this.parallel = parallel;
        this.most = most;
    }

    /// Sorts the range.
    public static void sort(Object a, long i, long n, boolean inParallel) {
        // If the pool has only one thread, Arrays.parallelSort is sequential too, so use the sequential sort here.
        boolean parallel = inParallel && ForkJoinPool.getCommonPoolParallelism() > 1;
        if (parallel && a instanceof double[] array) {
            Arrays.parallelSort(array, (int) i, (int) (i + n));
        } else {
            int depth = 2 * (Long.SIZE - Long.numberOfLeadingZeros(n));
            new DoubleSorting(a, parallel, a instanceof double[] ? 2 * SCRATCH : SCRATCH).sort(i, i + n, depth);
        }
    }

    /// After `depth` levels of partitioning, exact medians replace sampled pivots, so that no input takes quadratic
    /// time.
    void sort(long from, long to, int depth) {
        if (to - from < Math.min(SHORT, most)) {
            sortAtOnce(from, to, false);
            return;
        }
        DoubleRuns runs = new DoubleRuns(storage, most, (start, end) -> sortAtOnce(start, end, false));
        long[] bounds = runs.ascend(from, to);
        if (bounds[bounds.length - 1] == to && runs.areWorthMerging(bounds)) {
            runs.merge(bounds);
        } else if (to - bounds[1] <= (to - from) / 4) {
            // Sorted data with more appended. Sorting the tail and merging is two to three times as fast.
            sort(bounds[1], to, depth);
            runs.merge(new long[] {from, bounds[1], to});
        } else {
            sortUnordered(from, to, depth);
        }
    }

    private void sortUnordered(long from, long to, int depth) {
        long[] sample = DoublePartitioning.sample(storage, from, to, SAMPLES);
        long pivot = sample[SAMPLES / 2];
        int equal = 0;
        for (long rank : sample) {
            equal += rank == pivot ? 1 : 0;
        }
        // Quicksort splits off a common value in one pass. Counting or the radix sort would take twice as long.
        boolean pivotIsCommon = equal > SAMPLES / 3;
        if (to - from <= most && pivotIsCommon) {
            sortAtOnce(from, to, false);
            return;
        }
        if (DoubleFewValues.sort(storage, from, to)) {
            return;
        }
        if (to - from <= most) {
            sortAtOnce(from, to, true);
        } else if (depth > 0) {
            long less = partition(storage, from, to, pivot, false);
            long greater = pivotIsCommon ? partition(storage, less, to, pivot, true) : less;
            sort(from, less, depth - 1);
            sort(greater, to, depth - 1);
        } else {
            long middle = from + (to - from) / 2;
            DoubleQuickselect.select(storage, from, to, middle, 0);
            sort(from, middle, 0);
            sort(middle, to, 0);
        }
    }

    private void sortAtOnce(long from, long to, boolean byRadix) {
        if (storage instanceof double[] array) {
            sortArray(array, (int) from, (int) to, byRadix);
            return;
        }
        int n = (int) (to - from);
        if (copy.length < n) {
            copy = new double[n];
        }
        DoubleMemory.copy(storage, from, copy, 0, n);
        sortArray(copy, 0, n, byRadix);
        DoubleMemory.copy(copy, 0, storage, from, n);
    }

    private void sortArray(double[] x, int from, int to, boolean byRadix) {
        if (parallel) {
            Arrays.parallelSort(x, from, to);
        } else if (byRadix) {
            DoubleRadixSort.sort(x, from, to);
        } else {
            Arrays.sort(x, from, to);
        }
    }
}
