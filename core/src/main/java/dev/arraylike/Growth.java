package dev.arraylike;

/// Decides capacities. It knows nothing of elements.
final class Growth {
    /// The longest array that every JVM can allocate.
    static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    private static final int FIRST_ARRAY_LENGTH = 8;
    /// Freeing a block stops every thread briefly, so a block starts at a page, and grows eightfold while it is
    /// small.
    private static final long FIRST_BLOCK_BYTES = 4096;

    private static final long SMALL_BLOCK_BYTES = 32 << 10;

    private Growth() {}

    /// The array length to grow to, when `needed` is more than `capacity`.
    static int onHeap(int capacity, long needed) {
        long doubled = Math.clamp(2L * capacity, FIRST_ARRAY_LENGTH, MAX_ARRAY_LENGTH);
        return (int) Math.max(doubled, arrayLength(needed));
    }

    /// The number of elements to grow a block to, when `needed` is more than `capacity`.
    static long offHeap(long capacity, long needed, long elementBytes) {
        int factor = capacity <= SMALL_BLOCK_BYTES / elementBytes ? 8 : 2;
        return Math.max(needed, Math.max(factor * capacity, FIRST_BLOCK_BYTES / elementBytes));
    }

    /// The length after adding `additional` elements.
    static long needed(long len, long additional) {
        if (Checks.notNegative(additional, "the number of additional elements") > Long.MAX_VALUE - len) {
            throw new CapacityException("cannot hold " + len + " + " + additional + " elements");
        }
        return len + additional;
    }

    /// Checks that an array can have this length.
    static int arrayLength(long length) {
        if (Checks.notNegative(length, "length") > MAX_ARRAY_LENGTH) {
            throw new CapacityException(
                    "cannot hold %d elements on the heap, where the limit is %d. An off-heap owner of primitives has none."
                            .formatted(length, MAX_ARRAY_LENGTH));
        }
        return (int) length;
    }

    static int arrayCapacity(long capacity) {
        return arrayLength(Checks.notNegative(capacity, "capacity"));
    }

    /// The refusal of a container that never grows.
    static CapacityException full(Object container, long capacity, long needed) {
        return new CapacityException("this %s has a fixed capacity of %d, and cannot hold %d elements"
                .formatted(container.getClass().getSimpleName(), capacity, needed));
    }
}
