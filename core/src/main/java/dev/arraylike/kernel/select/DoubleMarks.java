package dev.arraylike.kernel.select;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.util.Arrays;

/// Selects elements by a bit set that has one bit for each.
@Specialize
public final class DoubleMarks {

    private DoubleMarks() {}

    /// How many bits are set.
    public static long count(long[] marks) {
        return Arrays.stream(marks).map(Long::bitCount).sum();
    }

    /// Of the first `n` elements, copies those whose bit equals `marked` to the start of `target`, and returns
    /// their number. `target` may be `a`.
    public static long copy(Object a, long n, long[] marks, boolean marked, Object target) {
        long copied = 0;
        for (int word = 0; word < marks.length; word++) {
            long from = (long) word * Long.SIZE;
            long bits = marked ? marks[word] : ~marks[word] & (-1L >>> Math.max(0, from + Long.SIZE - n));

            for (; bits != 0; bits &= bits - 1) {
                DoubleMemory.set(target, copied++, DoubleMemory.get(a, from + Long.numberOfTrailingZeros(bits)));
            }
        }
        return copied;
    }
}
