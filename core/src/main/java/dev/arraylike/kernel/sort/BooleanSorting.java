package dev.arraylike.kernel.sort;

import dev.arraylike.kernel.memory.BooleanMemory;
import dev.arraylike.kernel.search.BooleanSearch;

/// Sorts flags by counting them.
public final class BooleanSorting {
    private BooleanSorting() {}

    /// Sorts the range.
    public static void sort(Object a, long i, long n, boolean unusedInParallel) {
        long falses = BooleanSearch.count(a, i, n, false);
        BooleanMemory.fill(a, i, falses, false);
        BooleanMemory.fill(a, i + falses, n - falses, true);
    }
}
