package dev.arraylike.kernel.memory;

import static dev.arraylike.kernel.memory.DoubleMemory.copy;
import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Specialize;

/// Permutations that do not look at the values.
@Specialize
public final class DoubleReordering {
    private DoubleReordering() {}

    /// Reverses the range.
    public static void reverse(Object a, long i, long n) {
        if (a instanceof double[] x) { // Twice as fast as the general loop.
            for (int left = (int) i, right = (int) (i + n) - 1; left < right; left++, right--) {
                double first = x[left];
                x[left] = x[right];
                x[right] = first;
            }
        } else {
            for (long left = i, right = i + n - 1; left < right; left++, right--) {
                DoubleMemory.swap(a, left, right);
            }
        }
    }

    /// Moves the first `distance` elements to the end, using only bulk copies. It swaps the shorter part with an
    /// equally long block of the other part, and repeats until the shorter part fits the scratch array.
    public static void rotateLeft(Object a, long i, long n, long distance) {
        long start = i;
        long left = distance;
        long right = n - distance;
        while (Math.min(left, right) > CHUNK) {
            if (left <= right) {
                exchange(a, start, start + left, left);
                start += left;
                right -= left;
            } else {
                exchange(a, start + left - right, start + left, right);
                left -= right;
            }
        }
        if (left == 0 || right == 0) {
            return;
        }
        if (left <= right) {
            double[] held = DoubleScratch.copyFirst(a, start, (int) left);
            copy(a, start + left, a, start, right);
            copy(held, 0, a, start + right, left);
        } else {
            double[] held = DoubleScratch.copyFirst(a, start + left, (int) right);
            copy(a, start, a, start + right, left);
            copy(held, 0, a, start, right);
        }
    }

    private static void exchange(Object a, long i, long j, long n) {
        for (long done = 0; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            double[] held = DoubleScratch.copyFirst(a, i + done, length);
            copy(a, j + done, a, i + done, length);
            copy(held, 0, a, j + done, length);
        }
    }
}
