package dev.arraylike.kernel.sort;

import static dev.arraylike.kernel.Values.rank;
import static dev.arraylike.kernel.digits.Counts.toStarts;
import static dev.arraylike.kernel.digits.DoubleDigits.count;
import static dev.arraylike.kernel.digits.DoubleDigits.distribute;
import static dev.arraylike.kernel.search.DoubleComparison.endOfAscent;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Values;
import java.util.Arrays;

/// A least-significant-digit radix sort of the elements' ranks.
///
/// It sorts by at most three digits, starting at the highest bit in which the ranks differ. Few elements agree in all
/// three, and those that do are sorted again.
///
/// A long range is first split by its leading digit into parts that fit in cache. Each part is then sorted by two more
/// digits.
@Specialize(to = {int.class, long.class, float.class})
final class DoubleRadixSort {

    /// Ranges of this length or more are split first, because they and their scratch crowd the L2 cache.
    static final int SPLIT = 1 << 17;

    private static final int FEW = 32;
    private static final int DIGITS = 3;
    private static final int DIGIT_BITS = 11;
    private static final int LEAST_SPLIT_BITS = 4;
    private static final int MOST_SPLIT_BITS = 15;

    /// The target length of the parts of a split.
    private static final int PART = 1 << 10;

    /// A part of `n` elements is sorted by `log2(n)` bits plus this many. Each extra bit halves the number of ties.
    private static final int SPARE_BITS = 8;

    /// The scratch array has one extra slot per this many elements, for the gaps that [#split] leaves.
    private static final int SLACK = 60;

    private static final int SAMPLES = 64;
    private static final int SAMPLES_APART = 4;

    private final double[] x;
    private final double[] spare;

    /// How many elements are to be sorted.
    private final int total;

    /// The count tables, indexed by the width of a digit. They are allocated on first use.
    private final int[][][] tables = new int[DIGIT_BITS + 1][][];

    private DoubleRadixSort(double[] x, int total) {
        this.x = x;
        this.total = total;
        spare = new double[total + total / SLACK];
    }

    /// Sorts the range. Allocates a scratch array that is slightly longer than the range.
    static void sort(double[] x, int from, int to) {
        new DoubleRadixSort(x, to - from).sort(from, to);
    }

    private void sort(int from, int to) {
        if (to - from < FEW) {
            insertionSort(from, to);
            return;
        }
        double low = x[from];
        double high = low;
        for (int k = from; k < to; k++) {
            double element = x[k];
            // A new extreme soon becomes rare. Branching avoids the dependency chain that calling min and max for every
            // element would create.
            if (!(element >= low && element <= high)) {
                low = Math.min(low, element);
                high = Math.max(high, element);
            }
        }
        if (Values.isNaN(high)) {
            sort(from, (int) DoublePartitioning.partition(x, from, to, rank(high), false));
        } else if (Values.spansTwoZeros(low, high)) { // The ranks of -0.0 and 0.0 are -1 and 0.
            sort(from, to, Math.min(rank(low), -1), Math.max(rank(high), 0));
        } else {
            sort(from, to, rank(low), rank(high));
        }
    }

    private void sort(int from, int to, long least, long greatest) {
        // Find how many low bits of the ranks to sort by. Close ranks, such as -1 and 1, may differ in their highest
        // bit. The bits of their difference are then enough, with one more: the leading digit may wrap around its
        // table, and must not come back to its first bucket.
        int bits = Math.min(Double.SIZE, Math.min(bitLength(greatest ^ least), bitLength(greatest - least) + 1));
        if (to - from >= SPLIT && bits > DIGIT_BITS) {
            split(from, to, least, bits);
        } else if (bits > 0) {
            int widest = Math.min(DIGIT_BITS, bitLength(to - from));
            int digits = Math.min(DIGITS, Math.ceilDiv(bits, widest));
            sortByDigits(from, to, least, bits, digits, widest);
        }
    }

