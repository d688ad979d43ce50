package dev.arraylike.kernel.merge;

import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.jvm.LoopCopies;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/// The indirect sort of references. The direct sort is the JDK's.
public final class ObjectMergeSort {
    private static final LoopCopies<IndexOrder<Comparator<@Nullable Object>>> INDEX_ORDERS =
            new LoopCopies<>(new ObjectIndexOrder());

    private ObjectMergeSort() {}

    /// As [DoubleMergeSort#order]. `order` must accept the elements' type.
    @SuppressWarnings("unchecked")
    public static int[] order(@Nullable Object[] x, int i, int n, Comparator<?> order, Runnable check) {
        IndexOrder<Comparator<@Nullable Object>> orders = INDEX_ORDERS.of(order, Lengths.comparisons(n));
        return IndexOrder.sort(n, orders.over(x, i, (Comparator<@Nullable Object>) order, check));
    }
}
