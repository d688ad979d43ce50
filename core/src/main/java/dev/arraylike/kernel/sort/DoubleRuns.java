package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.memory.DoubleMemory.get;
import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.memory.DoubleReordering;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.search.Bisection;
import java.util.Arrays;

/// Sorts input that consists of a few sorted runs. `Arrays.sort` merges runs using a copy of its whole input. So a
/// range longer than the scratch limit is first cut, by rotations, into parts that fit.
///
/// Runs are found with a plain `<=`, which treats `-0.0` and `0.0` as equal. The zeros are put in order at the end.
@Specialize(to = {int.class, long.class, float.class})
final class DoubleRuns {
    /// The maximum number of runs. Nearly sorted input with more out-of-place elements than this gets the radix
    /// sort.
    static final int MOST = 1 << 13;

    /// The maximum number of runs that interleave with a neighbour. Merging more is slower than the radix sort.
    static final int MOST_INTERLEAVED = 32;

    /// The minimum average length of a run. It makes the search for runs give up early on random input.
    static final int LEAST_LENGTH = 128;

    /// Sorts a range that fits the scratch.
    interface Sorter {
        void sort(long from, long to);
    }

    private final Object storage;
    private final int most;
    private final Sorter sorter;

    DoubleRuns(Object storage, int most, Sorter sorter) {
        this.storage = storage;
        this.most = most;
        this.sorter = sorter;
    }

    /// Finds the runs, and reverses those that descend. Returns their bounds: `from`, followed by the end of each
    /// run. If there are too many runs, the last bound is less than `to`.
    long[] ascend(long from, long to) {
        long[] bounds = new long[1 + Math.clamp((to - from) / LEAST_LENGTH, 1, MOST)];
        bounds[0] = from;
        int runs = 0;
        for (; runs + 1 < bounds.length && bounds[runs] < to; runs++) {
            long start = bounds[runs];
            long end = endOfRun(start, to, true);
            // If the run so far holds only equal elements, it is the start of a descending run.
            if (end < to && precedes(get(storage, end - 1), get(storage, start))) {
                end = endOfRun(end - 1, to, false);
                DoubleReordering.reverse(storage, start, end - start);
            }
            bounds[runs + 1] = end;
        }
        return Arrays.copyOf(bounds, runs + 1);
    }

    /// The chunks double in length, so that a short off-heap run needs only a short copy.
    private long endOfRun(long from, long to, boolean ascending) {
        long start = from;
        for (int most = 16; start < to - 1; most = Math.min(2 * most, CHUNK)) {
            int length = (int) Math.min(to - start, most);
            int p = DoubleScratch.offset(storage, start);
            int run = endOfRun(DoubleScratch.stage(storage, start, length), p, p + length, ascending) - p;
            if (run < length) {
                return start + run;
            }
            start += length - 1;
        }
        return to;
    }

    private static int endOfRun(double[] x, int from, int to, boolean ascending) {
        for (int k = from + 1; k < to; k++) {
            if (ascending ? !precedes(x[k - 1], x[k]) : !precedes(x[k], x[k - 1])) {
                return k;
            }
        }
        return to;
    }

    /// Whether merging the runs between `bounds` is faster than the radix sort. Runs that barely overlap are cheap
    /// to merge, however many there are. Nearly sorted input has such runs between its out-of-place elements.
    boolean areWorthMerging(long[] bounds) {
        int interleaved = 0;
        for (int run = 1; run < bounds.length - 1; run++) {
            long left = (bounds[run] - bounds[run - 1]) / 4;
            long right = (bounds[run + 1] - bounds[run]) / 4;
            // Two runs interleave if their middle halves overlap.
            if (get(storage, bounds[run - 1] + left) < get(storage, bounds[run + 1] - 1 - right)
                    && get(storage, bounds[run] + right) < get(storage, bounds[run] - 1 - left)) {
                interleaved++;
            }
        }
        return interleaved <= MOST_INTERLEAVED;
    }

    /// Merges the ascending runs between `bounds`.
    void merge(long[] bounds) {
        merge(bounds, 0, bounds.length - 1);
        long end = bounds[bounds.length - 1];
        long zeros = Bisection.partitionPoint(bounds[0], end, k -> get(storage, k) < 0);
        long positives = Bisection.partitionPoint(zeros, end, k -> get(storage, k) <= 0);
        if (positives > zeros && Values.spansTwoZeros(get(storage, zeros), get(storage, zeros))) {
            DoubleFewValues.sort(storage, zeros, positives);
        }
    }

    private void merge(long[] bounds, int first, int last) {
        if (last - first > 1 && bounds[last] - bounds[first] <= most) {
            sorter.sort(bounds[first], bounds[last]);
        } else if (last - first > 1) {
            int middle = (first + last) >>> 1;
            merge(bounds, first, middle);
            merge(bounds, middle, last);
            mergeTwo(bounds[first], bounds[middle], bounds[last]);
        }
    }

    private void mergeTwo(long from, long middle, long to) {
        if (from == middle || middle == to || precedes(get(storage, middle - 1), get(storage, middle))) {
            return;
        }
        // Skip the elements at both ends that are already in place.
        long start = Bisection.partitionPoint(from, middle, k -> precedes(get(storage, k), get(storage, middle)));
        long end = Bisection.partitionPoint(middle, to, k -> !precedes(get(storage, middle - 1), get(storage, k)));
        if (precedes(get(storage, end - 1), get(storage, start))) {
            DoubleReordering.rotateLeft(storage, start, end - start, middle - start);
        } else if (end - start <= most) {
            sorter.sort(start, end);
        } else {
            // Find how the smaller half of the elements is divided between the two runs, and rotate it to the front.
            long half = start + (end - start) / 2;
            long leftCut = Bisection.partitionPoint(
                    Math.max(start, half - (end - middle)),
                    Math.min(middle, half),
                    k -> precedes(get(storage, k), get(storage, middle + half - k - 1)));
            long rightCut = middle + half - leftCut;
            DoubleReordering.rotateLeft(storage, leftCut, rightCut - leftCut, middle - leftCut);
            mergeTwo(start, leftCut, half);
            mergeTwo(half, rightCut, end);
        }
    }

    /// Whether `a` may come before `b`.
    private static boolean precedes(double a, double b) {
        return a <= b || Values.isNaN(b);
    }
}
