package dev.arraylike.kernel.digits;

import dev.arraylike.kernel.Values;

/// The bits of [Values#rank] from a place on, for an element that is not NaN. Leaving that test out, and keeping four
/// bytes in an `int`, saves a radix sort a fifth of its time.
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
