package dev.arraylike.kernel.select;

import static dev.arraylike.kernel.memory.IntScratch.CHUNK;

import dev.arraylike.kernel.memory.IntScratch;

/// Checks a range of `int` indexes before any of them is used.
public final class Indexes {

    private Indexes() {}

    /// Throws unless every index is in `[0, len)`.
    public static void requireWithin(Object indexes, long j, long n, long len) {
        int last = (int) Math.min(len - 1, Integer.MAX_VALUE);
        for (long done = 0; done < n; done += CHUNK) {
            int length = IntScratch.chunk(n - done);
            int[] at = IntScratch.stage(indexes, j + done, length);
            int q = IntScratch.offset(indexes, j + done);
            boolean outside = anyOutside(at, q, q + length, last);
            for (int k = 0; outside && k < length; k++) {
                if (at[q + k] < 0 || at[q + k] > last) {
                    throw new IndexOutOfBoundsException(
                            "Index " + at[q + k] + " out of bounds for length " + len + ", at position " + (done + k));
                }
            }
        }
    }

    /// The loop is branch-free so that the JIT vectorises it.
    private static boolean anyOutside(int[] at, int from, int to, int last) {
        int signs = 0;
        for (int k = from; k < to; k++) {
            signs |= at[k] | (last - at[k]);
        }
        return signs < 0;
    }

    /// Throws unless each index in `[0, n)` occurs exactly once.
    public static void requirePermutation(Object indexes, long j, int n) {
        long[] seen = new long[Math.ceilDiv(n, Long.SIZE)];
        for (long done = 0; done < n; done += CHUNK) {
            int length = IntScratch.chunk(n - done);
            int[] at = IntScratch.stage(indexes, j + done, length);
            int q = IntScratch.offset(indexes, j + done);
            for (int k = 0; k < length; k++) {
                int index = at[q + k];
                if (index < 0 || index >= n || (seen[index >> 6] & (1L << index)) != 0) {
                    throw notAPermutation(index, done + k, n);
                }
                seen[index >> 6] |= 1L << index;
            }
        }
    }

    private static IllegalArgumentException notAPermutation(int index, long position, int n) {
        return new IllegalArgumentException("the order is no permutation: the index " + index + " at position "
                + position + (index < 0 || index >= n ? " is out of bounds for length " + n : " has occurred before"));
    }
}
