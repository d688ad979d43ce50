package dev.arraylike.kernel;

/// The operations that differ between element types. They are overloads, so that each copy of a prototype calls the
/// right one.
public final class Values {
    private Values() {}

    /// Whether `Double.compare` would return zero. Faster than that method when `b` is loop-invariant.
    public static boolean same(double a, double b) {
        return Double.isNaN(b) ? Double.isNaN(a) : Double.doubleToRawLongBits(a) == Double.doubleToRawLongBits(b);
    }

    /// Whether `Float.compare` would return zero.
    public static boolean same(float a, float b) {
        return Float.isNaN(b) ? Float.isNaN(a) : Float.floatToRawIntBits(a) == Float.floatToRawIntBits(b);
    }

    /// Whether they are equal.
    public static boolean same(long a, long b) {
        return a == b;
    }

    /// Whether they are equal. Also used for the narrower types.
    public static boolean same(int a, int b) {
        return a == b;
    }

    /// Whether they are equal.
    public static boolean same(boolean a, boolean b) {
        return a == b;
    }

    /// `a <= b`. So `-0.0` equals `0.0`, and the result is false if either is NaN.
    public static boolean atMost(double a, double b) {
        return a <= b;
    }

    /// As for `double`.
    public static boolean atMost(float a, float b) {
        return a <= b;
    }

    /// `a <= b`.
    public static boolean atMost(long a, long b) {
        return a <= b;
    }

    /// `a <= b`. Also used for the narrower types.
    public static boolean atMost(int a, int b) {
        return a <= b;
    }

    /// `a <= b`, where false is less than true.
    public static boolean atMost(boolean a, boolean b) {
        return !a || b;
    }

    /// Whether the range `[least, greatest]` may include both `-0.0` and `0.0`.
    public static boolean spansTwoZeros(double least, double greatest) {
        return least <= 0 && greatest >= 0;
    }

    /// Always false. Also used for the narrower integral types.
    public static boolean spansTwoZeros(long unusedLeast, long unusedGreatest) {
        return false;
    }

    /// Always false.
    public static boolean spansTwoZeros(boolean unusedLeast, boolean unusedGreatest) {
        return false;
    }

    /// Replaces any NaN by the canonical NaN. Otherwise the bits of a NaN result would depend on the order of the
    /// operands.
    public static double canonical(double value) {
        return Double.isNaN(value) ? Double.NaN : value;
    }

    public static float canonical(float value) {
        return Float.isNaN(value) ? Float.NaN : value;
    }

    public static long canonical(long value) {
        return value;
    }

    public static int canonical(int value) {
        return value;
    }

    /// Whether `value` is NaN, the only value with more than one bit pattern.
    public static boolean isNaN(double value) {
        return Double.isNaN(value);
    }

    /// Always false. Also used for the narrower integral types.
    public static boolean isNaN(long unused) {
        return false;
    }

    /// Always false.
    public static boolean isNaN(boolean unused) {
        return false;
    }

    /// Returns the *rank* of `value`: an integer key that sorts as `Double.compare` does. A rank has no more
    /// significant bits than its element type.
    public static long rank(double value) {
        long bits = Double.doubleToLongBits(value);
        return bits ^ ((bits >> 63) >>> 1);
    }

    /// As for `double`.
    public static long rank(float value) {
        int bits = Float.floatToIntBits(value);
        return bits ^ ((bits >> 31) >>> 1);
    }

    /// An integer is its own rank. Also used for the narrower integral types.
    public static long rank(long value) {
        return value;
    }

    /// False ranks below true.
    public static long rank(boolean value) {
        return value ? 1 : 0;
    }
}
