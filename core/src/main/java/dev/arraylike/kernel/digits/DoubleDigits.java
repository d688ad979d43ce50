package dev.arraylike.kernel.digits;

import dev.arraylike.annotation.Specialize;

/// The passes of a radix sort. A digit is a group of bits of an element's rank. It starts at bit `shift`, and the
/// length of its table sets its width. Masking by `length - 1` lets the JIT eliminate the table's range check.
@Specialize(to = {int.class, long.class, float.class})
public final class DoubleDigits {
    private DoubleDigits() {}

    /// Counts one digit.
    public static void count(double[] x, int from, int to, int shift, int[] counts) {
        for (int k = from; k < to; k++) {
            counts[Ranks.from(shift, x[k]) & (counts.length - 1)]++;
        }
    }

    /// Counts two adjacent digits in one pass.
    public static void count(double[] x, int from, int to, int shift, int[] low, int[] high) {
        int width = Integer.numberOfTrailingZeros(low.length);
        for (int k = from; k < to; k++) {
            int digits = Ranks.from(shift, x[k]);
            low[digits & (low.length - 1)]++;
            high[(digits >> width) & (high.length - 1)]++;
        }
    }

    /// Copies each element to its bucket in `target`. `next` holds the start of each bucket on entry, and its end
    /// on return.
    public static void distribute(double[] x, int from, int to, int shift, int[] next, double[] target) {
        for (int k = from; k < to; k++) {
            double element = x[k];
            target[next[Ranks.from(shift, element) & (next.length - 1)]++] = element;
        }
    }
}
