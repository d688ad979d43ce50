package dev.arraylike.kernel.sort;

import dev.arraylike.annotation.Specialize;
import java.util.Arrays;

/// Sorts an array of a narrow type. The JDK counts those, in place.
@Specialize(
        from = short.class,
        to = {byte.class, char.class})
final class ShortArraySort {
    private ShortArraySort() {}

    static void sort(short[] x, int from, int to, boolean parallel) {
        if (parallel) {
            Arrays.parallelSort(x, from, to);
        } else {
            Arrays.sort(x, from, to);
        }
    }
}
