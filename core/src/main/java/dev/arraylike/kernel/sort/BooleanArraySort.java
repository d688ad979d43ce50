package dev.arraylike.kernel.sort;

import dev.arraylike.kernel.search.BooleanSearch;
import java.util.Arrays;

/// Sorts flags by counting them.
final class BooleanArraySort {
    private BooleanArraySort() {}

    static void sort(boolean[] x, int from, int to, boolean unusedParallel) {
        int split = from + (int) BooleanSearch.count(x, from, to - from, false);
        Arrays.fill(x, from, split, false);
        Arrays.fill(x, split, to, true);
    }
}
