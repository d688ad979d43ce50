package dev.arraylike.kernel.convert;

import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Range;

/// Casts elements of any numeric type to `double`.
@Specialize
@Except(boolean.class)
@SuppressWarnings("cast") // One of the source types is the target type.
public final class DoubleCasting {
    private DoubleCasting() {}

    /// Casts all of `source` into `target`, and returns -1. If `exact` is set and the cast changes a value, stops
    /// and returns the first such index instead.
    public static int cast(Range source, double[] target, boolean exact) {
        for (long done = 0; done < target.length; done += CHUNK) {
            int length = DoubleScratch.chunk(target.length - done);
            Object elements = source.stage(done, length);
            cast(elements, source.start(done), target, (int) done, length);
            int changed = exact
                    ? firstChanged(Exactness.widened(elements, source.start(done), length), target, (int) done, length)
                    : -1;
            if (changed >= 0) {
                return (int) done + changed;
            }
        }
        return -1;
    }

    /// Casts `n` elements of an array. Each source type has its own loop, so that the JIT can vectorise it.
    public static void cast(Object source, int from, double[] target, int to, int n) {
        switch (source) {
            case byte[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                }
            }
            case short[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                }
            }
            case char[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                }
            }
            case int[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                }
            }
            case long[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                }
            }
            case float[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                }
            }
            case @Keep double[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                }
            }
            default -> throw new IllegalArgumentException("not an array of numbers");
        }
    }

    private static int firstChanged(Object widened, double[] target, int to, int n) {
        for (int k = 0; k < n; k++) {
            boolean kept = widened instanceof long[] whole
                    ? Exactness.equal(whole[k], target[to + k])
                    : Exactness.equal(((@Keep double[]) widened)[k], target[to + k]);
            if (!kept) {
                return k;
            }
        }
        return -1;
    }
}
