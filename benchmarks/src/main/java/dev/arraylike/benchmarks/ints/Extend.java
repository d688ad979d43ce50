package dev.arraylike.benchmarks.ints;

import dev.arraylike.IntOffHeapVec;
import dev.arraylike.IntVec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.openjdk.jmh.annotations.Benchmark;

/// Appends a container of the contender's own kind to an empty one, 25 times.
public class Extend {
    private static final int TIMES = 25;

    @Benchmark
    public Object extendVec(Ints source) {
        IntVec a = new IntVec();
        for (int i = 0; i < TIMES; i++) {
            a.extend(source.vec);
        }
        return a;
    }

    @Benchmark
    public int extendOffHeapVec(Ints source) {
        try (IntOffHeapVec a = new IntOffHeapVec()) {
            for (int i = 0; i < TIMES; i++) {
                a.extend(source.vec);
            }
            return a.last();
        }
    }

    @Benchmark
    public Object extendFastutil(Ints source) {
        IntArrayList a = new IntArrayList();
        for (int i = 0; i < TIMES; i++) {
            a.addElements(a.size(), source.fastutil.elements(), 0, source.fastutil.size());
        }
        return a;
    }

    @Benchmark
    public Object extendHppc(Ints source) {
        var a = new com.carrotsearch.hppc.IntArrayList();
        for (int i = 0; i < TIMES; i++) {
            a.add(source.hppc.buffer, 0, source.hppc.size());
        }
        return a;
    }

    @Benchmark
    public Object extendEclipse(Ints source) {
        var a = new org.eclipse.collections.impl.list.mutable.primitive.IntArrayList();
        for (int i = 0; i < TIMES; i++) {
            a.addAll(source.eclipse);
        }
        return a;
    }

    @Benchmark
    public Object extendAgrona(Ints source) {
        var a = new org.agrona.collections.IntArrayList();
        for (int i = 0; i < TIMES; i++) {
            a.addAll(source.agrona);
        }
        return a;
    }
}
