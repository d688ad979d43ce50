package dev.arraylike.kernel.merge;

import static dev.arraylike.kernel.memory.DoubleMemory.get;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.jvm.LoopCopies;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleReordering;
import dev.arraylike.kernel.search.Bisection;
import dev.arraylike.kernel.search.DoubleComparison;
import java.util.function.Supplier;

/// A stable sort by a comparator.
///
/// Runs are sorted and merged in scratch arrays, and then copied back. So the storage holds all its elements whenever
/// the comparator runs, and a comparator that throws loses none. Off-heap runs that do not fit the scratch arrays are
/// split by rotation.
///
/// If the comparator writes to the storage, copying back would undo the write. The sort throws instead.
@Specialize
public final class DoubleMergeSort {

    /// The size of each of the two scratch arrays, for off-heap elements.
    private static final int OFF_HEAP_BYTES = (4 << 20) - (128 << 10);

    private static final LoopCopies<IndexOrder<DoubleComparator>> INDEX_ORDERS =
            new LoopCopies<>(new DoubleIndexOrder());

    private final Object storage;
    private final DoubleComparator order;
    private final Runnable check;
    private final DoubleMergeLoops loops;
    private final double[] source;
    private final double[] target;
    private final Supplier<RuntimeException> overwritten;

    DoubleMergeSort(
            Object storage,
            DoubleComparator order,
            int scratchLength,
            Runnable check,
            Supplier<RuntimeException> overwritten) {
        this.overwritten = overwritten;
        this.storage = storage;
        this.order = order;
        this.check = check;
        loops = DoubleMergeLoops.COPIES.of(order, Lengths.comparisons(scratchLength));
        source = new double[scratchLength];
        target = new double[scratchLength];
    }

    /// Sorts the range. `check` runs after each comparison, and throws if the storage may no longer be used.
    /// `overwritten` supplies the exception to throw if the comparator has written to the range.
    public static void sort(
            Object a, long i, long n, DoubleComparator order, Runnable check, Supplier<RuntimeException> overwritten) {
        int scratchLength = (int) (a instanceof double[] ? n : Math.min(n, OFF_HEAP_BYTES / DoubleMemory.BYTES));
        new DoubleMergeSort(a, order, scratchLength, check, overwritten).sortStorage(i, i + n);
    }

    /// The indexes, relative to `i`, that would sort the range. `check` runs after each comparison.
    public static int[] order(Object a, long i, int n, DoubleComparator order, Runnable check) {
        return IndexOrder.sort(n, INDEX_ORDERS.of(order, Lengths.comparisons(n)).over(a, i, order, check));
    }

    void sortStorage(long from, long to) {
        long n = to - from;
        if (n <= source.length) {
            int hash = copyOut(from, to);
            System.arraycopy(source, 0, target, 0, (int) n);
            loops.sortInto(target, source, 0, (int) n, order, check);
            copyBack(from, to, hash);
        } else {
            long middle = from + n / 2;
            sortStorage(from, middle);
            sortStorage(middle, to);
            mergeStorage(from, middle, to);
        }
    }

    private void mergeStorage(long from, long middle, long to) {
        if (from == middle || middle == to || compare(get(storage, middle - 1), get(storage, middle)) <= 0) {
            return;
        }
        if (to - from <= source.length) {
            int hash = copyOut(from, to);
            loops.mergeInto(target, source, 0, (int) (middle - from), (int) (to - from), order, check);
            copyBack(from, to, hash);
            return;
        }
        // Cut the longer run at its middle value, cut the other run where that value belongs, and swap the inner parts.
        long leftCut;
        long rightCut;
        if (middle - from >= to - middle) {
            leftCut = from + (middle - from) / 2;
            double cut = get(storage, leftCut);
            rightCut = Bisection.partitionPoint(middle, to, k -> compare(get(storage, k), cut) < 0);
        } else {
            rightCut = middle + (to - middle) / 2;
            double cut = get(storage, rightCut);
            leftCut = Bisection.partitionPoint(from, middle, k -> compare(get(storage, k), cut) <= 0);
        }
        DoubleReordering.rotateLeft(storage, leftCut, rightCut - leftCut, middle - leftCut);
        long newMiddle = leftCut + (rightCut - middle);
        mergeStorage(from, leftCut, newMiddle);
        mergeStorage(newMiddle, rightCut, to);
    }

    /// Copies a range to `source`, and returns its hash code. The hash lets [#copyBack] detect a write by the
    /// comparator without keeping a third copy.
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

    private int compare(double a, double b) {
        int result = order.compare(a, b);
        check.run();
        return result;
    }
}
