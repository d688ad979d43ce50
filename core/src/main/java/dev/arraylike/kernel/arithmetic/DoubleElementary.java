package dev.arraylike.kernel.arithmetic;

import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;

/// Applies [Exponentials] to an array or a segment, a block at a time.
@Specialize(to = float.class)
@SuppressWarnings("cast") // Floats are computed in double precision, and rounded once.
public final class DoubleElementary {
    private DoubleElementary() {}

    /// Replaces each element by its exponential.
    public static void exp(Object a, long i, long n) {
        apply(true, a, i, n);
    }

    /// Replaces each element by its logarithm.
    public static void log(Object a, long i, long n) {
        apply(false, a, i, n);
    }

    private static void apply(boolean exp, Object a, long i, long n) {
        Exponentials block = new Exponentials((int) Math.min(n, Exponentials.BLOCK));
        @Keep double[] wide = block.values;
        for (long done = 0; done < n; done += wide.length) {
            int length = (int) Math.min(n - done, wide.length);
            double[] x = DoubleScratch.copyFirst(a, i + done, length);
            for (int k = 0; k < length; k++) {
                wide[k] = x[k];
            }
            if (exp) {
                block.exp(length);
            } else {
                block.log(length);
            }
            for (int k = 0; k < length; k++) {
                x[k] = (double) wide[k];
            }
            DoubleMemory.copy(x, 0, a, i + done, length);
        }
    }
}
