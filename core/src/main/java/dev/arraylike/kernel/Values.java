package dev.arraylike.kernel;

/// The few things that differ between element types, as overloads that a prototype can call.
public final class Values {
    private Values() {}

    /// Whether `Double.compare` would return zero, but faster when `b` is the same throughout a loop.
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

    /// Whether they are equal. Serves the narrower types too.
    public static boolean same(int a, int b) {
        return a == b;
    }

    /// Whether they are equal.
    public static boolean same(boolean a, boolean b) {
        return a == b;
    }

    /// `a <= b`, which takes the two zeros for equal, and is false of NaN.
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

    /// `a <= b`. Serves the narrower types too.
    public static boolean atMost(int a, int b) {
        return a <= b;
    }

    /// False comes first.
    public static boolean atMost(boolean a, boolean b) {
        return !a || b;
    }

    /// Whether the numbers from `least` to `greatest` may include both zeros.
    public static boolean spansTwoZeros(double least, double greatest) {
        return least <= 0 && greatest >= 0;
    }

    /// Never. Serves the narrower integral types too.
    public static boolean spansTwoZeros(long unusedLeast, long unusedGreatest) {
        return false;
    }

    /// Never.
    public static boolean spansTwoZeros(boolean unusedLeast, boolean unusedGreatest) {
        return false;
    }

    /// Replaces any NaN by the standard one. Which NaN an operation returns depends on the order of its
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

    /// Whether it is NaN, the one value that has more than one pattern of bits.
    public static boolean isNaN(double value) {
        return Double.isNaN(value);
    }

    /// Never. Serves the narrower integral types too.
    public static boolean isNaN(long unused) {
        return false;
    }

    /// Never.
    public static boolean isNaN(boolean unused) {
        return false;
    }

    /// A `long` that orders as the value does, and has no more bits than it.
    public static long rank(double value) {
        long bits = Double.doubleToLongBits(value);
        return bits ^ ((bits >> 63) >>> 1);
    }

    /// As for `double`.
    public static long rank(float value) {
        int bits = Float.floatToIntBits(value);
        return bits ^ ((bits >> 31) >>> 1);
    }

    /// The value itself. Serves the narrower integral types too.
    public static long rank(long value) {
        return value;
    }

    /// False first.
    public static long rank(boolean value) {
        return value ? 1 : 0;
    }
}
