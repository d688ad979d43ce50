package dev.arraylike.internal.offheap;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.MemorySegment;
import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;

/// Lends a range of a storage as a `MemorySegment` or an NIO buffer. `block` is the block that owns the memory, if this
/// library owns it.
@Specialize
public final class DoubleLending {
    private DoubleLending() {}

    /// The array behind `segment`. Null if it exposes no array of this type, or does not start at an element
    /// boundary.
    public static double @Nullable [] arrayBehind(MemorySegment segment) {
        return segment.heapBase().orElse(null) instanceof double[] array && segment.address() % BYTES == 0
                ? array
                : null;
    }

    /// The range as a segment.
    public static MemorySegment segment(Object a, long i, long n, boolean writable, NativeBlock block) {
        return block.lend(view(a, i, n, writable));
    }

    /// The range as a buffer. The caller has checked that it is short enough.
    @Except(boolean.class)
    public static DoubleBuffer buffer(Object a, long i, long n, boolean writable, NativeBlock block) {
        if (a instanceof double[] array) {
            DoubleBuffer buffer = DoubleBuffer.wrap(array).slice((int) i, (int) n);
            return writable ? buffer : buffer.asReadOnlyBuffer();
        }
        try {
            return Interop.viewOf(block.lendBuffer(view(a, i, n, writable)), DoubleBuffer.class);
        } catch (UnsupportedOperationException notBytes) {
            throw new UnsupportedOperationException(
                    "the JDK has no buffer over a read-only segment of the heap, or over an array of another type."
                            + " Use asSegment(), or detach() the slice first.",
                    notBytes);
        }
    }

    private static MemorySegment view(Object a, long i, long n, boolean writable) {
        MemorySegment part = Interop.segmentOf(a).asSlice(i * BYTES, n * BYTES);
        return writable ? part : part.asReadOnly();
    }
}
