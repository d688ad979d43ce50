package dev.arraylike.benchmarks;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleOwner;
import dev.arraylike.DoubleSlice;
import dev.arraylike.IntArrayLike;
import dev.arraylike.IntBox;
import dev.arraylike.IntOffHeapBox;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Three small programs with helper methods and scattered access, each on arrays and on our containers.
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class Programs {
    private static final int SIDE = 128;
    private static final int N = SIDE * SIDE;
    private static final int PER_ROW = 8;

    /// A fork sees only one kind, so a loop over the interface is compiled as one over the class is.
    @Param({"Box", "Slice", "OffHeap"})
    public String storage;

    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] rawStarts = IntBox.fromFn(N + 1, row -> row * PER_ROW).intoArray();
    private final int[] rawColumns = random.ints(N * PER_ROW, 0, N).toArray();
    private final int[] rawParents = new int[N];
    private final double[] rawValues = random.doubles(N * PER_ROW).toArray();
    private final double[] rawX = random.doubles(N).toArray();
    private final double[] rawY = new double[N];

    private IntArrayLike starts;
    private IntArrayLike columns;
    private IntArrayLike parents;
    private DoubleArrayLike values;
    private DoubleArrayLike x;
    private DoubleArrayLike y;

    @Setup
    public void setUp() {
        starts = stored(rawStarts);
        columns = stored(rawColumns);
        parents = stored(rawParents);
        values = stored(rawValues);
        x = stored(rawX);
        y = stored(rawY);
    }

    private IntArrayLike stored(int[] elements) {
        IntBox box = IntBox.adopt(elements);
        return storage.equals("OffHeap") ? IntOffHeapBox.copyOf(box) : storage.equals("Box") ? box : box.asMutSlice();
    }

    private DoubleArrayLike stored(double[] elements) {
        DoubleOwner owner = storage.equals("OffHeap") ? DoubleOffHeapBox.of(elements) : DoubleBox.adopt(elements);
        return storage.equals("Slice") ? owner.asMutSlice() : owner;
    }

    @Benchmark
    public void sparseRaw() {
        for (int row = 0; row < N; row++) {
            double sum = 0;
            for (int k = rawStarts[row], end = rawStarts[row + 1]; k < end; k++) {
                sum += rawValues[k] * rawX[rawColumns[k]];
            }
            rawY[row] = sum;
        }
    }

    @Benchmark
    public void sparseOurs() {
        for (int row = 0; row < N; row++) {
            double sum = 0;
            for (int k = starts.get(row), end = starts.get(row + 1); k < end; k++) {
                sum += values.get(k) * x.get(columns.get(k));
            }
            y.set(row, sum);
        }
    }

    @Benchmark
    public void stencilRaw() {
        for (int row = 1; row < SIDE - 1; row++) {
            for (int k = row * SIDE + 1; k < (row + 1) * SIDE - 1; k++) {
                rawY[k] = (rawX[k - SIDE] + rawX[k + SIDE] + rawX[k - 1] + rawX[k + 1]) / 4;
            }
        }
    }

    /// Owners are indexed as the arrays are, and slices are cut into rows.
    @Benchmark
    public void stencilOurs() {
        for (int row = 1; row < SIDE - 1; row++) {
            if (x instanceof DoubleSlice grid && y instanceof DoubleMutSlice next) {
                relax(grid.slice((row - 1) * SIDE, (row + 2) * SIDE), next.mutSlice(row * SIDE, (row + 1) * SIDE));
            } else {
                for (int k = row * SIDE + 1; k < (row + 1) * SIDE - 1; k++) {
                    y.set(k, (x.get(k - SIDE) + x.get(k + SIDE) + x.get(k - 1) + x.get(k + 1)) / 4);
                }
            }
        }
    }

    private static void relax(DoubleSlice rows, DoubleMutSlice middle) {
        for (int k = 1; k < SIDE - 1; k++) {
            middle.set(k, (rows.get(k) + rows.get(2 * SIDE + k) + rows.get(SIDE + k - 1) + rows.get(SIDE + k + 1)) / 4);
        }
    }

    @Benchmark
    public void unionRaw() {
        for (int node = 0; node < N; node++) {
            rawParents[node] = node;
        }
        for (int edge = 0; edge < 2 * N; edge += 2) {
            rawParents[rawRoot(rawColumns[edge])] = rawRoot(rawColumns[edge + 1]);
        }
    }

    private int rawRoot(int start) {
        int node = start;
        while (rawParents[node] != node) {
            rawParents[node] = rawParents[rawParents[node]];
            node = rawParents[node];
        }
        return node;
    }

    @Benchmark
    public void unionOurs() {
        parents.setAll(node -> node);
        for (int edge = 0; edge < 2 * N; edge += 2) {
            parents.set(root(columns.get(edge)), root(columns.get(edge + 1)));
        }
    }

    private int root(int start) {
        int node = start;
        while (parents.get(node) != node) {
            parents.set(node, parents.get(parents.get(node)));
            node = parents.get(node);
        }
        return node;
    }
}
