package dev.arraylike.io;

import dev.arraylike.ByteArrayView;
import dev.arraylike.ByteMutSlice;
import dev.arraylike.ByteSlice;
import dev.arraylike.ByteVec;
import dev.arraylike.ByteVecLike;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.Objects;

/// Connects containers of bytes to the streams of `java.io`.
public final class ByteIo {
    private ByteIo() {}

    /// Reads the rest of `in` into a new vec on the heap. Does not close the stream.
    ///
    /// @throws IOException if reading fails
    public static ByteVec readAll(InputStream in) throws IOException {
        return ByteVec.adopt(in.readAllBytes());
    }

    /// Returns a stream that reads `source` without copying it. The stream borrows `source`, and need not be
    /// closed.
    public static InputStream inputStream(ByteArrayView source) {
        return new Input(new ByteReader(source.asSlice(), ByteOrder.nativeOrder()));
    }

    /// Returns a stream that appends to `target`. The stream need not be closed.
    ///
    /// Each write ends the borrows of `target`. If `target` has no room, a write throws `CapacityException` and
    /// appends nothing.
    public static OutputStream outputStream(ByteVecLike target) {
        long _ = target.longLen(); // Throws if target was moved or closed.
        return new Output(target);
    }

    private static final class Input extends InputStream {
        private final ByteReader reader;

        Input(ByteReader reader) {
            this.reader = reader;
        }

        @Override
        public int read() {
            return reader.hasRemaining() ? reader.readUnsignedByte() : -1;
        }

        @Override
        public int read(byte[] target, int from, int length) {
            Objects.checkFromIndexSize(from, length, target.length);
            int count = Math.min(length, available());
            ByteMutSlice.wrap(target, from, from + count).copyFrom(reader.readSlice(count));
            return count == 0 && length > 0 ? -1 : count;
        }

        @Override
        public long skip(long count) {
            long skipped = Math.clamp(count, 0, reader.remainingLong());
            reader.skip(skipped);
            return skipped;
        }

        @Override
        public int available() {
            return (int) Math.min(reader.remainingLong(), Integer.MAX_VALUE);
        }
    }

    private static final class Output extends OutputStream {
        private final ByteVecLike target;

        Output(ByteVecLike target) {
            this.target = target;
        }

        @Override
        public void write(int value) {
            target.push((byte) value);
        }

        @Override
        public void write(byte[] source, int from, int length) {
            target.extend(ByteSlice.wrap(source, from, from + length));
        }
    }
}
