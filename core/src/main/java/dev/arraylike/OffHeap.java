package dev.arraylike;

import dev.arraylike.internal.offheap.NativeBlock;

/// Reports on the memory that off-heap containers hold.
public final class OffHeap {
    private OffHeap() {}

    /// Returns the bytes that off-heap owners and arcs have allocated or mapped and not yet released, spare
    /// capacity included. A test for leaks can compare it before and after.
    public static long liveBytes() {
        return NativeBlock.liveBytes();
    }
}
