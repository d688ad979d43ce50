package dev.arraylike.benchmarks.ints;

import dev.arraylike.IntArrayLike;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/// `a[i] = a[i] * 3 + 1` for every index. The peers have no interface in common, so each has its loop.
public class UpdateLoop {
    @Benchmark
    public void updateRaw(Ints state) {
        int[] a = state.raw;
        for (int i = 0; i < a.length; i++) {
            a[i] = a[i] * 3 + 1;
        }
    }

    @Benchmark
    public void updateOurs(Ints.Ours ours) {
        update(ours.it);
    }

    static void update(IntArrayLike a) {
        for (int i = 0; i < a.len(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateFastutil(Ints state) {
        IntArrayList a = state.fastutil;
        for (int i = 0; i < a.size(); i++) {
            a.set(i, a.getInt(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateHppc(Ints state) {
        var a = state.hppc;
        for (int i = 0; i < a.size(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateEclipse(Ints state) {
        var a = state.eclipse;
        for (int i = 0; i < a.size(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateAgrona(Ints state) {
        var a = state.agrona;
        for (int i = 0; i < a.size(); i++) {
            a.setInt(i, a.getInt(i) * 3 + 1);
        }
    }

    @Benchmark
    public void updateJdk(Ints.Boxed state) {
        List<Integer> a = state.list;
        for (int i = 0; i < a.size(); i++) {
            a.set(i, a.get(i) * 3 + 1);
        }
    }
}
