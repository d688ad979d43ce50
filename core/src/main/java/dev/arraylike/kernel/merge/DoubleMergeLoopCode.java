package dev.arraylike.kernel.merge;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;

/// Implements [DoubleMergeLoops]. `LoopCopies` copies this class for each comparator class, so that the calls to the
/// comparator do not become megamorphic.
@Specialize
final class DoubleMergeLoopCode implements DoubleMergeLoops {
    private static final int INSERTION_LIMIT = 12;

    @Override
    public void sortInto(double[] out, double[] spare, int from, int to, DoubleComparator order, Runnable check) {
        if (to - from <= INSERTION_LIMIT) {
            insertionSort(out, from, to, order, check);
            return;
        }
        int middle = (from + to) >>> 1;
        sortInto(spare, out, from, middle, order, check);
        sortInto(spare, out, middle, to, order, check);
        if (inOrder(spare[middle - 1], spare[middle], order, check)) {
            System.arraycopy(spare, from, out, from, to - from);
        } else {
            mergeInto(out, spare, from, middle, to, order, check);
        }
    }

    @Override
    public void mergeInto(
            double[] out, double[] runs, int from, int middle, int to, DoubleComparator order, Runnable check) {
        int left = from;
        int right = middle;
        int next = from;
        while (left < middle && right < to) {
            out[next++] = inOrder(runs[left], runs[right], order, check) ? runs[left++] : runs[right++];
        }
        System.arraycopy(runs, left, out, next, middle - left);
        System.arraycopy(runs, right, out, right, to - right);
    }

    private static void insertionSort(double[] x, int from, int to, DoubleComparator order, Runnable check) {
        for (int k = from + 1; k < to; k++) {
            double element = x[k];
            int gap = k;
            while (gap > from && !inOrder(x[gap - 1], element, order, check)) {
                x[gap] = x[gap - 1];
                gap--;
            }
            x[gap] = element;
        }
    }

    private static boolean inOrder(double a, double b, DoubleComparator order, Runnable check) {
        int result = order.compare(a, b);
        check.run();
        return result <= 0;
    }
}
