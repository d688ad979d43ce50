package dev.arraylike.benchmarks.ints;

import dev.arraylike.IntArrayView;
import org.openjdk.jmh.annotations.Benchmark;

/// Sums every element by index.
public class ReadLoop {
    @Benchmark
    public int readRaw(Ints state) {
        int[] a = state.raw;
        int sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i];
        }
        return sum;
    }

    @Benchmark
    public int readOurs(Ints.Ours ours) {
        return read(ours.it);
    }

    static int read(IntArrayView a) {
        int sum = 0;
        for (int i = 0; i < a.len(); i++) {
            sum += a.get(i);
        }
        return sum;
    }
}
