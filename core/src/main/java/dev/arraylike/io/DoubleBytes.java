package dev.arraylike.io;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;

import dev.arraylike.ByteArrayView;
import dev.arraylike.ByteBox;
import dev.arraylike.CapacityException;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.access.ByteAccess;
import dev.arraylike.internal.access.DoubleAccess;
import dev.arraylike.internal.access.Results;
import dev.arraylike.internal.offheap.Interop;
import dev.arraylike.kernel.memory.Range;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;

/// Converts between `double` elements and their bytes, in either byte order. Each method makes one copy. The result is
/// on the heap, so its length must fit in an `int`.
@Specialize
@Except({boolean.class, byte.class})
public final class DoubleBytes {
    private DoubleBytes() {}

    /// Decodes `bytes` into elements, using the byte order `order`.
    ///
    /// @throws IllegalArgumentException if the length of `bytes` is not a multiple of the element size
    /// @throws CapacityException if no array can hold the result
    public static DoubleBox decode(ByteArrayView bytes, ByteOrder order) {
        ValueLayout layout = LAYOUT.withOrder(order);
        try (Range source = ByteAccess.of(bytes.asSlice())) {
            if (source.len() % BYTES != 0) {
                throw new IllegalArgumentException(
                        source.len() + " bytes are not a whole number of " + BYTES + "-byte elements");
            }
            double[] elements = new double[Results.length(source.len() / BYTES)];
            MemorySegment.copy(
                    Interop.segmentOf(source.storage()), layout, source.offset(), elements, 0, elements.length);
            return DoubleBox.adopt(elements);
        }
    }

    /// Encodes `elements` as bytes, using the byte order `order`.
    ///
    /// @throws CapacityException if no array can hold the result
    public static ByteBox encode(DoubleArrayView elements, ByteOrder order) {
        ValueLayout layout = LAYOUT.withOrder(order);
        try (Range source = DoubleAccess.of(elements.asSlice())) {
            byte[] bytes = new byte[Results.length(source.len() * BYTES)];
            MemorySegment.copy(
                    Interop.segmentOf(source.storage()),
                    LAYOUT,
                    source.offset() * BYTES,
                    MemorySegment.ofArray(bytes),
                    layout,
                    0,
                    source.len());
            return ByteBox.adopt(bytes);
        }
    }
}
