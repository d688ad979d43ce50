package dev.arraylike.io;

import dev.arraylike.ByteMutSlice;
import dev.arraylike.internal.files.NamedFiles;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/// The header of a `.npy` file: the type, shape and order of its array. Read it to find out which element type a file
/// holds.
///
/// Format versions 1 to 3 are read. A header may have up to 65,536 bytes, 16 levels of nesting and 64 axes.
public final class NpyHeader {
    static final int MAX_BYTES = 1 << 16;
    private static final int MAX_AXES = 64;
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final String MAGIC = "\u0093NUMPY";
    private static final Set<String> KEYS = Set.of("descr", "fortran_order", "shape");
    /// NumPy starts the data at a multiple of this many bytes.
    private static final int ALIGNMENT = 64;

    /// NumPy pads the header so that the length of the first axis can grow to this many digits.
    private static final int GROWTH_DIGITS = 21;

    private final String descr;
    private final NpyType type;
    private final boolean fortranOrder;
    private final long[] shape;
    private final long longLen;
    private final long dataOffset;

    private NpyHeader(String descr, boolean fortranOrder, long[] shape, long dataOffset) throws IOException {
        this.descr = descr;
        this.fortranOrder = fortranOrder;
        this.shape = shape;
        this.dataOffset = dataOffset;
        type = NpyType.parse(descr);
        try {
            longLen = count(shape, type);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /// Reads the header of `file`, and checks that the file is long enough for its array.
    ///
    /// @throws IOException naming the file and the cause, if the file is not a complete `.npy` file of booleans,
    ///     integers or floats
    public static NpyHeader read(Path file) throws IOException {
        return NamedFiles.scan(file, NpyHeader::read);
    }

    /// Reads the header from the start of a file of `size` bytes. Leaves `in` at the first element.
    static NpyHeader read(ReadableByteChannel in, long size) throws IOException {
        String start = new String(next(in, (int) Math.min(size, 8)), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK")) {
            throw new IOException("it is a .npz archive, not a .npy file. Use Npz.open.");
        }
        if (!MAGIC.startsWith(start.substring(0, Math.min(start.length(), MAGIC.length())))) {
            throw new IOException("it is not a .npy file: it does not start with \\x93NUMPY");
        }
        requireSize(size, 10, "a header");
        int major = start.charAt(6);
        if (major < 1 || major > 3 || start.charAt(7) != 0) {
            throw new IOException("its format version is " + major + "." + (int) start.charAt(7)
                    + ", and only 1.0 to 3.0 can be read");
        }
        int lengthBytes = major == 1 ? 2 : 4;
        requireSize(size, 8 + lengthBytes, "a header");
        long length = ByteBuffer.wrap(Arrays.copyOf(next(in, lengthBytes), Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
        if (length > MAX_BYTES) {
            throw new IOException("its header has " + length + " bytes, and the limit is " + MAX_BYTES);
        }
        long dataOffset = 8 + lengthBytes + length;
        requireSize(size, dataOffset, "its header");
        String text =
                new String(next(in, (int) length), major == 3 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
        NpyHeader header = interpret(PythonLiteral.parse(text), dataOffset);
        requireSize(
                size - dataOffset, header.longLen * header.type.bytes, "the data of its shape " + tuple(header.shape));
        return header;
    }

    /// Returns whether `in` starts with the magic string of a `.npy` file.
    static boolean startsWithMagic(InputStream in) throws IOException {
        return MAGIC.equals(new String(in.readNBytes(MAGIC.length()), StandardCharsets.ISO_8859_1));
    }

    /// The bytes that `numpy.save` puts before a row-major array.
    static byte[] format(NpyType type, long[] shape, long len) {
        if (count(shape, type) != len) {
            throw new IllegalArgumentException(
                    "the shape " + tuple(shape) + " has " + count(shape, type) + " elements, but there are " + len);
        }
        String dict = "{'descr': '" + type.descr() + "', 'fortran_order': False, 'shape': " + tuple(shape) + ", }"
                + (shape.length == 0
                        ? ""
                        : " ".repeat(GROWTH_DIGITS - Long.toString(shape[0]).length()));
        String padded = dict + " ".repeat(ALIGNMENT - (10 + dict.length() + 1) % ALIGNMENT) + "\n";
        String versionAndLength = "\1\0" + (char) (padded.length() & 0xff) + (char) (padded.length() >> 8);
        return (MAGIC + versionAndLength + padded).getBytes(StandardCharsets.ISO_8859_1);
    }

    /// Returns the type as the file spells it, such as `<f8`.
    public String descr() {
        return descr;
    }

    /// Returns NumPy's name for the type, such as `float64`.
    public String typeName() {
        return type.toString();
    }

    /// Returns the byte order of the elements in the file.
    public ByteOrder byteOrder() {
        return descr.startsWith(">") && type.bytes > 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /// Returns whether the header declares Fortran (column-major) order, in which the first axis changes fastest.
    public boolean fortranOrder() {
        return fortranOrder;
    }

    /// Returns the length of each axis.
    public long[] shape() {
        return shape.clone();
    }

    /// Returns the number of elements.
    public long longLen() {
        return longLen;
    }

    /// Returns the position in the file of the first element.
    public long dataOffset() {
        return dataOffset;
    }

    @Override
    public String toString() {
        return type + " " + tuple(shape) + (fortranOrder ? " in Fortran order" : "");
    }

    NpyType type() {
        return type;
    }

    /// Returns the header of a `float16` file as if its elements were `int16`, so that they are read as their bits.
    NpyHeader asInt16() throws IOException {
        return new NpyHeader(descr.replace('f', 'i'), fortranOrder, shape, dataOffset);
    }

    /// Fortran order is the same as row-major order if the array is empty or at most one axis is longer than 1.
    boolean isRowMajor() {
        return !fortranOrder
                || longLen == 0
                || Arrays.stream(shape).filter(axis -> axis > 1).count() <= 1;
    }

    void requireFitsHeap() throws IOException {
        if (longLen > LONGEST_ARRAY) {
            throw new IOException("its " + longLen + " elements are too many for the heap. " + advice());
        }
    }

    void requireMappableAs(NpyType wanted) throws IOException {
        String obstacle = type != wanted ? "holds " + type + ", not " + wanted : layoutObstacle();
        if (!obstacle.isEmpty()) {
            throw new IOException("it " + obstacle + ", so it cannot be mapped without a copy. " + advice());
        }
    }

    private String layoutObstacle() {
        return byteOrder().equals(ByteOrder.BIG_ENDIAN) ? "is big-endian" : isRowMajor() ? "" : "is in Fortran order";
    }

    /// Advice for an error message: a way to open this file that works whatever values it holds.
    private String advice() {
        if (type == NpyType.FLOAT16 && layoutObstacle().isEmpty()) {
            return "Use HalfNpy.map, and HalfCasts.decode for the parts that you need as floats.";
        }
        if (type.isJavas() && layoutObstacle().isEmpty()) {
            return "Use " + type.reader + ".map.";
        }
        return longLen <= LONGEST_ARRAY
                ? type.adviceToRead()
                : "Save it from NumPy again, little-endian, in C order and as a type that Java has.";
    }

    static String tuple(long[] shape) {
        return Arrays.stream(shape)
                .mapToObj(Long::toString)
                .collect(Collectors.joining(", ", "(", shape.length == 1 ? ",)" : ")"));
    }

    private static NpyHeader interpret(Object literal, long dataOffset) throws IOException {
        if (!(literal instanceof Map<?, ?> dict) || !dict.keySet().equals(KEYS)) {
            throw new IOException(
                    "its header is malformed: it must have exactly the keys descr, fortran_order and shape");
        }
        if (!(dict.get("descr") instanceof String descr)) {
            throw NpyType.unsupported("structured type of a record array");
        }
        if (!(dict.get("fortran_order") instanceof Boolean fortranOrder)) {
            throw new IOException("its header is malformed: fortran_order must be True or False");
        }
        if (!(dict.get("shape") instanceof PythonLiteral.Tuple axes)
                || !axes.items().stream().allMatch(Long.class::isInstance)) {
            throw new IOException("its header is malformed: shape must be a tuple of whole numbers");
        }
        return new NpyHeader(
                descr,
                fortranOrder,
                axes.items().stream().mapToLong(Long.class::cast).toArray(),
                dataOffset);
    }

    /// Returns the number of elements. As in NumPy, the product of the non-zero axes must not overflow, even if
    /// another axis is zero.
    private static long count(long[] shape, NpyType type) {
        if (shape.length > MAX_AXES) {
            throw new IllegalArgumentException("the shape has " + shape.length + " axes, and the limit is " + MAX_AXES);
        }
        long product = 1;
        for (long axis : shape) {
            if (axis < 0 || axis > Long.MAX_VALUE / type.bytes / product) {
                throw new IllegalArgumentException(
                        "the shape " + tuple(shape) + (axis < 0 ? " has a negative axis" : " overflows 64 bits"));
            }
            product *= Math.max(axis, 1);
        }
        return Arrays.stream(shape).anyMatch(axis -> axis == 0) ? 0 : product;
    }

    private static void requireSize(long available, long needed, String what) throws IOException {
        if (available < needed) {
            throw new EOFException(
                    "it is truncated: " + what + " needs " + needed + " bytes, and there are " + available);
        }
    }

    private static byte[] next(ReadableByteChannel in, int count) throws IOException {
        byte[] bytes = new byte[count];
        ByteChannels.readFully(in, ByteMutSlice.wrap(bytes));
        return bytes;
    }
}
