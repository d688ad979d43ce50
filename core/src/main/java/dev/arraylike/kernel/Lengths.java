package dev.arraylike.kernel;

/// The lengths at which kernels change their method.
public final class Lengths {

    /// Below this, a plain loop is faster than choosing and calling a vector one. It cannot change, because
    /// [DoubleSums] orders its additions by it.
    public static final int FEW = 32;

    /// The JIT drops the range checks only of a loop that counts in an `int`, so a longer range goes in parts.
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

    /// Narrows a length below [#FEW]. The mask changes nothing, but it shows the JIT that a loop will be short,
    /// and so needs no safepoint and less set-up.
    public static int few(long n) {
        return (int) n & (FEW - 1);
    }
}
