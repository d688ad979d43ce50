package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.memory.DoubleMemory.get;
import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.memory.DoubleReordering;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.search.Bisection;
import java.util.Arrays;

/// Sorts input that consists of a few runs. `Arrays.sort` merges runs through a copy of all that it is given, so a
/// longer range is cut by rotations into parts that fit the scratch.
///
/// Runs are found with the processor's comparison, which takes the two zeros for equal. They are put in order last.
@Specialize(to = {int.class, long.class, float.class})
final class DoubleRuns {
    /// The most runs that are looked for. Nearly sorted input with more strays than this gets the radix sort.
    static final int MOST = 1 << 13;

    /// The most runs that may interleave with their neighbour. Merging more is slower than the radix sort.
    static final int MOST_INTERLEAVED = 32;

    /// The least average length of the runs. It keeps the search short on random input.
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

    /// Reverses the runs that descend, and returns `from` and the end of each run. If they are too many, it stops
    /// before `to`.
    long[] ascend(long from, long to) {
        long[] bounds = new long[1 + Math.clamp((to - from) / LEAST_LENGTH, 1, MOST)];
        bounds[0] = from;
        int runs = 0;
        for (; runs + 1 < bounds.length && bounds[runs] < to; runs++) {
            long start = bounds[runs];
            long end = endOfRun(start, to, true);
            if (end < to && precedes(get(storage, end - 1), get(storage, start))) { // So far all are equal.
                end = endOfRun(end - 1, to, false);
                DoubleReordering.reverse(storage, start, end - start);
            }
            bounds[runs + 1] = end;
        }
        return Arrays.copyOf(bounds, runs + 1);
    }

    /// Each chunk is twice as long as the last, so that a short run costs off-heap input only a short copy.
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

    /// Whether merging the runs between `bounds` pays. It does for any number of runs that barely overlap, as those
    /// between the strays of nearly sorted input do.
    boolean areWorthMerging(long[] bounds) {
        int interleaved = 0;
        for (int run = 1; run < bounds.length - 1; run++) {
            long left = (bounds[run] - bounds[run - 1]) / 4;
            long right = (bounds[run + 1] - bounds[run]) / 4;
            // Their middle halves overlap.
            if (get(storage, bounds[run - 1] + left) < get(storage, bounds[run + 1] - 1 - right)
                    && get(storage, bounds[run] + right) < get(storage, bounds[run] - 1 - left)) {
                interleaved++;
            }
        }
        return interleaved <= MOST_INTERLEAVED;
    }

    /// Merges the runs between `bounds`, which ascend.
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
        // What is already in place at either end stays there.
        long start = Bisection.partitionPoint(from, middle, k -> precedes(get(storage, k), get(storage, middle)));
        long end = Bisection.partitionPoint(middle, to, k -> !precedes(get(storage, middle - 1), get(storage, k)));
        if (precedes(get(storage, end - 1), get(storage, start))) {
            DoubleReordering.rotateLeft(storage, start, end - start, middle - start);
        } else if (end - start <= most) {
            sorter.sort(start, end);
        } else {
            // Finds how the lower half of all the elements is divided between the runs, and brings it together.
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
