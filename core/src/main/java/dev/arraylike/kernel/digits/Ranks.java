package dev.arraylike.kernel.digits;

/// Returns the bits of [dev.arraylike.kernel.Values#rank] from `shift` upwards, for an element that is not NaN. The
/// radix sort uses this because it is faster: it skips the test for NaN, and keeps four-byte types in an `int`.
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
