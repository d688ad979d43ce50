package dev.arraylike.io;

import dev.arraylike.ByteSlice;
import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleContainer;
import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.files.NamedFiles;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.Arrays;

/// Reads, maps and writes NumPy's `.npy` files as `double` elements.
///
/// ```java
/// NpyArray<DoubleBox> samples = DoubleNpy.read(Path.of("samples.npy"));
/// DoubleNpy.write(Path.of("copy.npy"), samples.data(), samples.shape());
/// ```
///
/// Complex, string, structured and object arrays are refused, and nothing is ever unpickled.
@Specialize
public final class DoubleNpy {
    private static final NpyType TYPE = NpyType.of(double.class);

    private DoubleNpy() {}

    /// Reads a file onto the heap. The file may be in C or Fortran order, and in either byte order. The result is
    /// always row-major.
    ///
    /// A file of another numeric type is converted if every value fits exactly.
    ///
    /// @throws IOException if the file cannot be read or a value does not fit. The message names the file and the
    ///     cause, such as the first value that does not fit.
    public static NpyArray<DoubleBox> read(Path file) throws IOException {
        return NamedFiles.scan(file, (channel, size) -> {
            NpyHeader header = NpyHeader.read(channel, size);
            header.requireFitsHeap();
            return read(channel, header);
        });
    }

    /// Reads the elements that follow `header`, which must fit on the heap.
    static NpyArray<DoubleBox> read(ReadableByteChannel channel, NpyHeader header) throws IOException {
        DoubleBox data = DoubleBox.zeros((int) header.longLen());
        if (header.type() == TYPE && header.isRowMajor()) {
            DoubleChannels.readFully(channel, data.asMutSlice(), header.byteOrder());
        } else {
            convert(channel, header, data);
        }
        return new NpyArray<>(header.shape(), data);
    }

    /// Maps a file read-only, without copying it. Takes constant time. The caller must close the result.
    ///
    /// @throws IOException if the file cannot be read, has another element type, is big-endian or is in Fortran
    ///     order
    public static NpyArray<DoubleArc> map(Path file) throws IOException {
        return map(file, TYPE);
    }

    /// Maps a file of `type`, whose elements are as wide as this class's.
    static NpyArray<DoubleArc> map(Path file, NpyType type) throws IOException {
        return NamedFiles.scan(file, (channel, size) -> {
            NpyHeader header = NpyHeader.read(channel, size);
            header.requireMappableAs(type);
            return new NpyArray<>(
                    header.shape(), DoubleArc.map(NamedFiles.mappable(channel), header.dataOffset(), header.longLen()));
        });
    }

    /// Writes `data` as a one-dimensional array, as [#write(Path, DoubleArrayView, long...)] does.
    ///
    /// @throws IOException naming the file and the cause
    public static void write(Path file, DoubleArrayView data) throws IOException {
        write(file, data, data.longLen());
    }

    /// Writes `data` as a row-major array of the given shape, with constant extra memory. The file has the same
    /// bytes as `numpy.save` would write.
    ///
    /// As with `Files.write`, an existing file must be writable, and keeps its permissions, owner, group and links.
    /// The bytes go to a temporary file in the same folder first, so a failure midway leaves the old contents
    /// intact. They are not forced to the storage device.
    ///
    /// @throws IllegalArgumentException if the product of `shape` is not the length of `data`. The product of an
    ///     empty shape is 1.
    /// @throws IOException naming the file and the cause
    public static void write(Path file, DoubleArrayView data, long... shape) throws IOException {
        write(file, TYPE, data, shape);
    }

    /// Writes a file of `type`, whose elements are as wide as this class's.
    static void write(Path file, NpyType type, DoubleArrayView data, long[] shape) throws IOException {
        long len = data.longLen();
        byte[] header = NpyHeader.format(type, shape, len);
        if (len > 0 && (data instanceof DoubleContainer || data instanceof DoubleSlice)) {
            // Throws now if the memory cannot be read. An archive would count a later failure as a broken entry.
            var _ = data.first();
        }
        NamedFiles.replace(file, channel -> {
            ByteChannels.write(channel, ByteSlice.wrap(header));
            DoubleChannels.write(channel, data);
            // A user-defined view may have changed length since the header was built.
            Checks.sameLength(len, data.longLen());
        });
    }

    /// As [#write(Path, DoubleArrayView, long...)].
    ///
    /// @throws IOException naming the file and the cause
    public static void write(Path file, DoubleArrayView data, int... shape) throws IOException {
        write(file, data, Arrays.stream(shape).asLongStream().toArray());
    }

    private static void convert(ReadableByteChannel channel, NpyHeader header, DoubleBox data) throws IOException {
        Exact exact = new Exact(header.type(), double.class);
        RowMajor places = new RowMajor(header);
        try (Staging staging = new Staging(channel, data.len(), header.type().bytes, header.byteOrder())) {
            for (long done = 0; done < data.len(); done += staging.count(done)) {
                int count = staging.count(done);
                MemorySegment chunk = staging.read(channel, count);
                for (int i = 0; i < count; i++) {
                    data.set(places.next(), exact.toDouble(header.type().load(chunk, i)));
                }
            }
        }
    }
}
