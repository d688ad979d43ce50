package dev.arraylike.kernel.sort;

import dev.arraylike.kernel.search.BooleanSearch;
import java.util.Arrays;

/// Chooses the sort for an array of any type: the JDK's, a radix sort, or counting for `boolean`.
final class ArraySorts {
    private ArraySorts() {}

    static void sort(Object array, int from, int to, boolean parallel) {
        if (array instanceof boolean[] flags) {
            int split = from + (int) BooleanSearch.count(flags, from, to - from, false);
            Arrays.fill(flags, from, split, false);
            Arrays.fill(flags, split, to, true);
        } else if (parallel) {
            parallelSort(array, from, to);
        } else {
            boolean isLong = to - from >= DoubleRadixSort.LEAST;
            switch (array) {
                case int[] x when isLong && !IntPatterns.suitTheJdk(x, from, to) -> IntRadixSort.sort(x, from, to);
                case long[] x when isLong && !LongPatterns.suitTheJdk(x, from, to) -> LongRadixSort.sort(x, from, to);
                case float[] x
                when isLong && !FloatPatterns.suitTheJdk(x, from, to) -> FloatRadixSort.sort(x, from, to);
                case double[] x
                when isLong && !DoublePatterns.suitTheJdk(x, from, to) -> DoubleRadixSort.sort(x, from, to);
                case byte[] x -> Arrays.sort(x, from, to);
                case short[] x -> Arrays.sort(x, from, to);
                case char[] x -> Arrays.sort(x, from, to);
                case int[] x -> Arrays.sort(x, from, to);
                case long[] x -> Arrays.sort(x, from, to);
                case float[] x -> Arrays.sort(x, from, to);
                default -> Arrays.sort((double[]) array, from, to);
            }
        }
    }

    private static void parallelSort(Object array, int from, int to) {
        switch (array) {
            case byte[] x -> Arrays.parallelSort(x, from, to);
            case short[] x -> Arrays.parallelSort(x, from, to);
            case char[] x -> Arrays.parallelSort(x, from, to);
            case int[] x -> Arrays.parallelSort(x, from, to);
            case long[] x -> Arrays.parallelSort(x, from, to);
            case float[] x -> Arrays.parallelSort(x, from, to);
            default -> Arrays.parallelSort((double[]) array, from, to);
        }
    }
}
