package dev.arraylike.kernel.merge;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.function.IntComparator;
import dev.arraylike.kernel.memory.DoubleMemory;

/// The [IndexOrder] of `double` elements.
@Specialize
@SuppressWarnings("NullAway.Init") // The instance that LoopCopies creates is only a factory, with no fields set.
final class DoubleIndexOrder implements IndexOrder<DoubleComparator> {
    // Not final: LoopCopies needs a constructor with no arguments, so over() sets the fields after construction.
    private Object storage;
    private long start;
    private DoubleComparator order;
    private Runnable check;

    @Override
    public IntComparator over(Object a, long i, DoubleComparator order, Runnable check) {
        DoubleIndexOrder made = new DoubleIndexOrder();
        made.storage = a;
        made.start = i;
        made.order = order;
        made.check = check;
        return made;
    }

    @Override
    public int compare(int i, int j) {
        int result = order.compare(DoubleMemory.get(storage, start, i), DoubleMemory.get(storage, start, j));
        check.run();
        return result;
    }
}
