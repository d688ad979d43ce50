package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.Values.rank;

import dev.arraylike.annotation.Specialize;
import java.util.Arrays;

/// Sorts by the digits of each element's rank, least significant first.
///
/// It looks only at the leading 33 bits in which the ranks differ. Few elements of a wider type agree in all of
/// those, and those that do are sorted again.
@Specialize(to = {int.class, long.class, float.class})
final class DoubleRadixSort {
    /// Below this, setting up the tables costs more than the JDK's sort.
    static final int LEAST = 1 << 11;

    private static final int DIGIT_BITS = 11;
    private static final int RADIX = 1 << DIGIT_BITS;
    private static final int DIGITS = 3;

    private DoubleRadixSort() {}

    /// Takes scratch for as many elements.
    static void sort(double[] x, int from, int to) {
        sort(x, from, to, new double[to - from]);
    }

    private static void sort(double[] x, int from, int to, double[] spare) {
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
        int dropped = Math.max(0, bits - DIGITS * DIGIT_BITS);
        int[][] counts = count(x, from, to, least, dropped);
        boolean inSpare = false;
        for (int digit = 0; dropped + digit * DIGIT_BITS < bits; digit++) {
            int shift = dropped + digit * DIGIT_BITS;
            if (inSpare) {
                distribute(spare, 0, to - from, x, starts(counts[digit], from), least, shift);
            } else {
                distribute(x, from, to, spare, starts(counts[digit], 0), least, shift);
            }
            inSpare = !inSpare;
        }
        if (inSpare) {
            System.arraycopy(spare, 0, x, from, to - from);
        }
        if (dropped > 0) {
            sortTies(x, from, to, spare, least, dropped);
        }
    }

    private static int[][] count(double[] x, int from, int to, long least, int dropped) {
        int[] low = new int[RADIX];
        int[] middle = new int[RADIX];
        int[] high = new int[RADIX];
        for (int k = from; k < to; k++) {
            long key = (rank(x[k]) - least) >>> dropped;
            low[digit(key, low)]++;
            middle[digit(key >>> DIGIT_BITS, middle)]++;
            high[digit(key >>> (2 * DIGIT_BITS), high)]++;
        }
        return new int[][] {low, middle, high};
    }

    /// The JIT knows that this mask keeps an index within its table.
    private static int digit(long key, int[] table) {
        return (int) key & (table.length - 1);
    }

    /// Turns each count into the place where its elements start.
    private static int[] starts(int[] counts, int first) {
        int next = first;
        for (int value = 0; value < RADIX; value++) {
            int count = counts[value];
            counts[value] = next;
            next += count;
        }
        return counts;
    }

    private static void distribute(double[] x, int from, int to, double[] target, int[] next, long least, int shift) {
        for (int k = from; k < to; k++) {
            double element = x[k];
            target[next[digit((rank(element) - least) >>> shift, next)]++] = element;
        }
    }

    /// Finds each element that is out of order, and sorts the run that shares its leading bits.
    private static void sortTies(double[] x, int from, int to, double[] spare, long least, int dropped) {
        for (int k = descent(x, from + 1, to); k < to; k = descent(x, k + 1, to)) {
            long key = (rank(x[k]) - least) >>> dropped;
            int start = k - 1;
            while (start > from && (rank(x[start - 1]) - least) >>> dropped == key) {
                start--;
            }
            while (k + 1 < to && (rank(x[k + 1]) - least) >>> dropped == key) {
                k++;
            }
            if (k - start < LEAST) {
                Arrays.sort(x, start, k + 1);
            } else {
                sort(x, start, k + 1, spare);
            }
        }
    }

    private static int descent(double[] x, int from, int to) {
        int k = from;
        while (k < to && rank(x[k - 1]) <= rank(x[k])) {
            k++;
        }
        return k;
    }
}
