package dev.arraylike.kernel.convert;

/// Whether two numbers of any types are mathematically equal. NaN equals NaN.
final class Exactness {
    private Exactness() {}

    static boolean equal(long a, long b) {
        return a == b;
    }

    static boolean equal(double a, double b) {
        return a == b || (Double.isNaN(a) && Double.isNaN(b));
    }

    /// Each conversion alone may round. The greatest `long` survives both, though it is no `double`.
    static boolean equal(long a, double b) {
        return (double) a == b && a == (long) b && a != Long.MAX_VALUE;
    }

    static boolean equal(double a, long b) {
        return equal(b, a);
    }
}
