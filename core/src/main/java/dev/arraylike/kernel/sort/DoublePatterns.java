package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.Values.rank;

import dev.arraylike.annotation.Specialize;

/// Looks at a long array for the patterns on which the JDK's sort beats a radix sort.
@Specialize
final class DoublePatterns {
    private static final int SAMPLES = 32;

    /// The JDK merges up to about 5,000 runs, through a copy of the whole array.
    private static final int MERGED_RUNS = 1 << 13;

    private DoublePatterns() {}

    /// Whether a sample is nearly all in one direction, or has few distinct values.
    static boolean suitTheJdk(double[] x, int from, int to) {
        int step = (to - from) / SAMPLES;
        int rises = 0;
        int falls = 0;
        for (int k = 0, at = from; k < SAMPLES; k++, at += step) {
            rises += rank(x[at]) < rank(x[at + 1]) ? 1 : 0;
            falls += rank(x[at]) > rank(x[at + 1]) ? 1 : 0;
        }
        return Math.min(rises, falls) <= SAMPLES / 8 || repeats(x, from, to) > SAMPLES / 4;
    }

    /// How many of twice the samples have the hash of an earlier one.
    private static int repeats(double[] x, int from, int to) {
        int step = (to - from) / (2 * SAMPLES);
        long[] seen = new long[Long.SIZE];
        int repeats = 0;
        for (int k = 0, at = from; k < 2 * SAMPLES; k++, at += step) {
            long rank = rank(x[at]);
            int hash = (int) (((rank ^ (rank >>> 32)) * 0x9E3779B97F4A7C15L) >>> 52);
            repeats += (int) (seen[hash >> 6] >>> hash) & 1;
            seen[hash >> 6] |= 1L << hash;
        }
        return repeats;
    }

    /// Whether the array changes its direction at all, but so seldom that the JDK would merge its runs.
    static boolean hasFewRuns(double[] x, int from, int to) {
        int turns = 0;
        int direction = 0;
        for (int k = from + 1; k < to && turns <= 2 * MERGED_RUNS; k++) {
            int next = Double.compare(x[k], x[k - 1]);
            if (next != 0 && Integer.signum(next) != direction) {
                turns += direction == 0 ? 0 : 1;
                direction = Integer.signum(next);
            }
        }
        return turns > 0 && turns <= 2 * MERGED_RUNS;
    }
}
