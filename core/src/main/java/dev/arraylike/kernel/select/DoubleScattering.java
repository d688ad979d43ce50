package dev.arraylike.kernel.select;

import static dev.arraylike.kernel.memory.IntScratch.CHUNK;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.IntScratch;

/// Writes values to `(a, i)` at `n` indexes, in order. The caller has checked the indexes, and ensures that the target
/// overlaps no input.
@Specialize
public final class DoubleScattering {
    private DoubleScattering() {}

    /// Updates the elements for one chunk of indexes, which are in an array.
    public interface Update {
        /// Uses `n` indexes starting at `at[q]`, and `n` values starting at index `v` of `values`.
        void apply(Object a, long i, int[] at, int q, Object values, long v, int n);
    }

    /// Applies `update` a chunk at a time. The indexes and the values may each be an array or a segment.
    public static void apply(Update update, Object a, long i, Object indexes, long j, Object values, long v, long n) {

        for (long done = 0; done < n; done += CHUNK) {
            int length = IntScratch.chunk(n - done);
            update.apply(
                    a,
                    i,
                    IntScratch.stage(indexes, j + done, length),
                    IntScratch.offset(indexes, j + done),
                    values,
                    v + done,
                    length);
        }
    }

    /// The [Update] that replaces.
    public static void write(Object a, long i, int[] at, int q, Object values, long v, int n) {
        for (int k = 0; k < n; k++) {
            DoubleMemory.set(a, i + at[q + k], DoubleMemory.get(values, v, k));
        }
    }

    /// The [Update] that adds.
    @Except(boolean.class)
    @SuppressWarnings("cast") // Narrow types wrap.
    public static void add(Object a, long i, int[] at, int q, Object values, long v, int n) {
        for (int k = 0; k < n; k++) {
            double value = DoubleMemory.get(values, v, k);
            long place = i + at[q + k];
            DoubleMemory.set(a, place, (double) (DoubleMemory.get(a, place) + value));
        }
    }
}
