package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Repeated;
import java.util.Arrays;

/// Sorts input with few distinct values, such as labels, by counting them in a hash table. That is two to four times as
/// fast as the radix sort. Values are compared by their bits, so signed zeros and NaN payloads are preserved.
@Specialize(to = {int.class, long.class, float.class})
final class DoubleFewValues {
    /// The maximum number of distinct values. A table for this many fits in the L2 cache.
    static final int MOST = 1 << 11;

    /// The minimum average number of elements per distinct value. It makes the sort give up early on unsuitable
    /// input.
    private static final int REPEATS = 64;

    /// A lookup gives up after this many probes, so that hash collisions cannot make the sort slow.
    private static final int PROBES = 16;

    private final double[] values;
    private final long[] keys;
    private final long[] counts;
    private int distinct;

    private DoubleFewValues(int most) {
        values = new double[most];
        keys = new long[4 * Integer.highestOneBit(most) + PROBES];
        counts = new long[keys.length];
    }

    /// Sorts the range and returns true. If there are too many distinct values, changes nothing and returns false.
    /// Two distinct values are always accepted.
    static boolean sort(Object a, long from, long to) {
        DoubleFewValues table = new DoubleFewValues(Math.clamp((to - from) / REPEATS, 2, MOST));
        for (long start = from; start < to; start += CHUNK) {
            int length = DoubleScratch.chunk(to - start);
            int p = DoubleScratch.offset(a, start);
            if (!table.count(DoubleScratch.stage(a, start, length), p, p + length)) {
                return false;
            }
        }
        table.writeInOrder(a, from);
        return true;
    }

    private boolean count(double[] x, int from, int to) {
        for (int k = from; k < to; k++) {
            long key = Repeated.word(x[k]);
            int slot = home(key);
            if (keys[slot] != key || counts[slot] == 0) {
                slot = slotOf(key);
                if (slot < 0 || (counts[slot] == 0 && distinct == values.length)) {
                    return false;
                }
                if (counts[slot] == 0) {
                    keys[slot] = key;
                    values[distinct++] = x[k];
                }
            }
            counts[slot]++;
        }
        return true;
    }

    private void writeInOrder(Object a, long from) {
        Arrays.sort(values, 0, distinct);
        long next = from;
        for (int k = 0; k < distinct; k++) {
            long count = counts[slotOf(Repeated.word(values[k]))];
            DoubleMemory.fill(a, next, count, values[k]);
            next += count;
        }
    }

    /// The slot that holds `key`, or a free slot for it. Returns -1 if the probes find neither.
    private int slotOf(long key) {
        for (int slot = home(key), end = slot + PROBES; slot < end; slot++) {
            if (counts[slot] == 0 || keys[slot] == key) {
                return slot;
            }
        }
        return -1;
    }

    /// Fibonacci hashing: the top bits of the product depend on all the bits of the key.
    private int home(long key) {
        return (int) ((key * 0x9E37_79B9_7F4A_7C15L) >>> Long.numberOfLeadingZeros(keys.length - PROBES - 1));
    }
}
