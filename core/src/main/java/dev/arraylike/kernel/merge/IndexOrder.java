package dev.arraylike.kernel.merge;

import dev.arraylike.function.IntComparator;
import dev.arraylike.kernel.Lengths;
import java.util.stream.IntStream;

/// Compares indexes by the elements that they point to, using a user's comparator of type `C`.
///
/// `LoopCopies` copies the implementation for each comparator class. The sort of the indexes therefore sees a different
/// class for each user comparator, and so uses a separate copy of the merge loops for each. Without both copies, the
/// call of the user's comparator would be megamorphic, and the JIT would not inline it.
interface IndexOrder<C> extends IntComparator {
    /// Returns a new instance of this class that compares the elements of `a`, counting from `i`. It runs `check`
    /// after each comparison.
    IntComparator over(Object a, long i, C order, Runnable check);

    /// The indexes below `n`, sorted by `order`.
    static int[] sort(int n, IntComparator order) {
        int[] indexes = IntStream.range(0, n).toArray();
        IntMergeLoops.COPIES
                .of(order, Lengths.comparisons(n))
                .sortInto(indexes, indexes.clone(), 0, n, order, () -> {});
        return indexes;
    }
}
