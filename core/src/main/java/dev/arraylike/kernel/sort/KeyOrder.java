package dev.arraylike.kernel.sort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;

/// A stable order of rows by several keys.
///
/// Each key takes only as many bits as its range of values needs. A row's keys are joined into one string of bits,
/// which is cut into words that leave room for a row's index in a `long`. The rows are sorted by their first words, and
/// rows that tie are sorted by their next. So two keys of a million values each take a single sort of a million longs.
public final class KeyOrder {
    private final int rows;
    private final int indexBits;

    /// `words.get(w)[row]` is word `w` of that row.
    private final List<long[]> words = new ArrayList<>();

    /// How many more bits fit in the last word.
    private int room;

    /// Starts an order in which all the rows tie.
    public KeyOrder(int rows) {
        this.rows = rows;
        indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(rows);
    }

    /// Breaks the remaining ties by one more key, which is given as a rank for each row.
    public void thenBy(long[] ranks) {
        LongSummaryStatistics range = Arrays.stream(ranks).summaryStatistics();
        long least = range.getMin();
        int left = Long.SIZE - Long.numberOfLeadingZeros(range.getMax() - least);
        while (left > 0) {
            if (room == 0) {
                words.add(new long[rows]);
                room = Long.SIZE - 1 - indexBits;
            }
            long[] word = words.getLast();
            int taken = Math.min(room, left);
            room -= taken;
            left -= taken;
            long mask = (1L << taken) - 1;
            for (int row = 0; row < rows; row++) {
                word[row] = (word[row] << taken) | (((ranks[row] - least) >>> left) & mask);
            }
        }
    }

    /// Returns the indexes of the rows, in order.
    public int[] indexes() {
        int[] order = new int[rows];
        Arrays.setAll(order, row -> row);
        long[] entries = new long[rows];
        // Bit k is set while the rows order[k] and order[k + 1] tie in every word so far.
        BitSet ties = new BitSet(rows);
        ties.set(0, Math.max(0, rows - 1));
        for (long[] word : words) {
            int from = ties.nextSetBit(0);
            while (from >= 0) {
                int to = ties.nextClearBit(from) + 1;
                sort(word, order, entries, from, to);
                for (int k = from; k < to - 1; k++) {
                    if (entries[k] >>> indexBits != entries[k + 1] >>> indexBits) {
                        ties.clear(k);
                    }
                }
                from = ties.nextSetBit(to);
            }
        }
        return order;
    }

    /// Sorts a part of `order` by `word`. The same part of `entries` then holds each row's word above its index.
    private void sort(long[] word, int[] order, long[] entries, int from, int to) {
        for (int k = from; k < to; k++) {
            entries[k] = (word[order[k]] << indexBits) | order[k];
        }
        LongSorting.sort(entries, from, to - from, false);
        long indexMask = (1L << indexBits) - 1;
        for (int k = from; k < to; k++) {
            order[k] = (int) (entries[k] & indexMask);
        }
    }
}
