package dev.arraylike.kernel.sort;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/// Quickselect for references. Its partitioning is stable, so among equal elements it picks the same element as a
/// stable sort.
public final class ObjectQuickselect {
    private static final int SORTED_BELOW = 32;

    private ObjectQuickselect() {}

    /// Puts element `nth` where sorting would. If `order` throws, the array may have lost elements.
    public static <E extends @Nullable Object> void select(E[] x, int nth, Comparator<? super E> order) {
        E[] spare = x.clone();
        SplittableRandom random = new SplittableRandom(x.length); // Seeded, so that results are reproducible.
        int from = 0;
        int to = x.length;
        // If poor pivots use up the budget, sort the remaining range instead. That bounds the running time.
        for (long budget = 6L * x.length; to - from >= SORTED_BELOW && budget > 0; budget -= to - from) {
            E pivot = x[random.nextInt(from, to)];
            int less = from;
            int equal = from;
            int greater = to;
            for (int k = from; k < to; k++) {
                int side = order.compare(x[k], pivot);
                if (side < 0) {
                    x[less++] = x[k];
                } else {
                    spare[side == 0 ? equal++ : --greater] = x[k];
                }
            }
            System.arraycopy(spare, from, x, less, equal - from);
            for (int k = greater; k < to; k++) {
                x[k] = spare[to - 1 - (k - greater)];
            }
            if (nth >= less && nth < greater) {
                return;
            }
            from = nth < less ? from : greater;
            to = nth < less ? less : to;
        }
        Arrays.sort(x, from, to, order);
    }
}
