package dev.arraylike.io;

import java.io.IOException;

/// Converts what [NpyType#load] returns to each Java type, and refuses a value that would change.
record Exact(NpyType source, Class<?> target) {
    boolean toBoolean(long loaded) throws IOException {
        return integer(loaded, 0, 1) == 1;
    }

    byte toByte(long loaded) throws IOException {
        return (byte) integer(loaded, Byte.MIN_VALUE, Byte.MAX_VALUE);
    }

    short toShort(long loaded) throws IOException {
        return (short) integer(loaded, Short.MIN_VALUE, Short.MAX_VALUE);
    }

    char toChar(long loaded) throws IOException {
        return (char) integer(loaded, Character.MIN_VALUE, Character.MAX_VALUE);
    }

    int toInt(long loaded) throws IOException {
        return (int) integer(loaded, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    long toLong(long loaded) throws IOException {
        return integer(loaded, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    float toFloat(long loaded) throws IOException {
        double value = toDouble(loaded);
        require((float) value == value || Double.isNaN(value), loaded);
        return (float) value;
    }

    double toDouble(long loaded) throws IOException {
        if (source.kind == 'f') {
            return Double.longBitsToDouble(loaded);
        }
        long magnitude = source.kind == 'u' ? loaded : Math.abs(loaded);
        require(
                Long.SIZE - Long.numberOfLeadingZeros(magnitude) - Long.numberOfTrailingZeros(magnitude)
                        <= Double.PRECISION,
                loaded);
        return isPastLong(loaded) ? 2.0 * (double) (loaded >>> 1) : (double) loaded;
    }

    private long integer(long loaded, long min, long max) throws IOException {
        long value = loaded;
        if (source.kind == 'f') {
            double real = Double.longBitsToDouble(loaded);
            require(real == Math.rint(real) && real >= -0x1p63 && real < 0x1p63, loaded);
            value = (long) real;
        }
        require(!isPastLong(loaded) && value >= min && value <= max, loaded);
        return value;
    }

    private boolean isPastLong(long loaded) {
        return source == NpyType.UINT64 && loaded < 0;
    }

    private void require(boolean fits, long loaded) throws IOException {
        if (!fits) {
            throw new IOException("it holds " + source + ", and its value " + show(loaded) + " is not exactly a Java "
                    + target + ". " + source.adviceToRead());
        }
    }

    private String show(long loaded) {
        double real = Double.longBitsToDouble(loaded);
        return switch (source) {
            case FLOAT64 -> Double.toString(real);
            case FLOAT16, FLOAT32 -> Float.toString((float) real);
            case UINT64 -> Long.toUnsignedString(loaded);
            default -> Long.toString(loaded);
        };
    }
}
