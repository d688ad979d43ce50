package dev.arraylike.benchmarks.sweep;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleGrowable;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleOwner;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.IntBox;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/// The data of a set of contests: each container of ours, and the same elements in an array from `from` to `to`. On
/// the heap the two share their memory.
@Specialize
@Except(boolean.class)
@SuppressWarnings("cast")
abstract class DoubleOperands {
    private static final int INPUTS = 32;

    final List<Contest> contests = new ArrayList<>();
    final SplittableRandom random = new SplittableRandom(1);
    final int from;
    final int to;

    /// Whole numbers below 100, and the same again.
    final double[] a;

    final double[] b;
    final DoubleArrayLike v;
    final DoubleArrayLike w;
    final DoubleMutSlice slice;

    /// A permutation.
    final int[] at;

    final IntBox order;

    // Not constants, which the JIT would fold into one side alone.
    double one = 1;
    double half = 50;
    double absent = 127;

    /// Many times as many as in `a`, for the rows that branch on their elements. The processor learns one input.
    final double[] pool;

    private final Storage storage;
    private int calls;

    DoubleOperands(Storage storage) {
        this.storage = storage;
        from = storage.offset;
        to = from + Storage.SIZE;
        a = drawn(to);
        b = a.clone();
        v = stored(a);
        w = stored(b);
        slice = v instanceof DoubleOwner owner ? owner.asMutSlice() : (DoubleMutSlice) v;
        at = IntStream.range(0, Storage.SIZE).toArray();
        order = IntBox.adopt(at);
        order.shuffle(random);
        pool = drawn(from + INPUTS * Storage.SIZE);
    }

    private double[] drawn(int count) {
        double[] elements = new double[count];
        for (int i = 0; i < count; i++) {
            elements[i] = (double) random.nextInt(100);
        }
        return elements;
    }

    /// Where the next `count` elements of the pool start, counted from `from`.
    final int fresh(int count) {
        calls = (calls + 1) % (INPUTS * Storage.SIZE / count);
        return calls * count;
    }

    /// The next input from `stored(pool)`.
    final DoubleSlice fresh(DoubleArrayLike stored) {
        int start = fresh(Storage.SIZE);
        return stored.asSlice().slice(start, start + Storage.SIZE);
    }

    final DoubleArrayLike stored(double[] elements) {
        DoubleGrowable vec = storage.offHeap ? DoubleOffHeapVec.of(elements) : DoubleVec.adopt(elements);
        return from == 0 ? vec : vec.mutSlice(from, elements.length);
    }

    final void add(String methods, Supplier<Object> ours, Supplier<Object> theirs) {
        contests.add(new Contest(methods, ours, theirs));
    }

    static int dedup(double[] x) {
        int kept = 1;
        for (int i = 1; i < Storage.SIZE; i++) {
            if (x[i] != x[kept - 1]) {
                x[kept++] = x[i];
            }
        }
        return kept;
    }
}
