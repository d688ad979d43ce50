package dev.arraylike.kernel.merge;

/// What to keep of two ascending sequences. An element is matched if it can be paired with an equal element of the
/// other sequence.
public enum Combination {
    MERGE(true, true, 2),
    UNION(true, true, 1),
    INTERSECTION(false, false, 1),
    DIFFERENCE(true, false, 0);

    /// A sequence that is more than this many times as long as the other is searched rather than walked. That makes
    /// intersecting 100 values with a million over 100 times as fast.
    public static final int LOPSIDED = 32;

    final boolean keepsUnmatchedFirst;
    final boolean keepsUnmatchedSecond;

    /// How many of the two elements of a matched pair are kept.
    final int keptOfAPair;

    Combination(boolean keepsUnmatchedFirst, boolean keepsUnmatchedSecond, int keptOfAPair) {
        this.keepsUnmatchedFirst = keepsUnmatchedFirst;
        this.keepsUnmatchedSecond = keepsUnmatchedSecond;
        this.keptOfAPair = keptOfAPair;
    }

    /// The maximum length of the result for sequences of these lengths. It holds even if they are not sorted.
    public long longestResult(long first, long second) {
        return switch (this) {
            case MERGE, UNION -> first + second;
            case INTERSECTION -> Math.min(first, second);
            case DIFFERENCE -> first;
        };
    }
}
