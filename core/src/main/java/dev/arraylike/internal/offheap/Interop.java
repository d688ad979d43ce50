package dev.arraylike.internal.offheap;

import static java.lang.ref.Reference.reachabilityFence;

import java.lang.foreign.MemorySegment;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/// Converts between storages and the JDK's segments and buffers, where that differs by element type.
public final class Interop {
    private static final String COPY_ADVICE = "Copy the elements: buffer.get(array), and then wrap the array.";

    private Interop() {}

    /// The number of elements in a segment.
    public static long length(MemorySegment segment, long elementBytes) {
        if (segment.byteSize() % elementBytes != 0) {
            throw new IllegalArgumentException("the segment's %d bytes are not a whole number of %d-byte elements"
                    .formatted(segment.byteSize(), elementBytes));
        }
        return segment.byteSize() / elementBytes;
    }

    /// A buffer's remaining elements.
    public static MemorySegment segmentOf(Buffer buffer, ByteOrder order) {
        if (!(buffer instanceof ByteBuffer) && !order.equals(ByteOrder.nativeOrder())) {
            throw new IllegalArgumentException(
                    "the buffer is " + order + ", but a slice reads " + ByteOrder.nativeOrder() + ". " + COPY_ADVICE);
        }
        try {
            MemorySegment segment = NativeBlock.keeping(MemorySegment.ofBuffer(buffer));
            reachabilityFence(buffer); // Up to here, only the buffer keeps an unreachable owner's memory alive.
            return segment;
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            throw new IllegalArgumentException(
                    "the buffer has no array or memory to borrow, as one over a String has not. " + COPY_ADVICE, e);
        }
    }

    /// A whole storage as a segment.
    public static MemorySegment segmentOf(Object storage) {
        return switch (storage) {
            case MemorySegment segment -> segment;
            case byte[] x -> MemorySegment.ofArray(x);
            case short[] x -> MemorySegment.ofArray(x);
            case char[] x -> MemorySegment.ofArray(x);
            case int[] x -> MemorySegment.ofArray(x);
            case long[] x -> MemorySegment.ofArray(x);
            case float[] x -> MemorySegment.ofArray(x);
            case double[] x -> MemorySegment.ofArray(x);
            default ->
                throw new UnsupportedOperationException(
                        "the JDK has no segment over a boolean[]. Copy the elements with BooleanOffHeapBox.copyOf.");
        };
    }

    /// A buffer of the given class over `bytes`, in the machine's byte order.
    static <B extends Buffer> B viewOf(ByteBuffer bytes, Class<B> type) {
        if (type == ByteBuffer.class) {
            return type.cast(bytes);
        }
        bytes.order(ByteOrder.nativeOrder());
        return type.cast(
                switch (type.getSimpleName()) {
                    case "ShortBuffer" -> bytes.asShortBuffer();
                    case "CharBuffer" -> bytes.asCharBuffer();
                    case "IntBuffer" -> bytes.asIntBuffer();
                    case "LongBuffer" -> bytes.asLongBuffer();
                    case "FloatBuffer" -> bytes.asFloatBuffer();
                    default -> bytes.asDoubleBuffer();
                });
    }

    /// Throws what reading the segment would throw, so that a change can be rejected before it starts.
    public static void requireAccessible(MemorySegment segment) {
        if (!segment.isAccessibleBy(Thread.currentThread())) {
            throw new WrongThreadException("this memory is confined to another thread");
        }
        if (!segment.scope().isAlive()) {
            throw new IllegalStateException("the arena behind this slice was closed");
        }
    }
}
