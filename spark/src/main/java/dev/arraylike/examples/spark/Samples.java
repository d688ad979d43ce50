package dev.arraylike.examples.spark;

import dev.arraylike.ByteArc;
import dev.arraylike.DoubleSlice;
import dev.arraylike.examples.kmeans.Inputs;
import dev.arraylike.io.DoubleBytes;
import dev.arraylike.io.FloatBytes;
import dev.arraylike.io.NpyHeader;
import dev.arraylike.numeric.DoubleCasts;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteOrder;
import java.nio.file.Path;

/// Says where rows are, and is small enough to send with every task.
interface Samples extends Serializable {
    /// The number of values in all rows.
    long values();

    int dim();

    /// Fetches the rows in `[from, to)`, and touches no others.
    DoubleSlice rows(int from, int to) throws IOException;

    /// The demo's data, which each JVM makes for itself.
    record BuiltIn() implements Samples {
        private static final class Made {
            static final DoubleSlice ALL = Inputs.blobs().asSlice();
        }

        @Override
        public long values() {
            return (long) Inputs.SAMPLES * dim();
        }

        @Override
        public int dim() {
            return Inputs.DIM;
        }

        @Override
        public DoubleSlice rows(int from, int to) {
            return Made.ALL.slice(from * dim(), to * dim());
        }
    }

    /// A `.npy` file that every executor finds at the same `path`.
    record InFile(String path, long offset, long values, int dim, boolean single, boolean bigEndian)
            implements Samples {
        /// Reads only the header.
        static InFile open(Path file) throws IOException {
            NpyHeader header = NpyHeader.read(file);
            int dim = Inputs.dimOf(file, header);
            boolean single = header.typeName().equals("float32");
            if (header.fortranOrder() || !(single || header.typeName().equals("float64"))) {
                throw new IllegalArgumentException(
                        file + ": a task can map only rows of float64 or float32, but this is "
                                + header.typeName() + (header.fortranOrder() ? " in Fortran order" : "")
                                + "; save numpy.ascontiguousarray(samples, dtype=float) instead");
            }
            return new InFile(
                    file.toAbsolutePath().toString(),
                    header.dataOffset(),
                    header.longLen(),
                    dim,
                    single,
                    header.byteOrder().equals(ByteOrder.BIG_ENDIAN));
        }

        /// Decodes them onto the heap once, since a kernel would copy a mapped row for each centroid.
        @Override
        public DoubleSlice rows(int from, int to) throws IOException {
            long rowBytes = (long) dim * (single ? Float.BYTES : Double.BYTES);
            ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            try (ByteArc bytes = ByteArc.map(Path.of(path), offset + from * rowBytes, (to - from) * rowBytes)) {
                return (single ? DoubleCasts.cast(FloatBytes.decode(bytes, order)) : DoubleBytes.decode(bytes, order))
                        .asSlice();
            }
        }
    }
}
