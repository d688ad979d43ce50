package dev.arraylike.kernel.arithmetic;

import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;

/// Running sums in place, from left to right. Integral types wrap.
@Specialize
@Except(boolean.class)
public final class DoublePrefixSums {
    private DoublePrefixSums() {}

    /// Adds to each element all those before it.
    public static void apply(Object a, long i, long n) {
        for (long done = 0; done < n - 1; done += CHUNK - 1) { // Consecutive chunks overlap by one element.
            int length = DoubleScratch.chunk(n - done);
            // Stage bytes in an array: over a segment, the JIT over-unrolls the loop, making it ten times slower.
            Object x = DoubleMemory.BYTES == 1 ? DoubleScratch.stage(a, i + done, length) : a;
            long from = DoubleScratch.start(x, a, i + done);
            accumulate(x, from, from + length);
            DoubleScratch.unstage(x, a, i + done, length);
        }
    }

    private static void accumulate(Object a, long from, long to) {
        double sum = DoubleMemory.get(a, from);
        for (long k = from + 1; k < to; k++) {
            sum += DoubleMemory.get(a, k);
            DoubleMemory.set(a, k, sum);
        }
    }
}
