package dev.arraylike.kernel.select;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.util.Arrays;

/// Picks elements by a bit for each.
@Specialize
public final class DoubleMarks {
    /// From this many elements on, a bulk copy is faster than a loop.
    private static final int LONG_RUN = 16;

    private DoubleMarks() {}

    /// How many bits are set.
    public static long count(long[] marks) {
        return Arrays.stream(marks).map(Long::bitCount).sum();
    }

    /// Closes the gaps of those of the first `n` elements whose bit is set, and returns how many stay.
    public static long remove(Object a, long n, long[] marks) {
        if (count(marks) > n / LONG_RUN) {
            return copy(a, n, marks, false, a);
        }
        long kept = 0;
        long start = 0;
        for (int word = 0; word < marks.length; word++) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                long end = (long) word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                DoubleMemory.copy(a, start, a, kept, end - start);
                kept += end - start;
                start = end + 1;
            }
        }
        DoubleMemory.copy(a, start, a, kept, n - start);
        return kept + n - start;
    }

    /// Copies those of the first `n` elements whose bit is `marked` to the start of `target`, which may be `a`,
    /// and returns their number.
    public static long copy(Object a, long n, long[] marks, boolean marked, Object target) {
        long copied = 0;
        for (int word = 0; word < marks.length; word++) {
            long from = (long) word * Long.SIZE;
            long bits = marked ? marks[word] : ~marks[word] & (-1L >>> Math.max(0, from + Long.SIZE - n));
            if (a instanceof double[] x && target instanceof double[] y) {
                for (int end = (int) copied; bits != 0; bits &= bits - 1, copied = end) {
                    y[end++] = x[(int) from + Long.numberOfTrailingZeros(bits)];
                }
            }
            for (; bits != 0; bits &= bits - 1) {
                DoubleMemory.set(target, copied++, DoubleMemory.get(a, from + Long.numberOfTrailingZeros(bits)));
            }
        }
        return copied;
    }
}
