package dev.arraylike.kernel.select;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.extremes.DoubleExtremes;
import dev.arraylike.kernel.memory.DoubleScratch;

/// Finds the indexes of the greatest or least elements, in n log k time.
@Specialize
public final class DoubleTopK {
    /// The input is scanned in runs of this length. Most runs soon hold nothing better than the worst element kept
    /// so far. A vectorised minimum or maximum detects such a run, which is then skipped. That makes
    /// finding the best ten of a million three times as fast.
    private static final int RUN = 512;

    private DoubleTopK() {}

    /// The indexes of the best `k` elements, best first. `k` must be in `[1, n]`. NaN is the worst value in both
    /// directions.
    public static int[] find(boolean greatest, Object a, long i, int n, int k) {
        Ranking best = new Ranking(k);
        for (long done = 0; done < n; done += RUN) {
            int length = (int) Math.min(RUN, n - done);
            double extreme = DoubleExtremes.find(greatest, a, i + done, length);
            if (Values.isNaN(extreme) || best.admits(key(greatest, extreme))) {
                double[] x = DoubleScratch.stage(a, i + done, length);
                int p = DoubleScratch.offset(a, i + done);
                int to = p + length;
                for (int at = next(greatest, x, p, to, best); at < to; at = next(greatest, x, at + 1, to, best)) {
                    best.add(key(greatest, x[at]), (int) done + at - p);
                }
            }
        }
        return best.intoOrder();
    }

    /// The first index whose element is good enough to enter `best`, or `to`.
    private static int next(boolean greatest, double[] x, int from, int to, Ranking best) {
        for (int at = from; at < to; at++) {
            if (best.admits(key(greatest, x[at]))) {
                return at;
            }
        }
        return to;
    }

    private static long key(boolean greatest, double value) {
        if (Values.isNaN(value)) {
            return Long.MIN_VALUE;
        }
        return greatest ? Values.rank(value) : ~Values.rank(value);
    }
}
