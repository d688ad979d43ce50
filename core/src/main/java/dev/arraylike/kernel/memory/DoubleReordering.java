package dev.arraylike.kernel.memory;

import dev.arraylike.annotation.Specialize;

/// Permutations that do not look at the values.
@Specialize
public final class DoubleReordering {
    private DoubleReordering() {}

    /// Reverses the range, by exchanging chunks from its two ends.
    public static void reverse(Object a, long i, long n) {
        long left = i;
        long right = i + n;
        while (right - left > 1) {
            int length = DoubleScratch.chunk((right - left) / 2);
            right -= length;
            double[] x = DoubleScratch.stage(a, left, length);
            double[] y = DoubleScratch.stageSecond(a, right, length);
            int p = DoubleScratch.offset(a, left);
            int q = DoubleScratch.offset(a, right) + length - 1;
            for (int k = 0; k < length; k++) {
                double first = x[p + k];
                x[p + k] = y[q - k];
                y[q - k] = first;
            }
            DoubleScratch.unstage(x, a, left, length);
            DoubleScratch.unstage(y, a, right, length);
            left += length;
        }
    }

    /// Moves the first `distance` elements to the end.
    public static void rotateLeft(Object a, long i, long n, long distance) {
        if (distance > 0 && distance < n) {
            reverse(a, i, distance);
            reverse(a, i + distance, n - distance);
            reverse(a, i, n);
        }
    }
}
