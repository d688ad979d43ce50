package dev.arraylike.kernel.merge;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.kernel.jvm.LoopCopies;

/// The loops of [DoubleMergeSort]. They run `check` after each comparison.
@Specialize
interface DoubleMergeLoops {
    LoopCopies<DoubleMergeLoops> COPIES = new LoopCopies<>(new DoubleMergeLoopCode());

    /// Sorts a range that both arrays hold, leaving the result in `out`.
    void sortInto(double[] out, double[] spare, int from, int to, DoubleComparator order, Runnable check);

    /// Merges the two runs that meet at `middle` into the same range of `out`.
    void mergeInto(double[] out, double[] runs, int from, int middle, int to, DoubleComparator order, Runnable check);
}
