package dev.arraylike.kernel.convert;

import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.LongScratch;

/// Whether two numbers of any types are mathematically equal. NaN equals NaN.
final class Exactness {
    private Exactness() {}

    /// Copies `n` elements of an array to a scratch `long[]` or `double[]`, whichever holds them exactly.
    static Object widened(Object source, int from, int n) {
        if (source instanceof float[] || source instanceof double[]) {
            double[] wide = DoubleScratch.second(n);
            DoubleCasting.cast(source, from, wide, 0, n);
            return wide;
        }
        long[] wide = LongScratch.second(n);
        LongCasting.cast(source, from, wide, 0, n);
        return wide;
    }

    static boolean equal(long a, long b) {
        return a == b;
    }

    static boolean equal(double a, double b) {
        return a == b || (Double.isNaN(a) && Double.isNaN(b));
    }

    /// Either conversion alone may round, so both are checked. `Long.MAX_VALUE` passes both checks, though no
    /// `double` equals it.
    static boolean equal(long a, double b) {
        return (double) a == b && a == (long) b && a != Long.MAX_VALUE;
    }

    static boolean equal(double a, long b) {
        return equal(b, a);
    }
}
