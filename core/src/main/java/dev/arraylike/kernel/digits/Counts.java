package dev.arraylike.kernel.digits;

/// Operations on the count tables of a counting sort. The length of a table is a power of two.
public final class Counts {
    private Counts() {}

    /// Replaces each count by the start index of its bucket, and returns the table. The first bucket starts at
    /// `first`, and is selected by the low bits of `least`. The other buckets follow in order, wrapping around the
    /// table.
    public static int[] toStarts(int[] counts, long least, int first) {
        int wrap = (int) least & (counts.length - 1);
        accumulate(counts, 0, wrap, accumulate(counts, wrap, counts.length, first));
        return counts;
    }

    private static int accumulate(int[] counts, int from, int to, int first) {
        int next = first;
        for (int value = from; value < to; value++) {
            int count = counts[value];
            counts[value] = next;
            next += count;
        }
        return next;
    }
}
