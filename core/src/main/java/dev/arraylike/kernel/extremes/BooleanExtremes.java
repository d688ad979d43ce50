package dev.arraylike.kernel.extremes;

import dev.arraylike.kernel.search.BooleanSearch;

/// [DoubleExtremes] for `boolean`. False is less than true.
public final class BooleanExtremes {
    private BooleanExtremes() {}

    /// The maximum if `greatest` is set, otherwise the minimum.
    public static boolean find(boolean greatest, Object a, long i, long n) {
        return greatest == (BooleanSearch.indexOf(a, i, n, greatest) >= 0);
    }
}
