package dev.arraylike.numeric;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.access.DoubleAccess;
import dev.arraylike.internal.access.Results;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.Range;

/// Reads a key of `double` elements for [SortKeys].
@Specialize
final class DoubleKeys {
    private DoubleKeys() {}

    /// Returns, for each element, a `long` that orders as the element does.
    static long[] ranks(DoubleArrayView key) {
        try (Range a = DoubleAccess.of(key.asSlice())) {
            long[] ranks = new long[Results.length(a.len())];
            for (int k = 0; k < ranks.length; k++) {
                ranks[k] = Values.rank(DoubleMemory.get(a.storage(), a.offset(), k));
            }
            return ranks;
        }
    }
}
