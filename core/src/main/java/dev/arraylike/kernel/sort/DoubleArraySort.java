package dev.arraylike.kernel.sort;

import dev.arraylike.annotation.Specialize;
import java.util.Arrays;

/// Sorts an array of a wide type, with the JDK's sort or a radix sort. [ShortArraySort] and [BooleanArraySort] serve
/// the other types.
@Specialize(to = {int.class, long.class, float.class})
final class DoubleArraySort {
    private DoubleArraySort() {}

    /// A range that is too long for the scratch never gets the radix sort, which would copy all of it.
    static void sort(double[] x, int from, int to, boolean parallel) {
        if (parallel) {
            Arrays.parallelSort(x, from, to);
        } else if (to - from < DoubleRadixSort.LEAST
                || to - from > DoubleSorting.SCRATCH
                || DoublePatterns.suitTheJdk(x, from, to)) {
            Arrays.sort(x, from, to);
        } else {
            DoubleRadixSort.sort(x, from, to);
        }
    }
}
