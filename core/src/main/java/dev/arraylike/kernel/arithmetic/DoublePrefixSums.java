package dev.arraylike.kernel.arithmetic;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.memory.DoubleMemory;

/// Running sums in place, from left to right. Integral types wrap.
@Specialize
@Except(boolean.class)
public final class DoublePrefixSums {
    private DoublePrefixSums() {}

    /// Adds to each element all those before it.
    public static void apply(Object a, long i, long n) {
        if (n == 0) {
            return;
        }
        double sum = DoubleMemory.get(a, i);
        if (a instanceof double[] x) {
            // Counted in an int, a loop over bytes is unrolled so far that it takes five times as long.
            for (long k = i + 1; k < i + n; k++) {
                sum += x[(int) k];
                x[(int) k] = sum;
            }
        } else {
            for (long done = 1; done < n; done += Lengths.PART) {
                for (int k = 0; k < Lengths.part(n - done); k++) {
                    sum += DoubleMemory.get(a, i + done + k);
                    DoubleMemory.set(a, i + done + k, sum);
                }
            }
        }
    }
}
