package dev.arraylike.kernel.stats;

import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Range;

/// Counts values in bins of equal width, with the edges of `numpy.histogram`.
public final class Histogram {

    private final double[] edges;
    private final long[] counts;
    private final double binsPerUnit;

    /// Creates a histogram whose counts are all zero.
    public Histogram(int bins, double low, double high) {
        if (bins < 1 || bins > Integer.MAX_VALUE - 9) {
            throw new IllegalArgumentException("bins must be at least 1 and fit an array, but is " + bins);
        }
        if (!(low <= high) || !Double.isFinite(high - low)) {
            throw new IllegalArgumentException(
                    "the range must be ascending and of finite width, but is [" + low + ", " + high + "]");
        }
        edges = low == high ? edges(bins, low - 0.5, high + 0.5) : edges(bins, low, high);
        counts = new long[bins];
        binsPerUnit = bins / (edges[bins] - edges[0]);
    }

    private static double[] edges(int bins, double low, double high) {
        double step = (high - low) / bins;
        double[] edges = new double[bins + 1];
        for (int k = 0; k <= bins; k++) {
            edges[k] = k == bins ? high : k * step + low;
            if (k > 0 && edges[k] <= edges[k - 1]) {
                throw new IllegalArgumentException(
                        "the range [" + low + ", " + high + "] has too few doubles for " + bins + " bins");
            }
        }
        return edges;
    }

    /// Counts the elements, and returns the counts so far.
    public long[] count(Range x) {
        for (long done = 0; done < x.len(); done += CHUNK) {
            int n = DoubleScratch.chunk(x.len() - done);
            double[] values = Widening.chunk(x, done, n, 1, false);
            int to = Widening.start(x, done, 1) + n;
            for (int k = to - n; k < to; k++) {
                count(values[k]);
            }
        }
        return counts;
    }

    /// Computes the bin arithmetically, and then checks it against the edges, because rounding may have given an
    /// adjacent bin.
    private void count(double value) {
        int last = counts.length - 1;
        if (value >= edges[0] && value <= edges[last + 1]) {
            int bin = Math.min((int) ((value - edges[0]) * binsPerUnit), last);
            while (value < edges[bin]) {
                bin--;
            }
            while (bin < last && value >= edges[bin + 1]) {
                bin++;
            }
            counts[bin]++;
        }
    }
}
