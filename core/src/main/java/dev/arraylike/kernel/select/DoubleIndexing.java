package dev.arraylike.kernel.select;

import static dev.arraylike.kernel.memory.DoubleMemory.get;
import static dev.arraylike.kernel.memory.DoubleMemory.set;
import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.BooleanScratch;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.IntScratch;
import java.util.Arrays;

/// Reads and writes the elements of `(a, i)` that `n` indexes or flags pick. The indexes have been checked, and what
/// is written overlaps nothing that is read.
@Specialize
public final class DoubleIndexing {
    private DoubleIndexing() {}

    /// Copies the element at each index to `target`, from its start.
    public static void gather(Object a, long i, Object indexes, long j, long n, Object target) {
        for (long done = 0; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            int[] at = IntScratch.stage(indexes, j + done, length);
            int q = IntScratch.offset(indexes, j + done);
            if (a instanceof double[] x && target instanceof double[] y) {
                gather(x, (int) i, at, q, y, (int) done, length);
            } else {
                for (int k = 0; k < length; k++) {
                    set(target, done + k, get(a, i + at[q + k]));
                }
            }
        }
    }

    /// Writes each of `values` at its index, in order.
    public static void scatter(Object a, long i, Object indexes, long j, Object values, long v, long n) {
        for (long done = 0; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            int[] at = IntScratch.stage(indexes, j + done, length);
            double[] y = DoubleScratch.stageSecond(values, v + done, length);
            int q = IntScratch.offset(indexes, j + done);
            int r = DoubleScratch.offset(values, v + done);
            if (a instanceof double[] x) {
                scatter(x, (int) i, at, q, y, r, length);
            } else {
                for (int k = 0; k < length; k++) {
                    set(a, i + at[q + k], y[r + k]);
                }
            }
        }
    }

    /// Adds each of `values` at its index, in order.
    @Except(boolean.class)
    @SuppressWarnings("cast") // Narrow types wrap.
    public static void scatterAdd(Object a, long i, Object indexes, long j, Object values, long v, long n) {
        for (long done = 0; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            int[] at = IntScratch.stage(indexes, j + done, length);
            double[] y = DoubleScratch.stageSecond(values, v + done, length);
            int q = IntScratch.offset(indexes, j + done);
            int r = DoubleScratch.offset(values, v + done);
            if (a instanceof double[] x) {
                scatterAdd(x, (int) i, at, q, y, r, length);
            } else {
                for (int k = 0; k < length; k++) {
                    set(a, i + at[q + k], (double) (get(a, i + at[q + k]) + y[r + k]));
                }
            }
        }
    }

    /// Copies the elements whose flag is set to `target`, which has one place to spare. Every element is written,
    /// because that is cheaper than a branch that cannot be predicted.
    public static void compress(Object a, long i, Object mask, long j, long n, double[] target) {
        int end = 0;
        for (long done = 0; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            boolean[] flags = BooleanScratch.stage(mask, j + done, length);
            double[] x = DoubleScratch.stageSecond(a, i + done, length);
            int p = DoubleScratch.offset(a, i + done);
            int q = BooleanScratch.offset(mask, j + done);
            for (int k = 0; k < length; k++) {
                target[end] = x[p + k];
                end += flags[q + k] ? 1 : 0;
            }
        }
        Arrays.fill(target, end, target.length, (new double[1])[0]);
    }

    // These wait for memory, and each instruction less lets the processor start more loads meanwhile. So whole
    // arrays, which need no offsets, have loops of their own.

    private static void gather(double[] x, int i, int[] at, int q, double[] y, int r, int n) {
        if (i == 0 && q == r) {
            for (int k = q; k < q + n; k++) {
                y[k] = x[at[k]];
            }
        } else {
            for (int k = 0; k < n; k++) {
                y[r + k] = x[i + at[q + k]];
            }
        }
    }

    private static void scatter(double[] x, int i, int[] at, int q, double[] y, int r, int n) {
        if (i == 0 && q == r) {
            for (int k = q; k < q + n; k++) {
                x[at[k]] = y[k];
            }
        } else {
            for (int k = 0; k < n; k++) {
                x[i + at[q + k]] = y[r + k];
            }
        }
    }

    @Except(boolean.class)
    private static void scatterAdd(double[] x, int i, int[] at, int q, double[] y, int r, int n) {
        if (i == 0 && q == r) {
            for (int k = q; k < q + n; k++) {
                x[at[k]] += y[k];
            }
        } else {
            for (int k = 0; k < n; k++) {
                x[i + at[q + k]] += y[r + k];
            }
        }
    }
}
