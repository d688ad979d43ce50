package dev.arraylike.kernel.sort;

import dev.arraylike.kernel.search.BooleanSearch;
import java.util.Arrays;

/// The JDK's sorts behind one signature, with the one for `boolean` that it lacks.
final class JdkSort {
    private JdkSort() {}

    static void sort(Object array, int from, int to, boolean parallel) {
        if (array instanceof boolean[] flags) {
            int split = from + (int) BooleanSearch.count(flags, from, to - from, false);
            Arrays.fill(flags, from, split, false);
            Arrays.fill(flags, split, to, true);
        } else if (parallel) {
            parallelSort(array, from, to);
        } else {
            switch (array) {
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
