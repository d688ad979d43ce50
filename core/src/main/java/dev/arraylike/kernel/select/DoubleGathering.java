package dev.arraylike.kernel.select;

import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.BooleanScratch;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.IntScratch;
import java.util.Arrays;

/// Copies the elements of `(a, i)` that `n` indexes or flags select. The caller has checked the indexes, and ensures
/// that the target overlaps no input.
@Specialize
public final class DoubleGathering {
    private DoubleGathering() {}

    /// Copies the element at each index to `target`, starting at `t`.
    public static void gather(Object a, long i, Object indexes, long j, Object target, long t, long n) {

        for (long done = 0; done < n; done += CHUNK) {
            int length = IntScratch.chunk(n - done);
            pick(
                    a,
                    i,
                    IntScratch.stage(indexes, j + done, length),
                    IntScratch.offset(indexes, j + done),
                    target,
                    t + done,
                    length);
        }
    }

    /// Copies the elements whose flag is set to `target`, which needs one spare slot. Every element is written, and
    /// the position advances only if its flag is set. That is cheaper than an unpredictable branch.
    public static void compress(Object a, long i, Object mask, long j, long n, double[] target) {
        int end = 0;
        for (long done = 0; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            boolean[] flags = BooleanScratch.stage(mask, j + done, length);
            double[] x = DoubleScratch.stageSecond(a, i + done, length);
            int p = DoubleScratch.offset(a, i + done);
            end = compress(x, p, flags, BooleanScratch.offset(mask, j + done), length, target, end);
        }
        Arrays.fill(target, end, target.length, (new double[1])[0]);
    }

    private static int compress(double[] x, int p, boolean[] flags, int q, int n, double[] target, int start) {
        int end = start;
        for (int k = 0; k < n; k++) {
            target[end] = x[p + k];
            end += flags[q + k] ? 1 : 0;
        }
        return end;
    }

    private static void pick(Object a, long i, int[] at, int q, Object target, long t, int n) {
        for (int k = 0; k < n; k++) {
            DoubleMemory.set(target, t, k, DoubleMemory.get(a, i + at[q + k]));
        }
    }
}
