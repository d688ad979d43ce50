package dev.arraylike.arrow;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.ForeignAllocation;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;

/// The part of the bridge that is the same for every element type.
final class Buffers {
    /// It is never started. Only memory that any thread may use is accessible to it.
    private static final Thread STRANGER = Thread.ofVirtual().unstarted(() -> {});

    private Buffers() {}

    /// Memory that Arrow is given. It stays its owner's until every step that can fail is over.
    static final class Handover extends ForeignAllocation {
        private volatile Runnable free = () -> {};

        private Handover(MemorySegment values) {
            super(values.byteSize(), values.address());
        }

        void freeWith(Runnable action) {
            free = action;
        }

        @Override
        protected void release0() {
            free.run();
        }
    }

    /// The values of a vector that has no nulls.
    @SuppressWarnings("restricted")
    static MemorySegment valuesOf(BaseFixedWidthVector vector) {
        int nulls = vector.getNullCount();
        if (nulls > 0) {
            int first = IntStream.range(0, vector.getValueCount())
                    .filter(vector::isNull)
                    .findFirst()
                    .orElseThrow();
            throw new IllegalArgumentException(
                    "the vector '%s' has a null at index %d, and %d in all. Fill or remove them first."
                            .formatted(vector.getName(), first, nulls));
        }
        long bytes = (long) vector.getValueCount() * vector.getTypeWidth();
        ArrowBuf data = vector.getDataBuffer();
        if (bytes > data.capacity()) {
            throw new IllegalArgumentException("the vector '%s' has %d values, but a buffer of only %d bytes"
                    .formatted(vector.getName(), vector.getValueCount(), data.capacity()));
        }
        return MemorySegment.ofAddress(data.memoryAddress()).reinterpret(bytes);
    }

    /// Makes `values` the contents of an empty vector. If it throws, the vector holds nothing.
    static Handover load(BaseFixedWidthVector vector, MemorySegment values) {
        long count = values.byteSize() / vector.getTypeWidth();
        if (values.isMapped()) {
            throw new IllegalArgumentException(
                    "the box is a mapped file, and Arrow would crash the JVM if that were shortened. Export a copyOf it.");
        } else if (!values.isAccessibleBy(STRANGER)) {
            throw new IllegalArgumentException(
                    "the box is confined, and Arrow may free it on any thread. Export a copyOf it.");
        } else if (count > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "the box has " + count + " elements, and an Arrow vector holds fewer than 2^31");
        }
        BufferAllocator allocator = vector.getAllocator();
        Handover handover = new Handover(values);
        try (ArrowBuf data = allocator.wrapForeignAllocation(handover)) {
            vector.loadFieldBuffers(new ArrowFieldNode(count, 0), List.of(allocator.getEmpty(), data));
            return handover;
        } catch (RuntimeException | Error refused) {
            vector.close();
            throw refused;
        }
    }
}
