package dev.arraylike.kernel.sort;

/// The tables of a counting pass.
final class Counts {
    private Counts() {}

    /// Turns each count into the place where its elements start, and returns the table.
    static int[] toStarts(int[] counts, int first) {
        int next = first;
        for (int value = 0; value < counts.length; value++) {
            int count = counts[value];
            counts[value] = next;
            next += count;
        }
        return counts;
    }
}
