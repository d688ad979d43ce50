package dev.arraylike.kernel;

/// The lengths at which kernels switch from one algorithm to another.
public final class Lengths {

    /// Below this length, a scalar loop is faster than dispatching to a vector loop. Do not change it: the order of
    /// additions in `DoubleSums` depends on it, and that order is part of the API.
    public static final int FEW = 32;

    /// Longer ranges are processed in parts of this length, because range-check elimination needs an `int` loop
    /// counter.
    public static final int PART = 1 << 30;

    private Lengths() {}

    /// The length of the next part.
    public static int part(long remaining) {
        return (int) Math.min(remaining, PART);
    }

    /// About how many comparisons it takes to sort `n` elements.
    public static long comparisons(long n) {
        return n * (Long.SIZE - Long.numberOfLeadingZeros(n));
    }

    /// Casts a length below [#FEW] to `int`. The mask does not change the value. It proves to the JIT that the loop
    /// is short, so the loop gets no safepoint poll and less set-up code.
    public static int few(long n) {
        return (int) n & (FEW - 1);
    }
}
