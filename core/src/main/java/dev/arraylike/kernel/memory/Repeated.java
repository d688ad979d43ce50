package dev.arraylike.kernel.memory;

/// Repeats the bits of an element to fill a `long`.
public final class Repeated {
    private Repeated() {}

    public static long word(double value) {
        return Double.doubleToRawLongBits(value);
    }

    public static long word(long value) {
        return value;
    }

    public static long word(float value) {
        return word(Float.floatToRawIntBits(value));
    }

    public static long word(int value) {
        return Integer.toUnsignedLong(value) * 0x0000_0001_0000_0001L;
    }

    public static long word(short value) {
        return word((char) value);
    }

    public static long word(char value) {
        return value * 0x0001_0001_0001_0001L;
    }

    public static long word(byte value) {
        return Byte.toUnsignedLong(value) * 0x0101_0101_0101_0101L;
    }

    public static long word(boolean value) {
        return word((byte) (value ? 1 : 0));
    }
}
