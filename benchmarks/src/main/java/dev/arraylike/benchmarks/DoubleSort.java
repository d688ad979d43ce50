package dev.arraylike.benchmarks;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.Specialize;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Sorts random elements. Every contender first copies them into place, and that is in its time.
@Specialize(to = {int.class, long.class, float.class})
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class DoubleSort {
    @Param("1000000")
    public int size;

    private double[] unsorted;
    private double[] work;
    private DoubleOffHeapBox offHeap;

    @Setup
    @SuppressWarnings("specialize") // Integral keys are drawn from their whole range.
    public void setUp() {
        Random random = new Random(1);
        unsorted = DoubleBox.fromFn(size, _ -> random.nextDouble()).intoArray();
        work = new double[size];
        offHeap = DoubleOffHeapBox.zeros(size);
    }

    private double[] refilled() {
        System.arraycopy(unsorted, 0, work, 0, size);
        return work;
    }

    private int[] identity() {
        return IntStream.range(0, size).toArray();
    }

    @Benchmark
    public void sortVec() {
        DoubleVec.adopt(refilled()).sort();
    }

    @Benchmark
    public void sortOffHeap() {
        offHeap.copyFrom(DoubleSlice.wrap(unsorted));
        offHeap.sort();
    }

    @Benchmark
    public double sortSelect() {
        return DoubleVec.adopt(refilled()).selectNth(size / 2);
    }

    @Benchmark
    public void sortArrays() {
        Arrays.sort(refilled());
    }

    /// The list's sort, which picks radix sort at this size.
    @Benchmark
    public void sortFastutil() {
        DoubleArrayList.wrap(refilled()).unstableSort(null);
    }

    /// Its stable sort, which for primitives gives the same order.
    @Benchmark
    public void sortFastutilStable() {
        DoubleArrayList.wrap(refilled()).sort(null);
    }

    @Benchmark
    public Object argSortVec() {
        return DoubleSlice.wrap(unsorted).argSort();
    }

    @Benchmark
    public int[] argSortFastutilRadix() {
        int[] order = identity();
        DoubleArrays.radixSortIndirect(order, unsorted, false);
        return order;
    }

    @Benchmark
    public int[] argSortFastutilQuick() {
        int[] order = identity();
        DoubleArrays.quickSortIndirect(order, unsorted);
        return order;
    }
}
