package dev.arraylike.kernel.digits;

import dev.arraylike.annotation.Specialize;

/// The passes of a radix sort. A digit is as many bits of a rank, from `shift` on, as its table has room for. The
/// JIT knows that a mask by the table's length keeps an index within it.
@Specialize(to = {int.class, long.class, float.class})
public final class DoubleDigits {
    private DoubleDigits() {}

    /// Counts one digit.
    public static void count(double[] x, int from, int to, int shift, int[] counts) {
        for (int k = from; k < to; k++) {
            counts[Ranks.from(shift, x[k]) & (counts.length - 1)]++;
        }
    }

    /// Counts two neighbouring digits.
    public static void count(double[] x, int from, int to, int shift, int[] low, int[] high) {
        int width = Integer.numberOfTrailingZeros(low.length);
        for (int k = from; k < to; k++) {
            int digits = Ranks.from(shift, x[k]);
            low[digits & (low.length - 1)]++;
            high[(digits >> width) & (high.length - 1)]++;
        }
    }

    /// Leaves in `next` where each digit's elements end.
    public static void distribute(double[] x, int from, int to, int shift, int[] next, double[] target) {
        for (int k = from; k < to; k++) {
            double element = x[k];
            target[next[Ranks.from(shift, element) & (next.length - 1)]++] = element;
        }
    }
}
