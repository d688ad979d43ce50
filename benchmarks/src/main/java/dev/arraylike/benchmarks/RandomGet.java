package dev.arraylike.benchmarks;

import dev.arraylike.IntMutSlice;
import dev.arraylike.IntOffHeapBox;
import dev.arraylike.IntVec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/// Reads as many random indexes as there are elements.
public class RandomGet {
    @State(Scope.Thread)
    public static class Indexes extends Ints.Sized<int[]> {
        @Override
        int[] create(int[] contents) {
            return Arrays.stream(contents).map(x -> x % size).toArray();
        }
    }

    @Benchmark
    public int getRaw(Ints.Raw state, Indexes indexes) {
        int[] a = state.it;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a[i];
        }
        return sum;
    }

    @Benchmark
    public int getVec(Ints.Vec state, Indexes indexes) {
        IntVec a = state.it;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int getOffHeapBox(Ints.OffHeapBox state, Indexes indexes) {
        IntOffHeapBox a = state.it;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int getSlice(Ints.Slice state, Indexes indexes) {
        IntMutSlice a = state.it;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int getFastutil(Ints.Fastutil state, Indexes indexes) {
        IntArrayList a = state.it;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.getInt(i);
        }
        return sum;
    }

    @Benchmark
    public int getHppc(Ints.Hppc state, Indexes indexes) {
        var a = state.it;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int getEclipse(Ints.Eclipse state, Indexes indexes) {
        var a = state.it;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int getAgrona(Ints.Agrona state, Indexes indexes) {
        var a = state.it;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.getInt(i);
        }
        return sum;
    }

    @Benchmark
    public int getJdk(Ints.Jdk state, Indexes indexes) {
        List<Integer> a = state.it;
        int sum = 0;
        for (int i : indexes.it) {
            sum += a.get(i);
        }
        return sum;
    }
}
