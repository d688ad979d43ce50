package dev.arraylike.benchmarks.sweep;

/// Where the elements of a contest are. The plain code always has an array, at the same offset.
enum Storage {
    OWNER(false, 0),
    SLICE(false, 3),
    OFF_HEAP_OWNER(true, 0),
    OFF_HEAP_SLICE(true, 3);

    static final int SIZE = 4000;

    final boolean offHeap;
    final int offset;

    Storage(boolean offHeap, int offset) {
        this.offHeap = offHeap;
        this.offset = offset;
    }
}
