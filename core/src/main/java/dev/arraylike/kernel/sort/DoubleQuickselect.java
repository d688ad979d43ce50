package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.sort.DoublePartitioning.partition;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.memory.DoubleMemory;

/// Selection in the natural order, in linear time on any input.
@Specialize
public final class DoubleQuickselect {
    private static final int SORTED_BELOW = 48;
    private static final int GROUP = 5;

    private DoubleQuickselect() {}

    /// Puts element `nth` where sorting would, with nothing greater before it and nothing less after it.
    public static void select(Object a, long i, long n, long nth) {
        if (DoubleMemory.BYTES == 1) { // One-byte types get a counting sort, which takes one pass.
            DoubleSorting.sort(a, i, n, false);
        } else {
            select(a, i, i + n, i + nth, 5 * n);
        }
    }

    /// Uses sampled pivots until it has partitioned `budget` elements in total. After that it uses the median of
    /// medians, which guarantees linear time.
    static void select(Object a, long start, long end, long nth, long budget) {
        long from = start;
        long to = end;
        long left = budget;
        while (to - from >= SORTED_BELOW) {
            left -= to - from;
            long pivot = left >= 0 ? DoublePartitioning.pivot(a, from, to, nth) : medianOfMedians(a, from, to);
            long split = partition(a, from, to, pivot, false);
            if (nth < split) {
                to = split;
            } else if (split > from && left >= 0) {
                from = split;
            } else { // Split off the elements that equal the pivot, since there may be many.
                from = partition(a, split, to, pivot, true);
                if (nth < from) {
                    return;
                }
            }
        }
        DoubleSorting.sort(a, from, to - from, false);
    }

    /// Returns a pivot rank with roughly 30% or more of the elements on each side.
    static long medianOfMedians(Object a, long from, long to) {
        long groups = (to - from) / GROUP;
        for (long group = 0; group < groups; group++) {
            DoubleSorting.sort(a, from + group * GROUP, GROUP, false);
            DoubleMemory.swap(a, from + group, from + group * GROUP + GROUP / 2);
        }
        select(a, from, from + groups, from + groups / 2, 0);
        return Values.rank(DoubleMemory.get(a, from + groups / 2));
    }
}
