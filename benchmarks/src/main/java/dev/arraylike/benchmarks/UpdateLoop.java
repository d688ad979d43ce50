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

/// `a[i] = a[i] * 3 + 1` for every index.
public class UpdateLoop {
    @Benchmark
    public void updateRaw(Ints.Raw state) {
        int[] a = state.it;
        for (int i = 0; i < a.length; i++) {
            a[i] = a[i] * 3 + 1;
        }
    }

    @Benchmark
    public void updateBox(Ints.Box state) {
        IntBox a = state.it;
        for (int i = 0; i < a.len(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateVec(Ints.Vec state) {
        IntVec a = state.it;
        for (int i = 0; i < a.len(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateArrayVec(Ints.ArrayVec state) {
        IntArrayVec a = state.it;
        for (int i = 0; i < a.len(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateOffHeapBox(Ints.OffHeapBox state) {
        IntOffHeapBox a = state.it;
        for (int i = 0; i < a.len(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateOffHeapVec(Ints.OffHeapVec state) {
        IntOffHeapVec a = state.it;
        for (int i = 0; i < a.len(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateSlice(Ints.Slice state) {
        IntMutSlice a = state.it;
        for (int i = 0; i < a.len(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateOffHeapSlice(Ints.OffHeapSlice state) {
        IntMutSlice a = state.it;
        for (int i = 0; i < a.len(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateFastutil(Ints.Fastutil state) {
        IntArrayList a = state.it;
        for (int i = 0; i < a.size(); i++) {
            a.set(i, a.getInt(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateHppc(Ints.Hppc state) {
        var a = state.it;
        for (int i = 0; i < a.size(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateEclipse(Ints.Eclipse state) {
        var a = state.it;
        for (int i = 0; i < a.size(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateAgrona(Ints.Agrona state) {
        var a = state.it;
        for (int i = 0; i < a.size(); i++) {
            a.setInt(i, a.getInt(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateJdk(Ints.Jdk state) {
        List<Integer> a = state.it;
        for (int i = 0; i < a.size(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }
}
