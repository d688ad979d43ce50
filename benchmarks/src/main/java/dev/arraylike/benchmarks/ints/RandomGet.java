package dev.arraylike.benchmarks.ints;

import dev.arraylike.IntVec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Reads as many random indexes as there are elements.
public class RandomGet {
    @State(Scope.Thread)
    public static class Indexes {
        int[] it = {};

        @Setup
        public void setUp(Ints ints) {
            it = Arrays.stream(ints.raw).map(x -> x % ints.size).toArray();
        }
    }

    @Benchmark
    public int getVec(Ints state, Indexes indexes) {
        IntVec a = state.vec;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int getFastutil(Ints state, Indexes indexes) {
        IntArrayList a = state.fastutil;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.getInt(i);
        }
        return sum;
    }

    @Benchmark
    public int getHppc(Ints state, Indexes indexes) {
        var a = state.hppc;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int getEclipse(Ints state, Indexes indexes) {
        var a = state.eclipse;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int getAgrona(Ints state, Indexes indexes) {
        var a = state.agrona;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.getInt(i);
        }
        return sum;
    }

    @Benchmark
    public int getJdk(Ints.Boxed state, Indexes indexes) {
        List<Integer> a = state.list;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.get(i);
        }
        return sum;
    }
}
