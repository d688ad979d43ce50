package dev.arraylike.kernel.select;

import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;

/// Drops each element that equals the one before it.
@Specialize
public final class DoubleDeduplication {
    private DoubleDeduplication() {}

    /// Deduplicates the first `n` elements. Moves the kept elements to the front, and returns their number.
    public static long apply(Object a, long n) {
        if (a instanceof double[] x) {
            return n == 0 ? 0 : compact(x, (int) n);
        }
        long kept = Math.min(n, 1);
        // Consecutive chunks overlap by one element, which compaction has not yet changed.
        for (long done = 0; done < n - 1; done += CHUNK - 1) {
            int length = DoubleScratch.chunk(n - done);
            double[] x = DoubleScratch.copyFirst(a, done, length);
            int more = compact(x, length) - 1;
            DoubleMemory.copy(x, 1, a, kept, more);
            kept += more;
        }
        return kept;
    }

    private static int compact(double[] x, int n) {
        int kept = 1;
        double last = x[0];
        for (int k = 1; k < n; k++) {
            double element = x[k];
            if (!Values.same(element, last)) {
                x[kept++] = element;
                last = element;
            }
        }
        return kept;
    }
}
