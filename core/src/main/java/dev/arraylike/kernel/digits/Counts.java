package dev.arraylike.kernel.digits;

/// The tables of a counting pass, whose lengths are powers of two.
public final class Counts {
    private Counts() {}

    /// Turns each count into the place where its elements start, and returns the table. The low bits of `least` are
    /// the index that comes first, and the order wraps around from there.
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
