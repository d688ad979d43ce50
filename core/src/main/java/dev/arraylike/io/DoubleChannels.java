package dev.arraylike.io;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleContainer;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Specialize;
import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.PrimitiveIterator;

/// Writes and reads `double` elements as raw little-endian bytes, with constant extra memory.
///
/// The channel must be in blocking mode. Short reads and writes are retried. The channel is left open.
@Specialize
public final class DoubleChannels {
    private static final int BYTES = (int) ValueLayout.JAVA_DOUBLE.byteSize();

    private DoubleChannels() {}

    /// Writes every element of `source`.
    ///
    /// @throws IOException if the channel throws it
    public static void write(WritableByteChannel channel, DoubleArrayView source) throws IOException {
        // On any other view, asSlice() would copy all the elements.
        DoubleSlice contiguous =
                source instanceof DoubleContainer || source instanceof DoubleSlice ? source.asSlice() : null;
        long len = source.longLen();
        // The iterator is a borrow, so it throws if the channel's code changes the length of the source.
        PrimitiveIterator.OfDouble elements = source.iterator();
        try (Staging staging = new Staging(channel, len, BYTES, ByteOrder.LITTLE_ENDIAN)) {
            for (long done = 0; done < len; done += staging.count(done)) {
                long from = done;
                DoubleMutSlice chunk = DoubleMutSlice.wrap(staging.chunk(staging.count(done)));
                chunk.copyFrom(
                        contiguous != null
                                ? contiguous.slice(from, from + chunk.len())
                                : DoubleBox.fromFn(chunk.len(), _ -> elements.nextDouble()));
                staging.write(channel, chunk.len());
            }
        }
    }

    /// Fills `target` from `channel`. Reads no more bytes than `target` needs.
    ///
    /// @throws EOFException if the channel ends first; some of `target` may have been written
    /// @throws IOException if the channel throws it
    public static void readFully(ReadableByteChannel channel, DoubleMutSlice target) throws IOException {
        readFully(channel, target, ByteOrder.LITTLE_ENDIAN);
    }

    static void readFully(ReadableByteChannel channel, DoubleMutSlice target, ByteOrder order) throws IOException {
        long len = target.longLen();
        try (Staging staging = new Staging(channel, len, BYTES, order)) {
            for (long done = 0; done < len; done += staging.count(done)) {
                DoubleSlice chunk = DoubleSlice.wrap(staging.read(channel, staging.count(done)));
                target.mutSlice(done, done + chunk.len()).copyFrom(chunk);
            }
        }
    }
}
