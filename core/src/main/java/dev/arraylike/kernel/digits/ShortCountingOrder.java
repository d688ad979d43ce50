package dev.arraylike.kernel.digits;

import dev.arraylike.annotation.Specialize;
import org.jspecify.annotations.Nullable;

/// A stable indirect sort for types of one or two bytes. It makes one counting pass for each byte, low byte first.
@Specialize(
        from = short.class,
        to = {byte.class, char.class})
public final class ShortCountingOrder {
    private static final int RADIX = 1 << 8;

    private ShortCountingOrder() {}

    /// The indexes that would sort the elements.
    public static int[] of(short[] x) {
        int[] order = distribute(x, null, 0);
        return Short.BYTES == 1 ? order : distribute(x, order, 8);
    }

    private static int[] distribute(short[] x, int @Nullable [] order, int shift) {
        int[] next = new int[RADIX];
        for (int k = 0; k < x.length; k++) {
            next[digit(x[k], shift)]++;
        }
        Counts.toStarts(next, 0, 0);
        int[] sorted = new int[x.length];
        for (int k = 0; k < x.length; k++) {
            int index = order == null ? k : order[k];
            sorted[next[digit(x[index], shift)]++] = index;
        }
        return sorted;
    }

    private static int digit(short element, int shift) {
        return ((element - Short.MIN_VALUE) >> shift) & (RADIX - 1);
    }
}
