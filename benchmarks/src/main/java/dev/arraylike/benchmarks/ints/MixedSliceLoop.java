package dev.arraylike.benchmarks.ints;

import static dev.arraylike.benchmarks.ints.ReadLoop.read;
import static dev.arraylike.benchmarks.ints.UpdateLoop.update;

import dev.arraylike.IntMutSlice;
import dev.arraylike.IntOffHeapBox;
import dev.arraylike.IntVec;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// The indexed loops, in a JVM that has run both heap and off-heap slices through them.
@State(Scope.Thread)
public class MixedSliceLoop {
    @Param("4096")
    public int size;

    private IntMutSlice heap = IntMutSlice.wrap(new int[0]);
    private IntMutSlice offHeap = heap;

    @Setup
    public void runBothKinds() {
        heap = IntVec.adopt(Ints.random(size)).asMutSlice();
        offHeap = IntOffHeapBox.copyOf(heap).asMutSlice();
        for (int round = 0; round < 20_000; round++) {
            IntMutSlice slice = (round % 2 == 0 ? heap : offHeap).mutSlice(0, Math.min(size, 4096));
            update(slice);
            slice.set(0, read(slice));
        }
    }

    @Benchmark
    public int readHeap() {
        return read(heap);
    }

    @Benchmark
    public int readOffHeap() {
        return read(offHeap);
    }

    @Benchmark
    public void updateHeap() {
        update(heap);
    }

    @Benchmark
    public void updateOffHeap() {
        update(offHeap);
    }
}
