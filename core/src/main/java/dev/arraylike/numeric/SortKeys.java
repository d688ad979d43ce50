package dev.arraylike.numeric;

import dev.arraylike.ArrayView;
import dev.arraylike.BooleanArrayView;
import dev.arraylike.ByteArrayView;
import dev.arraylike.CharArrayView;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.FloatArrayView;
import dev.arraylike.IntArrayView;
import dev.arraylike.IntBox;
import dev.arraylike.LongArrayView;
import dev.arraylike.ShortArrayView;
import dev.arraylike.kernel.sort.KeyOrder;
import java.util.Objects;

/// Sorts rows by several columns.
///
/// ```java
/// edges.permute(SortKeys.argSort(edges.fromColumn(), edges.toColumn()));
/// ```
public final class SortKeys {
    private SortKeys() {}

    /// Returns the indexes that would sort the rows by the first key, then by the second, and so on. Each key is in
    /// the order of its `sort()`, and rows that tie in every key keep their order. Pass the result to `permute`.
    ///
    /// The keys may have different primitive types. Takes n log n time, and for each row two `long`s of scratch
    /// plus about the size of its keys. NumPy's `lexsort` takes its keys in the opposite order.
    ///
    /// @throws IllegalArgumentException if there is no key, a key holds references, or the keys differ in length
    /// @throws dev.arraylike.CapacityException if the result is too long for an array
    public static IntBox argSort(ArrayView<?>... keys) {
        if (keys.length == 0) {
            throw new IllegalArgumentException("argSort needs at least one key");
        }
        long[] ranks = ranks(keys, 0);
        int rows = ranks.length;
        KeyOrder order = new KeyOrder(rows);
        order.thenBy(ranks);
        for (int k = 1; k < keys.length; k++) {
            ranks = ranks(keys, k);
            if (ranks.length != rows) {
                throw new IllegalArgumentException("the keys must have one length, but key 0 has " + rows
                        + " elements and key " + k + " has " + ranks.length);
            }
            order.thenBy(ranks);
        }
        return IntBox.adopt(order.indexes());
    }

    private static long[] ranks(ArrayView<?>[] keys, int k) {
        return switch (Objects.requireNonNull(keys[k], () -> "key " + k)) {
            case BooleanArrayView key -> BooleanKeys.ranks(key);
            case ByteArrayView key -> ByteKeys.ranks(key);
            case ShortArrayView key -> ShortKeys.ranks(key);
            case CharArrayView key -> CharKeys.ranks(key);
            case IntArrayView key -> IntKeys.ranks(key);
            case LongArrayView key -> LongKeys.ranks(key);
            case FloatArrayView key -> FloatKeys.ranks(key);
            case DoubleArrayView key -> DoubleKeys.ranks(key);
            default ->
                throw new IllegalArgumentException("key " + k + " holds references, and a key must hold primitives."
                        + " To sort by references, call argSort(comparator) on them.");
        };
    }
}
