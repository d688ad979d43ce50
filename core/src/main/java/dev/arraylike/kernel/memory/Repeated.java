package dev.arraylike.kernel.memory;

/// The eight bytes that consist of one element over and over.
final class Repeated {
    private Repeated() {}

    static long word(double value) {
        return Double.doubleToRawLongBits(value);
    }

    static long word(long value) {
        return value;
    }

    static long word(float value) {
        return word(Float.floatToRawIntBits(value));
    }

    static long word(int value) {
        return Integer.toUnsignedLong(value) * 0x0000_0001_0000_0001L;
    }

    static long word(short value) {
        return word((char) value);
    }

    static long word(char value) {
        return value * 0x0001_0001_0001_0001L;
    }

    static long word(byte value) {
        return Byte.toUnsignedLong(value) * 0x0101_0101_0101_0101L;
    }

    static long word(boolean value) {
        return word((byte) (value ? 1 : 0));
    }
}
