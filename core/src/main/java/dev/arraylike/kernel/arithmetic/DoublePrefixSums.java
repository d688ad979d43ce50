package dev.arraylike.kernel.arithmetic;

import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleScratch;

/// Running sums in place, from left to right. Integral types wrap.
@Specialize
@Except(boolean.class)
public final class DoublePrefixSums {
    private DoublePrefixSums() {}

    /// Adds to each element all those before it.
    public static void apply(Object a, long i, long n) {
        for (long done = 0; done < n - 1; done += CHUNK - 1) { // Chunks share an element.
            int length = DoubleScratch.chunk(n - done);
            double[] x = DoubleScratch.stage(a, i + done, length);
            int p = DoubleScratch.offset(a, i + done);
            double sum = x[p];
            for (int k = p + 1; k < p + length; k++) {
                sum += x[k];
                x[k] = sum;
            }
            DoubleScratch.unstage(x, a, i + done, length);
        }
    }
}
