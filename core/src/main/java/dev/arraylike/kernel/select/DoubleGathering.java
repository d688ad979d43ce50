package dev.arraylike.kernel.select;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;
import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.BooleanScratch;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.IntScratch;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/// Copies out the elements of `(a, i)` that `n` indexes or flags pick. The indexes have been checked, and what
/// is written overlaps nothing that is read.
@Specialize
public final class DoubleGathering {
    private DoubleGathering() {}

    /// Copies the element at each index to `target`, from `t` on.
    public static void gather(Object a, long i, Object indexes, long j, Object target, long t, long n) {
        if (indexes instanceof int[] at) {
            pick(a, i, at, (int) j, target, t, (int) n); // Within a loop, it would run out of registers.
            return;
        }
        for (long done = 0; done < n; done += CHUNK) {
            int length = IntScratch.chunk(n - done);
            pick(a, i, IntScratch.copyFirst(indexes, j + done, length), 0, target, t + done, length);
        }
    }

    /// Copies the elements whose flag is set to `target`, which has one place to spare. Every element is
    /// written, because that is cheaper than a branch that cannot be predicted.
    public static void compress(Object a, long i, Object mask, long j, long n, double[] target) {
        int end = 0;
        if (a instanceof double[] x && mask instanceof boolean[] flags) {
            end = compress(x, (int) i, flags, (int) j, (int) n, target, 0);
        } else {
            for (long done = 0; done < n; done += CHUNK) {
                int length = DoubleScratch.chunk(n - done);
                boolean[] flags = BooleanScratch.stage(mask, j + done, length);
                double[] x = DoubleScratch.stageSecond(a, i + done, length);
                int p = DoubleScratch.offset(a, i + done);
                end = compress(x, p, flags, BooleanScratch.offset(mask, j + done), length, target, end);
            }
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

    /// This waits for memory, and each instruction less lets the processor start more loads meanwhile. So whole
    /// arrays, which need no offsets, have a loop of their own.
    private static void pick(Object a, long i, int[] at, int q, Object target, long t, int n) {
        if (!(a instanceof double[] x)) {
            for (int k = 0; k < n; k++) {
                DoubleMemory.set(target, t, k, DoubleMemory.get(a, i + at[q + k]));
            }
        } else if (!(target instanceof double[] y)) {
            pickInto(x, (int) i, at, q, (MemorySegment) target, t * BYTES, n);
        } else if (i == 0 && q == t) {
            for (int k = q; k < q + n; k++) {
                y[k] = x[at[k]];
            }
        } else {
            for (int k = q, end = q + n, start = (int) i, shift = (int) t - q; k < end; k++) {
                y[k + shift] = x[start + at[k]];
            }
        }
    }

    private static void pickInto(double[] x, int i, int[] at, int q, MemorySegment target, long start, int n) {
        for (int k = 0; k < n; k++) {
            target.set(LAYOUT, start + k * BYTES, x[i + at[q + k]]);
        }
    }
}
