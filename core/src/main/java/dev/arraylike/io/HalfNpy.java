package dev.arraylike.io;

import dev.arraylike.ShortArc;
import dev.arraylike.ShortArrayView;
import dev.arraylike.ShortBox;
import dev.arraylike.internal.files.NamedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/// Reads, maps and writes NumPy's `.npy` files of `float16`. A `short` holds the bits of each element, and
/// [dev.arraylike.numeric.HalfCasts] converts them to and from floats.
///
/// ```java
/// try (NpyArray<ShortArc> embeddings = HalfNpy.map(file)) {
///     FloatBox firstRow = HalfCasts.decode(embeddings.data().slice(0, embeddings.dim(1)));
/// }
/// ```
///
/// To read a whole file as floats, call [FloatNpy#read] instead.
public final class HalfNpy {
    private HalfNpy() {}

    /// Reads a file onto the heap. The file may be in C or Fortran order, and in either byte order. The result is
    /// always row-major.
    ///
    /// @throws IOException naming the file and the cause, if the file cannot be read or has another element type
    public static NpyArray<ShortBox> read(Path file) throws IOException {
        return NamedFiles.scan(file, (channel, size) -> {
            NpyHeader header = NpyHeader.read(channel, size);
            if (header.type() != NpyType.FLOAT16) {
                throw new IOException("it holds " + header.type() + ", not float16. "
                        + header.type().adviceToRead());
            }
            header.requireFitsHeap();
            return ShortNpy.read(channel, header.asInt16());
        });
    }

    /// Maps a file read-only, without copying it. Takes constant time. The caller must close the result.
    ///
    /// @throws IOException if the file cannot be read, has another element type, is big-endian or is in Fortran
    ///     order
    public static NpyArray<ShortArc> map(Path file) throws IOException {
        return ShortNpy.map(file, NpyType.FLOAT16);
    }

    /// Writes `halves` as a one-dimensional array, as [#write(Path, ShortArrayView, long...)] does.
    ///
    /// @throws IOException naming the file and the cause
    public static void write(Path file, ShortArrayView halves) throws IOException {
        write(file, halves, halves.longLen());
    }

    /// Writes `halves` as a row-major `float16` array of the given shape. It replaces an existing file as
    /// [ShortNpy#write(Path, ShortArrayView, long...)] does.
    ///
    /// @throws IllegalArgumentException if the product of `shape` is not the length of `halves`
    /// @throws IOException naming the file and the cause
    public static void write(Path file, ShortArrayView halves, long... shape) throws IOException {
        ShortNpy.write(file, NpyType.FLOAT16, halves, shape);
    }

    /// As [#write(Path, ShortArrayView, long...)].
    ///
    /// @throws IOException naming the file and the cause
    public static void write(Path file, ShortArrayView halves, int... shape) throws IOException {
        write(file, halves, Arrays.stream(shape).asLongStream().toArray());
    }
}
