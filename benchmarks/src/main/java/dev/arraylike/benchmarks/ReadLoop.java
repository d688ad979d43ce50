package dev.arraylike.benchmarks;

import dev.arraylike.IntArrayVec;
import dev.arraylike.IntBox;
import dev.arraylike.IntMutSlice;
import dev.arraylike.IntOffHeapBox;
import dev.arraylike.IntOffHeapVec;
import dev.arraylike.IntVec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/// Sums every element by index. Each contender has its own loop, so that each is compiled for one class.
public class ReadLoop {
    @Benchmark
    public int readRaw(Ints.Raw state) {
        int[] a = state.it;
        int sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i];
        }
        return sum;
    }

    @Benchmark
    public int readBox(Ints.Box state) {
        IntBox a = state.it;
        int sum = 0;
        for (int i = 0; i < a.len(); i++) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int readVec(Ints.Vec state) {
        IntVec a = state.it;
        int sum = 0;
        for (int i = 0; i < a.len(); i++) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int readArrayVec(Ints.ArrayVec state) {
        IntArrayVec a = state.it;
        int sum = 0;
        for (int i = 0; i < a.len(); i++) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int readOffHeapBox(Ints.OffHeapBox state) {
        IntOffHeapBox a = state.it;
        int sum = 0;
        for (int i = 0; i < a.len(); i++) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int readOffHeapVec(Ints.OffHeapVec state) {
        IntOffHeapVec a = state.it;
        int sum = 0;
        for (int i = 0; i < a.len(); i++) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int readSlice(Ints.Slice state) {
        IntMutSlice a = state.it;
        int sum = 0;
        for (int i = 0; i < a.len(); i++) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int readOffHeapSlice(Ints.OffHeapSlice state) {
        IntMutSlice a = state.it;
        int sum = 0;
        for (int i = 0; i < a.len(); i++) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int readFastutil(Ints.Fastutil state) {
        IntArrayList a = state.it;
        int sum = 0;
        for (int i = 0; i < a.size(); i++) {
            sum += a.getInt(i);
        }
        return sum;
    }

    @Benchmark
    public int readHppc(Ints.Hppc state) {
        var a = state.it;
        int sum = 0;
        for (int i = 0; i < a.size(); i++) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int readEclipse(Ints.Eclipse state) {
        var a = state.it;
        int sum = 0;
        for (int i = 0; i < a.size(); i++) {
            sum += a.get(i);
        }
        return sum;
    }

    @Benchmark
    public int readAgrona(Ints.Agrona state) {
        var a = state.it;
        int sum = 0;
        for (int i = 0; i < a.size(); i++) {
            sum += a.getInt(i);
        }
        return sum;
    }

    @Benchmark
    public int readJdk(Ints.Jdk state) {
        List<Integer> a = state.it;
        int sum = 0;
        for (int i = 0; i < a.size(); i++) {
            sum += a.get(i);
        }
        return sum;
    }
}