    /// Distributes the range into `spare` by its leading digit, and then sorts each part. Parts are copied back in
    /// order, each before it is sorted, so the start of `spare` is free to use as scratch.
    private void split(int from, int to, long least, int bits) {
        int width = Math.clamp(bits - bitsOfAPart(x, from, to), LEAST_SPLIT_BITS, Math.min(bits, MOST_SPLIT_BITS));
        int shift = bits - width;
        int[] ends = new int[1 << width];
        // Leave gaps: consecutive numbers give equally long parts, which would map to the same cache sets.
        int gap = to - from == total ? total / SLACK / ends.length : 0;
        count(x, from, to, shift, ends);
        Arrays.setAll(ends, part -> ends[part] + gap);
        distribute(x, from, to, shift, toStarts(ends, least >> shift, 0), spare);
        int start = from;
        int taken = 0;
        for (long part = least >> shift; start < to; part++) {
            int length = ends[(int) part & (ends.length - 1)] - taken;
            System.arraycopy(spare, taken, x, start, length);
            sortPart(start, start + length, part << shift, shift);
            start += length;
            taken += length + gap;
        }
    }

    private void sortPart(int from, int to, long least, int bits) {
        int lengthBits = bitLength(to - from);
        // If the first and last elements are equal, the part may hold a single value. sort() detects that in one pass,
        // and moves nothing.
        if (to - from < FEW || to - from >= SPLIT || x[from] == x[to - 1]) {
            sort(from, to);
        } else if (bits <= Math.min(DIGIT_BITS, lengthBits + 1)) {
            sortByDigits(from, to, least, bits, 1, bits);
        } else {
            sortByDigits(from, to, least, bits, 2, (lengthBits + SPARE_BITS) / 2);
        }
    }

    /// Estimates how many bits the ranks of [#PART] neighbouring elements span, from the median density of a
    /// sample.
    static int bitsOfAPart(double[] x, int from, int to) {
        long[] sample = DoublePartitioning.sample(x, from, to, SAMPLES);
        int[] gaps = new int[SAMPLES - SAMPLES_APART];
        Arrays.setAll(gaps, k -> bitLength(sample[k + SAMPLES_APART] - sample[k]));
        Arrays.sort(gaps);
        return gaps[gaps.length / 2] + bitLength(PART) - bitLength((to - from) / (SAMPLES / SAMPLES_APART));
    }

    private void sortByDigits(int from, int to, long least, int bits, int digits, int widest) {
        int width = Math.min(Math.min(widest, DIGIT_BITS), Math.ceilDiv(bits, digits));
        int dropped = Math.max(0, bits - digits * width);
        int[][] counts = emptyTables(width, digits);
        if (digits > 1) {
            count(x, from, to, dropped, counts[0], counts[1]);
        }
        if (digits % 2 == 1) {
            count(x, from, to, dropped + (digits - 1) * width, counts[digits - 1]);
        }
        for (int digit = 0; digit < digits; digit++) {
            int shift = dropped + digit * width;
            long first = digit == digits - 1 ? least >> shift : 0;
            if (digit % 2 == 0) {
                distribute(x, from, to, shift, toStarts(counts[digit], first, 0), spare);
            } else {
                distribute(spare, 0, to - from, shift, toStarts(counts[digit], first, from), x);
            }
        }
        if (digits % 2 == 1) {
            System.arraycopy(spare, 0, x, from, to - from);
        }
        if (dropped > 0) {
            sortTies(from, to, dropped);
        }
    }

    private int[][] emptyTables(int width, int digits) {
        if (tables[width] == null) {
            tables[width] = new int[DIGITS][1 << width];
        } else {
            for (int digit = 0; digit < digits; digit++) {
                Arrays.fill(tables[width][digit], 0);
            }
        }
        return tables[width];
    }

    /// Finds each element that is out of order, and sorts the run that shares its leading bits.
    private void sortTies(int from, int to, int dropped) {
        for (int k = endOfAscent(x, from, to); k < to; k = endOfAscent(x, k, to)) {
            long key = rank(x[k]) >> dropped;
            int start = k - 1;
            while (start > from && rank(x[start - 1]) >> dropped == key) {
                start--;
            }
            while (k + 1 < to && rank(x[k + 1]) >> dropped == key) {
                k++;
            }
            sort(start, k + 1);
        }
    }

    /// Most runs of ties are pairs, for which the set-up cost of `Arrays.sort` is too high.
    private void insertionSort(int from, int to) {
        for (int k = from + 1; k < to; k++) {
            double element = x[k];
            int gap = k;
            for (; gap > from && rank(x[gap - 1]) > rank(element); gap--) {
                x[gap] = x[gap - 1];
            }
            x[gap] = element;
        }
    }

    private static int bitLength(long unsigned) {
        return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
    }
}
