package dev.arraylike.benchmarks.ints;

import dev.arraylike.IntOffHeapVec;
import dev.arraylike.IntVec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/// Pushes ints one at a time, into a container that starts empty or at its final capacity.
@State(Scope.Thread)
public class Push {
    @Param("100000")
    public int size;

    @Param({"false", "true"})
    public boolean presized;

    @Benchmark
    public Object pushVec() {
        IntVec a = IntVec.withCapacity(presized ? size : 0);
        for (int i = 0; i < size; i++) {
            a.push(i);
        }
        return a;
    }

    @Benchmark
    public int pushOffHeapVec() {
        try (IntOffHeapVec a = IntOffHeapVec.withCapacity(presized ? size : 0)) {
            return pushAll(a);
        }
    }

    @Benchmark
    public int pushConfinedVec() {
        try (IntOffHeapVec a = IntOffHeapVec.confined(presized ? size : 0)) {
            return pushAll(a);
        }
    }

    private int pushAll(IntOffHeapVec a) {
        for (int i = 0; i < size; i++) {
            a.push(i);
        }
        return a.last();
    }

    @Benchmark
    public Object pushFastutil() {
        IntArrayList a = new IntArrayList(presized ? size : 10);
        for (int i = 0; i < size; i++) {
            a.add(i);
        }
        return a;
    }

    @Benchmark
    public Object pushHppc() {
        var a = new com.carrotsearch.hppc.IntArrayList(presized ? size : 4);
        for (int i = 0; i < size; i++) {
            a.add(i);
        }
        return a;
    }

    @Benchmark
    public Object pushEclipse() {
        var a = new org.eclipse.collections.impl.list.mutable.primitive.IntArrayList(presized ? size : 10);
        for (int i = 0; i < size; i++) {
            a.add(i);
        }
        return a;
    }

    @Benchmark
    public Object pushAgrona() {
        var a = new org.agrona.collections.IntArrayList(presized ? size : 10, Integer.MIN_VALUE);
        for (int i = 0; i < size; i++) {
            a.addInt(i);
        }
        return a;
    }

    @Benchmark
    public Object pushJdk() {
        List<Integer> a = new ArrayList<>(presized ? size : 10);
        for (int i = 0; i < size; i++) {
            a.add(i);
        }
        return a;
    }
}
