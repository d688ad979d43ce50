package dev.arraylike.benchmarks;

import dev.arraylike.IntOffHeapVec;
import dev.arraylike.IntVec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.openjdk.jmh.annotations.Benchmark;

/// Appends a container of the contender's own kind to an empty one, 25 times.
public class Extend {
    private static final int TIMES = 25;

    @Benchmark
    public Object extendVec(Ints.Vec source) {
        IntVec a = new IntVec();
        for (int i = 0; i < TIMES; i++) {
            a.extend(source.it);
        }
        return a;
    }

    @Benchmark
    public int extendOffHeapVec(Ints.Vec source) {
        try (IntOffHeapVec a = new IntOffHeapVec()) {
            for (int i = 0; i < TIMES; i++) {
                a.extend(source.it);
            }
            return a.last();
        }
    }

    @Benchmark
    public Object extendFastutil(Ints.Fastutil source) {
        IntArrayList a = new IntArrayList();
        for (int i = 0; i < TIMES; i++) {
            a.addElements(a.size(), source.it.elements(), 0, source.it.size());
        }
        return a;
    }

    @Benchmark
    public Object extendHppc(Ints.Hppc source) {
        var a = new com.carrotsearch.hppc.IntArrayList();
        for (int i = 0; i < TIMES; i++) {
            a.add(source.it.buffer, 0, source.it.size());
        }
        return a;
    }

    @Benchmark
    public Object extendEclipse(Ints.Eclipse source) {
        var a = new org.eclipse.collections.impl.list.mutable.primitive.IntArrayList();
        for (int i = 0; i < TIMES; i++) {
            a.addAll(source.it);
        }
        return a;
    }

    @Benchmark
    public Object extendAgrona(Ints.Agrona source) {
        var a = new org.agrona.collections.IntArrayList();
        for (int i = 0; i < TIMES; i++) {
            a.addAll(source.it);
        }
        return a;
    }
}
