package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.Values.rank;
import static dev.arraylike.kernel.memory.DoubleMemory.get;
import static dev.arraylike.kernel.memory.DoubleMemory.set;

import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.util.Arrays;
import java.util.SplittableRandom;

/// Partitions a range around a pivot, which is given as a rank (see `Values.rank`).
@Specialize
final class DoublePartitioning {
    private static final int MOST_SAMPLES = 1024;

    private DoublePartitioning() {}

    /// Picks a pivot from a sample. It aims just past element `nth`, towards the middle of the range. That element
    /// then falls in the shorter part, close to the pivot.
    static long pivot(Object a, long from, long to, long nth) {
        long n = to - from;
        int samples = (int) Math.min(MOST_SAMPLES, Math.sqrt((@Keep double) n) / 2 + 1);

        long[] sample = sample(a, from, to, samples);
        int place = (int) ((nth - from) * sample.length / n);
        int margin = (int) (2 * Math.sqrt(Math.min(place, sample.length - place) + 1));
        int middle = sample.length / 2;
        return sample[place < middle ? Math.min(place + margin, middle) : Math.max(place - margin, middle)];
    }

    /// The sorted ranks of `count` randomly chosen elements.
    static long[] sample(Object a, long from, long to, int count) {
        SplittableRandom random = new SplittableRandom(31 * from + to); // Seeded, so that results are reproducible.
        long[] sample = new long[count];
        Arrays.setAll(sample, k -> rank(get(a, random.nextLong(from, to))));
        Arrays.sort(sample);
        return sample;
    }

    /// Moves the elements that are less than `pivot` to the front, and returns the index where they end. With
    /// `orEqual`, moves equal elements too. Every element is swapped, because that is cheaper than an unpredictable
    /// branch.
    static long partition(Object a, long from, long to, long pivot, boolean orEqual) {
        if (orEqual && pivot == Long.MAX_VALUE) {
            return to;
        }
        long limit = orEqual ? pivot + 1 : pivot;
        if (a instanceof double[] x) {
            return partition(x, (int) from, (int) to, limit);
        }
        long split = from;
        for (long k = from; k < to; k++) {
            double element = get(a, k);
            set(a, k, get(a, split));
            set(a, split, element);
            split += below(rank(element), limit);
        }
        return split;
    }

    /// The same loop with `int` indexes. It makes selection in an array 1.2 to 1.4 times as fast.
    private static int partition(double[] x, int from, int to, long limit) {
        int split = from;
        for (int k = from; k < to; k++) {
            double element = x[k];
            x[k] = x[split];
            x[split] = element;
            split += below(rank(element), limit);
        }
        return split;
    }

    /// Returns 1 if `rank < limit`, otherwise 0. It uses arithmetic because the JIT compiles a comparison to a
    /// branch, not a conditional move, if its profile so far is lopsided.
    private static int below(long rank, long limit) {
        long difference = rank - limit;
        if (DoubleMemory.BYTES == Long.BYTES) { // The subtraction may have overflowed.
            difference = limit < 0 ? difference & rank : difference | rank;
        }
        return (int) (difference >>> 63);
    }
}
