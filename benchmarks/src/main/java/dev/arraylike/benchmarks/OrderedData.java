package dev.arraylike.benchmarks;

import dev.arraylike.IntArrayVec;
import dev.arraylike.IntBox;
import dev.arraylike.IntDeque;
import dev.arraylike.IntVec;
import dev.arraylike.IntVecLike;
import dev.arraylike.annotation.Columns;
import dev.arraylike.numeric.IntBinaryHeap;
import dev.arraylike.numeric.IntSorted;
import dev.arraylike.numeric.SortKeys;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Heaps, sorted lists and sorting by two keys, on random ints below `size`.
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class OrderedData {
    @Columns
    record Edge(int from, int to, int weight) {}

    private static final int QUEUED = 100_000;
    private static final int FEW = 100;

    @Param("1000000")
    public int size;

    private int[][] columns;
    private int[] left;
    private int[] right;
    private int[] few;
    private final EdgeVec edges = new EdgeVec();

    @Setup
    public void setUp() {
        Random random = new Random(1);
        columns = new int[3][];
        Arrays.setAll(columns, _ -> random.ints(size, 0, size).toArray());
        left = random.ints(size, 0, size).sorted().toArray();
        right = random.ints(size, 0, size).sorted().toArray();
        few = random.ints(FEW, 0, size).sorted().toArray();
        edges.resize(size, new Edge(0, 0, 0));
        // As in a program that keeps heaps in several classes of container.
        for (IntVecLike heap : List.of(new IntDeque(), IntArrayVec.withCapacity(QUEUED), new IntVec())) {
            fillAndDrain(heap);
        }
    }

    @Benchmark
    public long heapVec() {
        return fillAndDrain(new IntVec());
    }

    private long fillAndDrain(IntVecLike heap) {
        for (int i = 0; i < QUEUED; i++) {
            IntBinaryHeap.push(heap, columns[0][i]);
        }
        long hash = 0;
        for (int i = 0; i < QUEUED; i++) {
            hash = 31 * hash + IntBinaryHeap.pop(heap);
        }
        return hash;
    }

    @Benchmark
    public long heapFastutil() {
        IntHeapPriorityQueue heap = new IntHeapPriorityQueue();
        for (int i = 0; i < QUEUED; i++) {
            heap.enqueue(columns[0][i]);
        }
        long hash = 0;
        for (int i = 0; i < QUEUED; i++) {
            hash = 31 * hash + heap.dequeueInt();
        }
        return hash;
    }

    @Benchmark
    public Object mergeVec() {
        return IntSorted.merge(IntBox.adopt(left), IntBox.adopt(right));
    }

    @Benchmark
    public Object mergeRaw() {
        int[] merged = new int[left.length + right.length];
        int i = 0;
        int j = 0;
        while (i < left.length && j < right.length) {
            merged[i + j] = left[i] <= right[j] ? left[i++] : right[j++];
        }
        System.arraycopy(left, i, merged, i + j, left.length - i);
        System.arraycopy(right, j, merged, left.length + j, right.length - j);
        return merged;
    }

    @Benchmark
    public Object intersectionVec() {
        return IntSorted.intersection(IntBox.adopt(left), IntBox.adopt(right));
    }

    @Benchmark
    public Object intersectionRaw() {
        return intersect(left, right);
    }

    @Benchmark
    public Object lopsidedVec() {
        return IntSorted.intersection(IntBox.adopt(few), IntBox.adopt(right));
    }

    @Benchmark
    public Object lopsidedRaw() {
        return intersect(few, right);
    }

    private static int[] intersect(int[] a, int[] b) {
        int[] both = new int[Math.min(a.length, b.length)];
        int n = 0;
        for (int i = 0, j = 0; i < a.length && j < b.length; ) {
            if (a[i] < b[j]) {
                i++;
            } else if (a[i] > b[j]) {
                j++;
            } else {
                both[n++] = a[i++];
                j++;
            }
        }
        return Arrays.copyOf(both, n);
    }

    /// Starts by copying the unsorted rows in, which [#twoKeysFastutil] does not need to.
    @Benchmark
    public Object twoKeysVec() {
        edges.fromColumn().copyFrom(IntBox.adopt(columns[0]));
        edges.toColumn().copyFrom(IntBox.adopt(columns[1]));
        edges.weightColumn().copyFrom(IntBox.adopt(columns[2]));
        edges.permute(SortKeys.argSort(edges.fromColumn(), edges.toColumn()));
        return edges;
    }

    @Benchmark
    public Object twoKeysFastutil() {
        int[] order = IntStream.range(0, size).toArray();
        IntArrays.radixSortIndirect(order, columns[0], columns[1], true);
        int[][] sorted = new int[columns.length][size];
        for (int column = 0; column < columns.length; column++) {
            for (int row = 0; row < size; row++) {
                sorted[column][row] = columns[column][order[row]];
            }
        }
        return sorted;
    }
}
