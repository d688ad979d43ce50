package dev.arraylike.kernel.digits;

/// The bits of [dev.arraylike.kernel.Values#rank] from a place on, for an element that is not NaN. A radix
/// sort is faster without that test, and with four bytes kept in an `int`.
final class Ranks {
    private Ranks() {}

    static int from(int shift, double value) {
        long bits = Double.doubleToRawLongBits(value);
        return from(shift, bits ^ ((bits >> 63) >>> 1));
    }

    static int from(int shift, float value) {
        int bits = Float.floatToRawIntBits(value);
        return from(shift, bits ^ ((bits >> 31) >>> 1));
    }

    static int from(int shift, long value) {
        return (int) (value >> shift);
    }

    static int from(int shift, int value) {
        return value >> shift;
    }
}
