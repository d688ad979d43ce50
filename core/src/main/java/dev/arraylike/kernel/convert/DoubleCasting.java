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
@SuppressWarnings("cast") // One of the source types is the target's.
public final class DoubleCasting {
    private DoubleCasting() {}

    /// Casts all of `source` into `target`. If `exact`, it stops at the first element that changes its value, and
    /// returns that index. Otherwise it returns -1.
    public static int cast(Range source, double[] target, boolean exact) {
        for (long done = 0; done < target.length; done += CHUNK) {
            int length = DoubleScratch.chunk(target.length - done);
            int changed = cast(source.stage(done, length), source.start(done), target, (int) done, length, exact);
            if (changed >= 0) {
                return (int) done + changed;
            }
        }
        return -1;
    }

    /// As [#cast(Range, double\[\], boolean)], for `n` elements of an array. Each source type needs a loop of
    /// its own for the JIT to vectorise.
    public static int cast(Object source, int from, double[] target, int to, int n, boolean exact) {
        switch (source) {
            case byte[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                    if (exact && !Exactness.equal(x[from + k], target[to + k])) {
                        return k;
                    }
                }
            }
            case short[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                    if (exact && !Exactness.equal(x[from + k], target[to + k])) {
                        return k;
                    }
                }
            }
            case char[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                    if (exact && !Exactness.equal(x[from + k], target[to + k])) {
                        return k;
                    }
                }
            }
            case int[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                    if (exact && !Exactness.equal(x[from + k], target[to + k])) {
                        return k;
                    }
                }
            }
            case long[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                    if (exact && !Exactness.equal(x[from + k], target[to + k])) {
                        return k;
                    }
                }
            }
            case float[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                    if (exact && !Exactness.equal(x[from + k], target[to + k])) {
                        return k;
                    }
                }
            }
            case @Keep double[] x -> {
                for (int k = 0; k < n; k++) {
                    target[to + k] = (double) x[from + k];
                    if (exact && !Exactness.equal(x[from + k], target[to + k])) {
                        return k;
                    }
                }
            }
            default -> throw new IllegalArgumentException("not an array of numbers");
        }
        return -1;
    }
}
