package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.Values.rank;
import static dev.arraylike.kernel.search.DoubleComparison.endOfAscent;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.SortIntrinsic;

/// Looks at a long array for the patterns on which the JDK's sort beats a radix sort.
@Specialize
final class DoublePatterns {
    private static final int SAMPLES = 32;

    /// The JDK merges up to about 5,000 runs, through a copy of the whole array.
    static final int MERGED_RUNS = 1 << 13;

    private DoublePatterns() {}

    /// Whether the JDK has vector instructions, or the elements have a pattern.
    static boolean suitTheJdk(double[] x, int from, int to) {
        return SortIntrinsic.isOn(to - from) || isPatterned(x, from, to);
    }

    /// Whether a sample is nearly all in one direction or has a handful of distinct values.
    static boolean isPatterned(double[] x, int from, int to) {
        if (endOfAscent(x, from, from + SAMPLES) == from + SAMPLES) {
            return true;
        }
        int step = (to - from) / SAMPLES;
        int rises = 0;
        int falls = 0;
        for (int k = 0, at = from; k < SAMPLES; k++, at += step) {
            rises += rank(x[at]) < rank(x[at + 1]) ? 1 : 0;
            falls += rank(x[at]) > rank(x[at + 1]) ? 1 : 0;
        }
        return Math.min(rises, falls) <= SAMPLES / 8 || rises + falls <= 3 * SAMPLES / 4;
    }

    /// The number of runs that ascend or descend, or any number above [#MERGED_RUNS].
    static int runs(double[] x, int from, int to) {
        int runs = 0;
        for (int start = from; start < to && runs <= MERGED_RUNS; runs++) {
            start = Math.max(endOfAscent(x, start, to), endOfDescent(x, start, to));
        }
        return runs;
    }

    private static int endOfDescent(double[] x, int from, int to) {
        for (int k = from + 1; k < to; k++) {
            if (rank(x[k - 1]) < rank(x[k])) {
                return k;
            }
        }
        return to;
    }
}
