package dev.arraylike.io;

import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channel;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SelectableChannel;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;

/// A small buffer between a channel and a container, so that a transfer takes constant extra memory.
///
/// For the JDK's file channels the buffer is native memory, which saves them a copy. Any other channel gets an array.
/// Confined native memory would not do there: the channel may pass the buffer to another thread, or still hold it after
/// a failure.
final class Staging implements AutoCloseable {
    /// Small enough to stay in cache between being filled and being drained. Large enough for efficient file I/O.
    private static final int NATIVE_BYTES = 1 << 20;

    private static final int HEAP_BYTES = 1 << 16;

    private final @Nullable Arena arena;
    private final MemorySegment memory;
    private final int elementBytes;
    private final int capacity;
    private final long len;
    private final boolean swap;
    private long bytesRead;

    /// Creates a buffer for a transfer of `len` elements. `order` is the byte order on the channel.
    @SuppressWarnings("MustBeClosedChecker") // close() closes the arena.
    Staging(Channel channel, long len, int elementBytes, ByteOrder order) {
        if (channel instanceof SelectableChannel selectable && !selectable.isBlocking()) {
            throw new IllegalArgumentException("the channel must be in blocking mode");
        }
        this.len = len;
        this.elementBytes = elementBytes;
        swap = elementBytes > 1 && !order.equals(ByteOrder.nativeOrder());
        boolean isJdkFile = channel instanceof FileChannel && channel.getClass().getClassLoader() == null;
        capacity = (int) Math.min(len, (isJdkFile ? NATIVE_BYTES : HEAP_BYTES) / elementBytes);
        int bytes = capacity * elementBytes;
        arena = isJdkFile ? Arena.ofConfined() : null;
        memory = arena != null ? arena.allocate(bytes, Long.BYTES) : MemorySegment.ofArray(new byte[bytes]);
    }

    /// Returns the number of elements in the next chunk, once `done` elements have been transferred.
    int count(long done) {
        return (int) Math.min(len - done, capacity);
    }

    MemorySegment chunk(int count) {
        return memory.asSlice(0, (long) count * elementBytes);
    }

    /// Reads exactly `count` elements, and returns them in the machine's byte order.
    MemorySegment read(ReadableByteChannel channel, int count) throws IOException {
        ByteBuffer buffer = chunk(count).asByteBuffer();
        while (buffer.hasRemaining()) {
            int read = channel.read(buffer);
            if (read < 0) {
                throw new EOFException("the input ended after " + bytesRead + " of " + len * elementBytes + " bytes");
            }
            bytesRead += read;
        }
        return swapped(count);
    }

    /// Writes the elements that the caller has put in [#chunk].
    void write(WritableByteChannel channel, int count) throws IOException {
        ByteBuffer buffer = swapped(count).asByteBuffer();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
    }

    private MemorySegment swapped(int count) {
        if (swap) {
            ValueLayout layout = elementBytes == Short.BYTES
                    ? ValueLayout.JAVA_SHORT_UNALIGNED
                    : elementBytes == Integer.BYTES ? ValueLayout.JAVA_INT_UNALIGNED : ValueLayout.JAVA_LONG_UNALIGNED;
            MemorySegment.copy(
                    memory,
                    layout.withOrder(ByteOrder.BIG_ENDIAN),
                    0,
                    memory,
                    layout.withOrder(ByteOrder.LITTLE_ENDIAN),
                    0,
                    count);
        }
        return chunk(count);
    }

    @Override
    public void close() {
        if (arena != null) {
            arena.close();
        }
    }
}
