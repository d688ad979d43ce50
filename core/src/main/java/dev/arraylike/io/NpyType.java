package dev.arraylike.io;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// The NumPy types that can be read.
enum NpyType {
    BOOL('b', 1, "BooleanNpy"),
    INT8('i', 1, "ByteNpy"),
    INT16('i', 2, "ShortNpy"),
    INT32('i', 4, "IntNpy"),
    INT64('i', 8, "LongNpy"),
    UINT8('u', 1, "ShortNpy"),
    UINT16('u', 2, "CharNpy"),
    UINT32('u', 4, "LongNpy"),
    UINT64('u', 8, "LongNpy"),
    FLOAT16('f', 2, "FloatNpy"),
    FLOAT32('f', 4, "FloatNpy"),
    FLOAT64('f', 8, "DoubleNpy");

    private static final Pattern DESCR = Pattern.compile("[<>|=]?([a-zA-Z])(\\d{0,9})(?:\\[\\w*])?");

    final char kind;
    final int bytes;

    /// The class that error messages recommend for reading this type. Its element type is the narrowest that holds
    /// every value. For `uint64`, which no Java type holds, it is `LongNpy`.
    final String reader;

    NpyType(char kind, int bytes, String reader) {
        this.reader = reader;
        this.kind = kind;
        this.bytes = bytes;
    }

    /// Returns the NumPy type that corresponds to a Java primitive type.
    static NpyType of(Class<?> element) {
        return switch (element.getName()) {
            case "boolean" -> BOOL;
            case "byte" -> INT8;
            case "short" -> INT16;
            case "char" -> UINT16;
            case "int" -> INT32;
            case "long" -> INT64;
            case "float" -> FLOAT32;
            default -> FLOAT64;
        };
    }

    /// Reads a header's `descr`, such as `<f8`.
    static NpyType parse(String descr) throws IOException {
        Matcher parts = DESCR.matcher(descr);
        if (!parts.matches()) {
            throw new IOException("its type '" + PythonLiteral.printable(descr) + "' is not one that NumPy writes");
        }
        for (NpyType type : values()) {
            if (descr.endsWith(type.code())) {
                return type;
            }
        }
        String name = switch (parts.group(1)) {
            case "c" -> "complex";
            case "S", "a", "U" -> "string";
            case "O" -> "object (pickled)";
            case "V" -> "void";
            case "M" -> "datetime";
            case "m" -> "timedelta";
            case "f" -> "long double";
            default -> "unknown";
        };
        throw unsupported(name + " type '" + descr + "'");
    }

    static IOException unsupported(String type) {
        return new IOException(
                "it has the " + type + ", and only booleans, integers and floats of up to 64 bits can be read");
    }

    /// Whether some Java primitive type has the same representation.
    boolean isJavas() {
        return this == UINT16 || (kind != 'u' && this != FLOAT16);
    }

    String adviceToRead() {
        return this == UINT64
                ? "No Java type holds every uint64, so save it from NumPy as a.view('int64') or a.astype('float64')."
                : "Use " + reader + ".read.";
    }

    /// The `descr` that NumPy writes for this type on a little-endian machine.
    String descr() {
        return (bytes == 1 ? "|" : "<") + code();
    }

    /// Reads element `index` of a chunk that is in native byte order. Returns an integer's value. For a floating
    /// type, widens the value to `double` and returns its bits.
    long load(MemorySegment chunk, int index) {
        return switch (this) {
            case BOOL -> chunk.getAtIndex(ValueLayout.JAVA_BYTE, index) == 0 ? 0 : 1;
            case INT8 -> chunk.getAtIndex(ValueLayout.JAVA_BYTE, index);
            case INT16 -> chunk.getAtIndex(ValueLayout.JAVA_SHORT_UNALIGNED, index);
            case INT32 -> chunk.getAtIndex(ValueLayout.JAVA_INT_UNALIGNED, index);
            case UINT8 -> Byte.toUnsignedLong(chunk.getAtIndex(ValueLayout.JAVA_BYTE, index));
            case UINT16 -> chunk.getAtIndex(ValueLayout.JAVA_CHAR_UNALIGNED, index);
            case UINT32 -> Integer.toUnsignedLong(chunk.getAtIndex(ValueLayout.JAVA_INT_UNALIGNED, index));
            case INT64, UINT64, FLOAT64 -> chunk.getAtIndex(ValueLayout.JAVA_LONG_UNALIGNED, index);
            case FLOAT16 ->
                Double.doubleToRawLongBits(
                        Float.float16ToFloat(chunk.getAtIndex(ValueLayout.JAVA_SHORT_UNALIGNED, index)));
            case FLOAT32 -> Double.doubleToRawLongBits(chunk.getAtIndex(ValueLayout.JAVA_FLOAT_UNALIGNED, index));
        };
    }

    /// Returns NumPy's name for this type.
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private String code() {
        return kind + Integer.toString(bytes);
    }
}
