package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.Values.rank;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.search.DoubleComparison;
import java.util.Arrays;

/// Sorts an array that ascends but for a few strays: it takes them out, sorts them, and merges them back.
@Specialize
final class DoubleStrays {
    /// Below this, the JDK's vector sort may be faster.
    static final int LEAST = 1 << 13;

    private static final int SAMPLES = 32;
    private static final int FIRST_CAPACITY = 64;

    /// At most one element in this many may stray.
    private static final int RARITY = 8;

    private DoubleStrays() {}

    /// Returns whether it sorted the range. If not, the range holds the same elements in about the same order.
    static boolean sort(double[] x, int from, int to) {
        if (!sampleAscends(x, from, to)) {
            return false;
        }
        int kept = DoubleComparison.endOfAscent(x, from, to);
        double[] strays = new double[FIRST_CAPACITY];
        int count = 0;
        for (int k = kept; k < to; k++) {
            double element = x[k];
            if (kept == from || rank(x[kept - 1]) <= rank(element)) {
                x[kept++] = element;
                continue;
            }
            if (count == strays.length) {
                if (count > Math.min((k - from) / RARITY, DoubleSorting.SCRATCH / 2)) {
                    System.arraycopy(strays, 0, x, kept, count);
                    return false;
                }
                strays = Arrays.copyOf(strays, 2 * count);
            }
            strays[count++] = x[--kept]; // Either may be the stray, so both go.
            strays[count++] = element;
        }
        DoubleSorting.sort(strays, 0, count, false);
        merge(x, from, kept, strays, count);
        return true;
    }

    /// Compares elements that are far apart, so that several runs of the same values do not pass.
    private static boolean sampleAscends(double[] x, int from, int to) {
        int half = (to - from) / 2;
        int skew = half / 7; // So that the distance is no whole number of runs.
        int falls = 0;
        for (int k = 0; k < SAMPLES && falls <= SAMPLES / RARITY; k++) {
            int at = from + half / SAMPLES * k;
            if (rank(x[at]) >= rank(x[at + half - skew]) || rank(x[at + skew]) >= rank(x[at + half])) {
                falls++;
            }
        }
        return falls <= SAMPLES / RARITY;
    }

    /// From the back, into the room that the strays left.
    private static void merge(double[] x, int from, int kept, double[] strays, int count) {
        int end = kept;
        for (int left = count; left > 0; left--) {
            double stray = strays[left - 1];
            for (; end > from && rank(x[end - 1]) > rank(stray); end--) {
                x[end - 1 + left] = x[end - 1];
            }
            x[end - 1 + left] = stray;
        }
    }
}
