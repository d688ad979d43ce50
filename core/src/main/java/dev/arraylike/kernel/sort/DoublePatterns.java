package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.Values.rank;
import static dev.arraylike.kernel.search.DoubleComparison.endOfAscent;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.SortIntrinsic;
import java.util.Arrays;
import java.util.SplittableRandom;

/// Looks at an array for the patterns on which the JDK's sort beats a radix sort.
@Specialize
final class DoublePatterns {
    /// From this length on, a radix sort of scattered values beats the JDK's vector instructions, and its merge of
    /// many runs.
    static final int LONG = 1 << 18;

    /// Below this, a sample would cost sorted input more than a twentieth of its time, so the start has to tell.
    private static final int SAMPLED = 1 << 12;

    private static final int START = 8;
    private static final int PAIRS = 32;
    private static final int SAMPLES = 128;
    private static final int NEAR = 4;

    private DoublePatterns() {}

    /// Takes at least [DoubleRadixSort#LEAST] elements.
    static boolean suitTheJdk(double[] x, int from, int to) {
        int n = to - from;
        if (n >= LONG && isScattered(x, from, to)) {
            return false;
        }
        return SortIntrinsic.isOn(n) || (n < SAMPLED && startsWithARun(x, from)) || hasLongRuns(x, from, to);
    }

    static boolean startsWithARun(double[] x, int from) {
        int end = from + START;
        return endOfAscent(x, from, end) == end || DoubleRuns.endOfDescent(x, from, end) == end;
    }

    /// Whether a sample of neighbours is nearly all in one direction.
    static boolean hasLongRuns(double[] x, int from, int to) {
        int step = (to - from) / PAIRS;
        int rises = 0;
        int falls = 0;
        for (int k = 0, at = from; k < PAIRS; k++, at += step) {
            rises += rank(x[at]) < rank(x[at + 1]) ? 1 : 0;
            falls += rank(x[at]) > rank(x[at + 1]) ? 1 : 0;
        }
        return Math.min(rises, falls) <= PAIRS / 8;
    }

    /// Whether sorting a sample parts most neighbours, and finds at most one repeat. The JDK gains from order and from
    /// repeats.
    static boolean isScattered(double[] x, int from, int to) {
        long[] sample = sample(x, from, to, SAMPLES);
        long[] sorted = sample.clone();
        Arrays.sort(sorted);
        int parted = 0;
        int repeats = 0;
        for (int k = 1; k < SAMPLES; k++) {
            repeats += sorted[k - 1] == sorted[k] ? 1 : 0;
            int distance = Arrays.binarySearch(sorted, sample[k]) - Arrays.binarySearch(sorted, sample[k - 1]);
            parted += Math.abs(distance) > NEAR ? 1 : 0;
        }
        return parted > SAMPLES / 2 && repeats <= 1;
    }

    /// The ranks of one element from each of `count` equal stretches. Even steps could match a period of the data.
    static long[] sample(double[] x, int from, int to, int count) {
        int step = (to - from) / count;
        SplittableRandom random = new SplittableRandom(step); // Seeded, so that times repeat.
        long[] sample = new long[count];
        Arrays.setAll(sample, k -> rank(x[from + step * k + random.nextInt(step)]));
        return sample;
    }
}
