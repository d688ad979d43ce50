package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.memory.ShortScratch.CHUNK;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.ShortMemory;
import dev.arraylike.kernel.memory.ShortScratch;
import java.util.Arrays;

/// A counting sort for types of one or two bytes. For arrays, `Arrays.sort` already does this.
@Specialize(
        from = short.class,
        to = {byte.class, char.class})
public final class ShortSorting {
    /// Up to this many off-heap elements are copied to an array for `Arrays.sort`. A longer range is counted in
    /// place.
    static final int MOST_COPIED = 1 << 21;

    private ShortSorting() {}

    /// Sorts the range. Counting takes one pass, so a second thread would gain nothing.
    public static void sort(Object a, long i, long n, boolean unusedInParallel) {
        if (a instanceof short[] array) {
            Arrays.sort(array, (int) i, (int) (i + n));
        } else if (n <= MOST_COPIED) {
            short[] copy = ShortMemory.toArray(a, i, (int) n);
            Arrays.sort(copy);
            ShortMemory.copy(copy, 0, a, i, n);
        } else {
            count(a, i, n);
        }
    }

    private static void count(Object a, long i, long n) {
        long[] counts = new long[1 << Short.SIZE];
        for (long done = 0; done < n; done += CHUNK) {
            int length = ShortScratch.chunk(n - done);
            short[] x = ShortScratch.copyFirst(a, i + done, length);
            for (int k = 0; k < length; k++) {
                counts[x[k] - Short.MIN_VALUE]++;
            }
        }
        long next = i;
        for (int k = 0; k < counts.length; k++) {
            ShortMemory.fill(a, next, counts[k], (short) (k + Short.MIN_VALUE));
            next += counts[k];
        }
    }
}
