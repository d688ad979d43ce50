package dev.arraylike.kernel.merge;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.Range;

/// Walks two ascending ranges in step.
@Specialize
public final class DoubleCombining {
    private DoubleCombining() {}

    /// Writes the elements that `how` keeps to `out`, and returns their number.
    public static int combine(Combination how, Range first, Range second, double[] out) {
        Object a = first.storage();
        Object b = second.storage();
        long i = first.offset();
        long j = second.offset();
        long endA = i + first.len();
        long endB = j + second.len();
        boolean keepsA = how.keepsUnmatchedFirst;
        boolean keepsB = how.keepsUnmatchedSecond;
        boolean searchesA = !keepsA && first.len() > Combination.LOPSIDED * second.len();
        boolean searchesB = !keepsB && second.len() > Combination.LOPSIDED * first.len();
        int n = 0;
        while (i < endA && j < endB) {
            double x = DoubleMemory.get(a, i);
            double y = DoubleMemory.get(b, j);
            int order = Double.compare(x, y);
            if (order < 0) {
                if (keepsA) {
                    out[n++] = x;
                }
                i = searchesA ? firstNotBelow(y, a, i + 1, endA) : i + 1;
            } else if (order > 0) {
                if (keepsB) {
                    out[n++] = y;
                }
                j = searchesB ? firstNotBelow(x, b, j + 1, endB) : j + 1;
            } else {
                if (how.keptOfAPair > 0) {
                    out[n++] = x;
                }
                if (how.keptOfAPair > 1) {
                    out[n++] = y;
                }
                i++;
                j++;
            }
        }
        n = keepsA ? append(a, i, endA, out, n) : n;
        return keepsB ? append(b, j, endB, out, n) : n;
    }

    private static int append(Object a, long from, long to, double[] out, int n) {
        DoubleMemory.copy(a, from, out, n, to - from);
        return n + (int) (to - from);
    }

    /// `Bisection` is not used here, because its call of the test is megamorphic in most programs.
    private static long firstNotBelow(double key, Object a, long from, long to) {
        long low = from;
        long high = to;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (Double.compare(DoubleMemory.get(a, middle), key) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
