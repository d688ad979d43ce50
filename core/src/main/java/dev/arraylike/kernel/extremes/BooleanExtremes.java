package dev.arraylike.kernel.extremes;

import dev.arraylike.kernel.search.BooleanSearch;

/// [DoubleExtremes] for `boolean`, where false is the lesser.
public final class BooleanExtremes {
    private BooleanExtremes() {}

    /// The greatest element, or else the least.
    public static boolean find(boolean greatest, Object a, long i, long n) {
        return greatest == (BooleanSearch.indexOf(a, i, n, greatest) >= 0);
    }
}
