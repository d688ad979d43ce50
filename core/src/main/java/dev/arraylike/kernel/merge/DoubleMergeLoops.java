package dev.arraylike.kernel.merge;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.kernel.jvm.LoopCopies;

/// The loops of [DoubleMergeSort]. They run `check` after each comparison.
@Specialize
interface DoubleMergeLoops {
    LoopCopies<DoubleMergeLoops> COPIES = new LoopCopies<>(new DoubleMergeLoopCode());

    /// Sorts `[from, to)` into `out`. On entry, both arrays must hold the same elements in that range.
    void sortInto(double[] out, double[] spare, int from, int to, DoubleComparator order, Runnable check);

    /// Merges the two runs that meet at `middle` into the same range of `out`.
    void mergeInto(double[] out, double[] runs, int from, int middle, int to, DoubleComparator order, Runnable check);
}
