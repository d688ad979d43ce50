package dev.arraylike.kernel.sort;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.digits.ByteCountingOrder;
import dev.arraylike.kernel.digits.CharCountingOrder;
import dev.arraylike.kernel.digits.ShortCountingOrder;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.LongMemory;

/// A stable indirect sort, at the speed of a direct one.
///
/// Each entry is a `long` that holds an index in its low bits, and as many leading bits of the element's rank as fit.
/// The entries are sorted directly. Entries that tie get the next bits of the rank, and are sorted again. The index
/// breaks any remaining ties, which makes the sort stable.
@Specialize
public final class DoubleArgSort {
    private static final int KEY_BITS = DoubleMemory.BYTES == Long.BYTES ? Long.SIZE : Integer.SIZE;

    /// Types of one or two bytes use a counting sort from this length up. On a thousand elements, that is nine
    /// times as fast for bytes, and twice as fast for shorts.
    private static final int COUNTED = 64;

    private final Object elements;
    private final long start;
    private final Object entries;
    private final int indexBits;
    private final long indexMask;

    private DoubleArgSort(Object elements, long start, long n, Object entries) {
        this.elements = elements;
        this.start = start;
        this.entries = entries;
        indexBits = Long.SIZE - Long.numberOfLeadingZeros(n);
        indexMask = (1L << indexBits) - 1;
    }

    /// The indexes, relative to `i`, that would sort the range.
    public static int[] order(Object a, long i, int n) {
        if (DoubleMemory.BYTES > Short.BYTES || n < COUNTED) {
            return byKeys(a, i, n);
        }
        Object copy = DoubleMemory.toArray(a, i, n);
        return switch (copy) {
            case byte[] x -> ByteCountingOrder.of(x);
            case short[] x -> ShortCountingOrder.of(x);
            case char[] x -> CharCountingOrder.of(x);
            default -> byKeys(a, i, n);
        };
    }

    private static int[] byKeys(Object a, long i, int n) {
        long[] indexes = new long[n];
        sort(a, i, n, indexes);
        int[] order = new int[n];
        for (int k = 0; k < n; k++) {
            order[k] = (int) indexes[k];
        }
        return order;
    }

    /// Writes the indexes, relative to `i`, that would sort the range into `indexes`, a storage of `n` longs.
    public static void sort(Object a, long i, long n, Object indexes) {
        for (long k = 0; k < n; k++) {
            LongMemory.set(indexes, k, k);
        }
        new DoubleArgSort(a, i, n, indexes).refine(0, n, 0);
    }

    /// Sorts a run of entries whose keys agree in their first `usedBits` bits. The entries are plain indexes,
    /// without key bits, before and after the call.
    private void refine(long from, long to, int usedBits) {
        // Only the key's first bit is a sign. A later bit that is shifted into the sign position must be flipped.
        long flip = usedBits == 0 ? 0 : Long.MIN_VALUE;
        for (long k = from; k < to; k++) {
            long index = LongMemory.get(entries, k);
            long key = (Values.rank(DoubleMemory.get(elements, start + index)) << (Long.SIZE - KEY_BITS + usedBits))
                    ^ flip;
            LongMemory.set(entries, k, (key & ~indexMask) | index);
        }
        LongSorting.sort(entries, from, to - from, false);

        int nowUsed = usedBits + Long.SIZE - indexBits;
        long k = from;
        while (k < to) {
            long runStart = k;
            long key = LongMemory.get(entries, k) & ~indexMask;
            for (; k < to && (LongMemory.get(entries, k) & ~indexMask) == key; k++) {
                LongMemory.set(entries, k, LongMemory.get(entries, k) & indexMask);
            }
            if (k - runStart > 1 && nowUsed < KEY_BITS) {
                refine(runStart, k, nowUsed);
            }
        }
    }
}
