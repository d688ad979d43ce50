package dev.arraylike.internal.checks;

/// Chooses the capacity to grow to, for any element type.
public final class Growth {
    /// The longest array that every JVM can allocate.
    public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    private static final int FIRST_ARRAY_LENGTH = 8;
    /// An off-heap block starts at one page, and grows eightfold while it is small. Each reallocation is costly,
    /// because freeing a block briefly stops every thread.
    private static final long FIRST_BLOCK_BYTES = 4096;

    private static final long SMALL_BLOCK_BYTES = 32 << 10;

    private Growth() {}

    /// The array length to grow to, when `needed` is more than `capacity`.
    public static int onHeap(int capacity, int needed) {
        long doubled = Math.clamp(2L * capacity, FIRST_ARRAY_LENGTH, MAX_ARRAY_LENGTH);
        return (int) Math.max(doubled, needed);
    }

    /// The number of elements to grow a block to, when `needed` is more than `capacity`.
    public static long offHeap(long capacity, long needed, long elementBytes) {
        int factor = capacity <= SMALL_BLOCK_BYTES / elementBytes ? 8 : 2;
        return Math.max(needed, Math.max(factor * capacity, FIRST_BLOCK_BYTES / elementBytes));
    }
}
