package dev.arraylike.kernel.select;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;
import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.IntScratch;
import java.lang.foreign.MemorySegment;

/// Writes values at the places of `(a, i)` that `n` indexes pick, in order. The indexes have been checked, and what is
/// written overlaps nothing that is read.
@Specialize
public final class DoubleScattering {
    private DoubleScattering() {}

    /// What happens to the elements, for indexes and values that are in arrays.
    public interface Update {
        /// Takes `n` indexes from `q` on, and values from `r` on. For a segment, both are 0.
        void apply(Object a, long i, int[] at, int q, double[] y, int r, int n);
    }

    /// Applies `update` to indexes and values in either storage.
    public static void apply(Update update, Object a, long i, Object indexes, long j, Object values, long v, long n) {
        if (a instanceof double[] && indexes instanceof int[] at && values instanceof double[] y) {
            update.apply(a, i, at, (int) j, y, (int) v, (int) n); // Within a loop, it would run out of registers.
            return;
        }
        for (long done = 0; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            int[] at = IntScratch.copyFirst(indexes, j + done, length);
            update.apply(a, i, at, 0, DoubleScratch.copySecond(values, v + done, length), 0, length);
        }
    }

    /// The [Update] that replaces. Whole arrays have a loop of their own, as in [DoubleGathering].
    public static void write(Object a, long i, int[] at, int q, double[] y, int r, int n) {
        if (!(a instanceof double[] x)) {
            for (int k = 0; k < n; k++) {
                ((MemorySegment) a).set(LAYOUT, i * BYTES + at[k] * BYTES, y[k]);
            }
        } else if (i == 0 && q == r) {
            for (int k = q; k < q + n; k++) {
                x[at[k]] = y[k];
            }
        } else {
            for (int k = 0; k < n; k++) {
                x[(int) i + at[q + k]] = y[r + k];
            }
        }
    }

    /// The [Update] that adds.
    @Except(boolean.class)
    @SuppressWarnings("cast") // Narrow types wrap.
    public static void add(Object a, long i, int[] at, int q, double[] y, int r, int n) {
        if (!(a instanceof double[] x)) {
            MemorySegment segment = (MemorySegment) a;
            for (int k = 0; k < n; k++) {
                double value = y[k];
                long place = i * BYTES + at[k] * BYTES;
                segment.set(LAYOUT, place, (double) (segment.get(LAYOUT, place) + value));
            }
        } else if (i == 0 && q == r) {
            for (int k = q; k < q + n; k++) {
                x[at[k]] += y[k];
            }
        } else {
            for (int k = q; k < q + n; k++) {
                double value = y[k + r - q];
                x[(int) i + at[k]] += value;
            }
        }
    }
}
