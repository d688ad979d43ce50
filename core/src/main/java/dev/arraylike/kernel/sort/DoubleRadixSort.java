package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.Values.rank;
import static dev.arraylike.kernel.search.DoubleComparison.endOfAscent;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.util.Arrays;

/// Sorts by the digits of each element's rank, least significant first.
///
/// It looks only at three digits, from the first bit in which the ranks differ. Few elements agree in all of them, and
/// those that do are sorted again. A long range of a wide type is split by one digit into parts that fit the
/// processor's cache, and each part is sorted by two more.
@Specialize(to = {int.class, long.class, float.class})
final class DoubleRadixSort {
    /// Below this, looking for a pattern first would cost sorted input more than a twentieth of its time.
    static final int LEAST = 1 << 11;

    /// From this length on, eight-byte elements and their scratch do not fit the second-level cache.
    static final int SPLIT = 1 << 18;

    /// Below this, clearing the tables costs more than the JDK's sort.
    private static final int LEAST_PART = 1 << 8;

    private static final int DIGIT_BITS = 11;
    private static final int RADIX = 1 << DIGIT_BITS;
    private static final int DIGITS = 3;
    private static final int PART_BITS = 8;
    private static final int PARTS = 1 << PART_BITS;

    private final double[] x;
    private final double[] spare;
    private final int[][] tables = new int[DIGITS][RADIX];

    private DoubleRadixSort(double[] x, int spareLength) {
        this.x = x;
        spare = new double[spareLength];
    }

    /// Takes scratch for as many elements.
    static void sort(double[] x, int from, int to) {
        new DoubleRadixSort(x, to - from).sort(from, to, DIGITS);
    }

    private void sort(int from, int to, int mostDigits) {
        if (to - from < LEAST_PART) {
            Arrays.sort(x, from, to);
            return;
        }
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int k = from; k < to; k++) {
            long rank = rank(x[k]);
            if (rank < least || rank > greatest) { // Soon rare, and then no step waits for the one before.
                least = Math.min(least, rank);
                greatest = Math.max(greatest, rank);
            }
        }
        int bits = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
        if (DoubleMemory.BYTES == Long.BYTES
                && to - from >= SPLIT
                && bits > 2 * DIGIT_BITS
                && splitsEvenly(x, from, to, least, bits - PART_BITS)) {
            split(from, to, least, bits - PART_BITS);
        } else {
            sortByDigits(from, to, least, bits, Math.min(mostDigits, Math.ceilDiv(bits, DIGIT_BITS)));
        }
    }

    private void sortByDigits(int from, int to, long least, int bits, int digits) {
        int dropped = Math.max(0, bits - digits * DIGIT_BITS);
        for (int[] table : tables) {
            Arrays.fill(table, 0);
        }
        count(x, from, to, tables, least, dropped);
        for (int digit = 0; digit < digits; digit++) {
            int shift = dropped + digit * DIGIT_BITS;
            if (digit % 2 == 0) {
                distribute(x, from, to, spare, Counts.toStarts(tables[digit], 0), least, shift);
            } else {
                distribute(spare, 0, to - from, x, Counts.toStarts(tables[digit], from), least, shift);
            }
        }
        if (digits % 2 == 1) {
            System.arraycopy(spare, 0, x, from, to - from);
        }
        if (dropped > 0) {
            sortTies(from, to, least, dropped);
        }
    }

    /// By a sample. The exponents of floating values seldom do.
    static boolean splitsEvenly(double[] x, int from, int to, long least, int shift) {
        int[] counts = new int[PARTS];
        for (int k = 0; k < PARTS; k++) {
            counts[digit((rank(x[from + (to - from) / PARTS * k]) - least) >>> shift, counts)]++;
        }
        return Arrays.stream(counts).allMatch(count -> count <= PARTS / 16);
    }

    private void split(int from, int to, long least, int shift) {
        int[] ends = new int[PARTS];
        for (int k = from; k < to; k++) {
            ends[digit((rank(x[k]) - least) >>> shift, ends)]++;
        }
        distribute(x, from, to, spare, Counts.toStarts(ends, 0), least, shift);
        System.arraycopy(spare, 0, x, from, to - from);
        int start = from;
        for (int end : ends) {
            sort(start, from + end, DIGITS - 1);
            start = from + end;
        }
    }

    private static void count(double[] x, int from, int to, int[][] tables, long least, int dropped) {
        int[] low = tables[0];
        int[] middle = tables[1];
        int[] high = tables[2];
        for (int k = from; k < to; k++) {
            long key = (rank(x[k]) - least) >>> dropped;
            low[digit(key, low)]++;
            middle[digit(key >>> DIGIT_BITS, middle)]++;
            high[digit(key >>> (2 * DIGIT_BITS), high)]++;
        }
    }

    /// The JIT knows that this mask keeps an index within its table.
    private static int digit(long key, int[] table) {
        return (int) key & (table.length - 1);
    }

    private static void distribute(double[] x, int from, int to, double[] target, int[] next, long least, int shift) {
        for (int k = from; k < to; k++) {
            double element = x[k];
            target[next[digit((rank(element) - least) >>> shift, next)]++] = element;
        }
    }

    /// Finds each element that is out of order, and sorts the run that shares its leading bits.
    private void sortTies(int from, int to, long least, int dropped) {
        for (int k = endOfAscent(x, from, to); k < to; k = endOfAscent(x, k, to)) {
            long key = (rank(x[k]) - least) >>> dropped;
            int start = k - 1;
            while (start > from && (rank(x[start - 1]) - least) >>> dropped == key) {
                start--;
            }
            while (k + 1 < to && (rank(x[k + 1]) - least) >>> dropped == key) {
                k++;
            }
            sort(start, k + 1, DIGITS);
        }
    }
}
