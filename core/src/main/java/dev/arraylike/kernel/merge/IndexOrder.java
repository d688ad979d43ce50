package dev.arraylike.kernel.merge;

import dev.arraylike.function.IntComparator;
import dev.arraylike.kernel.Lengths;
import java.util.stream.IntStream;

/// Compares indexes by their elements, with a user's comparator of the type `C`.
///
/// An implementation is copied for each class of comparator. A sort of the indexes then sees a class of its own for
/// each of the user's, and so gets its own loops, with the user's comparator inlined.
interface IndexOrder<C> extends IntComparator {
    /// A new order of this class, over the elements of the storage `a` from `i` on. It runs `check` after each
    /// comparison.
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
