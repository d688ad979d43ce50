package dev.arraylike.kernel.merge;

import dev.arraylike.function.IntComparator;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/// The [IndexOrder] of references.
@SuppressWarnings("NullAway.Init") // The instance that LoopCopies creates is only a factory, with no fields set.
final class ObjectIndexOrder implements IndexOrder<Comparator<@Nullable Object>> {
    // Not final: LoopCopies needs a constructor with no arguments, so over() sets the fields after construction.
    private @Nullable Object[] storage;
    private int start;
    private Comparator<@Nullable Object> order;
    private Runnable check;

    @Override
    public IntComparator over(Object a, long i, Comparator<@Nullable Object> order, Runnable check) {
        ObjectIndexOrder made = new ObjectIndexOrder();
        made.storage = (Object[]) a;
        made.start = (int) i;
        made.order = order;
        made.check = check;
        return made;
    }

    @Override
    public int compare(int i, int j) {
        int result = order.compare(storage[start + i], storage[start + j]);
        check.run();
        return result;
    }
}
