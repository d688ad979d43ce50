package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.memory.DoubleMemory.get;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleReordering;
import dev.arraylike.kernel.search.Bisection;
import dev.arraylike.kernel.search.DoubleComparison;
import java.util.function.Supplier;

/// A stable sort by a comparator.
///
/// Whenever the comparator runs, the storage holds a permutation of its elements, so one that throws loses nothing:
/// runs are sorted and merged in scratch arrays and then copied back. Off-heap runs too long for those are split by
/// rotation. If the comparator writes to the storage, copying back would undo that, so the sort stops instead.
@Specialize
public final class DoubleMergeSort {
    private static final int INSERTION_LIMIT = 12;

    /// The size of each of the two scratch arrays, for off-heap elements.
    private static final int OFF_HEAP_BYTES = (4 << 20) - (128 << 10);

    private final Object storage;
    private final DoubleComparator order;
    private final double[] source;
    private final double[] target;
    private final Supplier<RuntimeException> overwritten;

    public DoubleMergeSort(
            Object storage, DoubleComparator order, int scratchLength, Supplier<RuntimeException> overwritten) {
        this.overwritten = overwritten;
        this.storage = storage;
        this.order = order;
        source = new double[scratchLength];
        target = new double[scratchLength];
    }

    /// Sorts the range, or throws what `overwritten` makes.
    public static void sort(Object a, long i, long n, DoubleComparator order, Supplier<RuntimeException> overwritten) {
        int scratchLength = (int) (a instanceof double[] ? n : Math.min(n, OFF_HEAP_BYTES / DoubleMemory.BYTES));
        new DoubleMergeSort(a, order, scratchLength, overwritten).sortStorage(i, i + n);
    }

    void sortStorage(long from, long to) {
        long n = to - from;
        if (n <= source.length) {
            int hash = copyOut(from, to);
            System.arraycopy(source, 0, target, 0, (int) n);
            sortInto(target, source, 0, (int) n);
            copyBack(from, to, hash);
        } else {
            long middle = from + n / 2;
            sortStorage(from, middle);
            sortStorage(middle, to);
            mergeStorage(from, middle, to);
        }
    }

    private void mergeStorage(long from, long middle, long to) {
        if (from == middle || middle == to || order.compare(get(storage, middle - 1), get(storage, middle)) <= 0) {
            return;
        }
        if (to - from <= source.length) {
            int hash = copyOut(from, to);
            mergeInto(target, source, 0, (int) (middle - from), (int) (to - from));
            copyBack(from, to, hash);
            return;
        }
        // Halve the longer run, cut the other where that value belongs, and exchange the two inner parts.
        long leftCut;
        long rightCut;
        if (middle - from >= to - middle) {
            leftCut = from + (middle - from) / 2;
            double cut = get(storage, leftCut);
            rightCut = Bisection.partitionPoint(middle, to, k -> order.compare(get(storage, k), cut) < 0);
        } else {
            rightCut = middle + (to - middle) / 2;
            double cut = get(storage, rightCut);
            leftCut = Bisection.partitionPoint(from, middle, k -> order.compare(get(storage, k), cut) <= 0);
        }
        DoubleReordering.rotateLeft(storage, leftCut, rightCut - leftCut, middle - leftCut);
        long newMiddle = leftCut + (rightCut - middle);
        mergeStorage(from, leftCut, newMiddle);
        mergeStorage(newMiddle, rightCut, to);
    }

    /// Copies a range to `source`, and returns its hash code. That shows a write without a third copy to compare
    /// with.
    private int copyOut(long from, long to) {
        DoubleMemory.copy(storage, from, source, 0, to - from);
        return DoubleComparison.hash(source, 0, to - from);
    }

    private void copyBack(long from, long to, int hash) {
        if (DoubleComparison.hash(storage, from, to - from) != hash) {
            throw overwritten.get();
        }
        DoubleMemory.copy(target, 0, storage, from, to - from);
    }

    /// Sorts a range that both arrays hold, leaving the result in `out`.
    private void sortInto(double[] out, double[] spare, int from, int to) {
        if (to - from <= INSERTION_LIMIT) {
            insertionSort(out, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        sortInto(spare, out, from, middle);
        sortInto(spare, out, middle, to);
        if (order.compare(spare[middle - 1], spare[middle]) <= 0) {
            System.arraycopy(spare, from, out, from, to - from);
        } else {
            mergeInto(out, spare, from, middle, to);
        }
    }

    private void mergeInto(double[] out, double[] runs, int from, int middle, int to) {
        int left = from;
        int right = middle;
        int next = from;
        while (left < middle && right < to) {
            out[next++] = order.compare(runs[left], runs[right]) <= 0 ? runs[left++] : runs[right++];
        }
        System.arraycopy(runs, left, out, next, middle - left);
        System.arraycopy(runs, right, out, right, to - right);
    }

    private void insertionSort(double[] x, int from, int to) {
        for (int k = from + 1; k < to; k++) {
            double element = x[k];
            int gap = k;
            while (gap > from && order.compare(x[gap - 1], element) > 0) {
                x[gap] = x[gap - 1];
                gap--;
            }
            x[gap] = element;
        }
    }
}
