package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.Values.atMost;
import static dev.arraylike.kernel.Values.isNaN;
import static dev.arraylike.kernel.Values.rank;
import static dev.arraylike.kernel.search.DoubleComparison.endOfAscent;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleReordering;
import dev.arraylike.kernel.search.Bisection;
import java.util.Arrays;

/// Merges the runs of a long array with little scratch, where the JDK would take a whole copy.
@Specialize
final class DoubleRuns {
    /// The most runs that are merged.
    static final int MERGED = 1 << 12;

    /// The JDK merges up to about 5,000 runs, but counts them its own way. It surely leaves more than this many.
    static final int MOST = 1 << 13;

    private DoubleRuns() {}

    /// Reverses the runs that descend, and returns `from` and the end of each run. It stops one after [#MOST].
    static int[] ascend(double[] x, int from, int to) {
        int[] bounds = new int[MOST + 2];
        int runs = 0;
        for (bounds[0] = from; bounds[runs] < to && runs <= MOST; runs++) {
            int start = bounds[runs];
            int ascent = endOfAscent(x, start, to);
            int descent = endOfDescent(x, start, to);
            if (descent > ascent) {
                DoubleReordering.reverse(x, start, descent - start);
            }
            bounds[runs + 1] = Math.max(ascent, descent);
        }
        return Arrays.copyOf(bounds, runs + 1);
    }

    static int endOfDescent(double[] x, int from, int to) {
        for (int k = from + 1; k < to; k++) {
            if (!precedes(x[k], x[k - 1])) {
                return k;
            }
        }
        return to;
    }

    /// Takes what [#ascend] returned.
    static void merge(double[] x, int[] bounds, int scratchLength) {
        if (bounds.length > 2) {
            merge(x, bounds, 0, bounds.length - 1, new double[scratchLength]);
        }
    }

    private static void merge(double[] x, int[] bounds, int first, int last, double[] scratch) {
        if (last - first > 1) {
            int middle = (first + last) >>> 1;
            merge(x, bounds, first, middle, scratch);
            merge(x, bounds, middle, last, scratch);
            mergeTwo(x, bounds[first], bounds[middle], bounds[last], scratch);
        }
    }

    /// Halves a left run that is too long, cuts the right one where that value belongs, and exchanges the inner parts.
    private static void mergeTwo(double[] x, int from, int middle, int to, double[] scratch) {
        if (middle - from <= scratch.length) {
            mergeThrough(x, from, middle, to, scratch);
            return;
        }
        int leftCut = (from + middle) >>> 1;
        int rightCut = (int) Bisection.partitionPoint(middle, to, k -> rank(x[(int) k]) < rank(x[leftCut]));
        DoubleReordering.rotateLeft(x, leftCut, rightCut - leftCut, middle - leftCut);
        int between = leftCut + (rightCut - middle);
        mergeTwo(x, from, leftCut, between, scratch);
        mergeTwo(x, between, rightCut, to, scratch);
    }

    private static void mergeThrough(double[] x, int from, int middle, int to, double[] left) {
        int length = middle - from;
        System.arraycopy(x, from, left, 0, length);
        int taken = 0;
        int next = from;
        for (int right = middle; taken < length && right < to; ) {
            x[next++] = precedes(left[taken], x[right]) ? left[taken++] : x[right++];
        }
        System.arraycopy(left, taken, x, next, length - taken);
    }

    /// Whether `a` may come before `b`. The processor's comparison settles all but equal values and NaN.
    private static boolean precedes(double a, double b) {
        return atMost(a, b) ? !atMost(b, a) || rank(a) <= rank(b) : isNaN(b);
    }
}
