package dev.arraylike.benchmarks.sweep;

import static dev.arraylike.benchmarks.sweep.Storage.SIZE;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.annotation.Wide;
import it.unimi.dsi.fastutil.doubles.DoubleArrayFIFOQueue;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/// Plain code that works on the storage that ours has, and keeps the promises that ours does. A row that is as fast as
/// this has the cause of its miss there, and not in how it is written.
@Specialize
@Except(boolean.class)
@SuppressWarnings({"cast", "lossy-conversions"})
final class DoubleCauses extends DoubleOperands {
    private static final ValueLayout.OfDouble LAYOUT = ValueLayout.JAVA_DOUBLE.withByteAlignment(1);
    private static final long BYTES = LAYOUT.byteSize();
    private static final String SEGMENT = "JDK: a bare segment";
    private static final String BOUNDS = "promise: a slice has its own bounds";
    private static final String STAMP = "promise: it ends borrows";

    /// By the name of the row.
    final Map<String, Cause> causes = new HashMap<>();

    private final boolean offHeap;
    private final MemorySegment x = segmentOf(a);
    private final MemorySegment y = segmentOf(b);
    private final double[] sorted = a.clone();
    private final MemorySegment ascending;
    private final int otherFrom = from;
    private int size = 4;
    private int len;
    private int stamp;

    DoubleCauses(Storage storage) {
        super(storage);
        offHeap = storage.offHeap;
        Arrays.sort(sorted);
        ascending = segmentOf(sorted);
        indexed();
        pieces();
        changes();
        if (offHeap) {
            loopsOverSegments();
            bulkOverSegments();
        }
    }

    private void indexed() {
        because("JDK: ranges at two offsets may overlap", "set(other)", () -> {
            for (int i = 0; i < SIZE; i++) {
                set(i, (double) ((offHeap ? other(i) : b[otherFrom + i]) + one));
            }
        });
        because(BOUNDS, "addAt", () -> {
            for (int i : at) {
                int index = Objects.checkIndex(i, to - from);
                set(index, (double) (get(index) + one));
            }
        });
        because(BOUNDS, "swap", () -> {
            for (int i = 0; i < SIZE; i++) {
                swap(i, Objects.checkIndex(at[i], to - from));
            }
        });
        because("promise: the order of a seed", "shuffle", () -> {
            for (int i = SIZE - 1; i > 0; i--) {
                swap(i, Objects.checkIndex((int) random.nextLong(i + 1L), to - from));
            }
        });
        returning(BOUNDS, "gather", () -> {
            double[] picked = new double[SIZE];
            for (int i = 0; i < SIZE; i++) {
                picked[i] = get(Objects.checkIndex(at[i], to - from));
            }
            return picked;
        });
        because("promise: all indexes are checked first", "scatter", () -> {
            checkIndexes();
            for (int i = 0; i < SIZE; i++) {
                set(at[i], other(i));
            }
        });
        because("promise: all indexes are checked first", "scatterAdd", () -> {
            checkIndexes();
            for (int i = 0; i < SIZE; i++) {
                set(at[i], (double) (get(at[i]) + other(i)));
            }
        });
        because("promise: it refuses what is no permutation", "permute", () -> {
            boolean[] seen = new boolean[SIZE];
            for (int i : at) {
                if (seen[i]) {
                    throw new IllegalArgumentException();
                }
                seen[i] = true;
            }
            double[] old = offHeap ? x.toArray(LAYOUT) : a.clone();
            for (int i = 0; i < SIZE; i++) {
                set(i, old[from + at[i]]);
            }
        });
        returning("promise: NumPy's edges", "histogram", () -> {
            @Keep double[] edges = new @Keep double[17];
            for (int k = 0; k <= 16; k++) {
                edges[k] = k * (100.75 / 16) - 0.5;
            }
            long[] counts = new long[16];
            for (int i = 0; i < SIZE; i++) {
                double value = get(i);
                if (value >= -0.5 && value < 100.25) {
                    int bin = (int) ((value + 0.5) * (16 / 100.75));
                    counts[value < edges[bin] ? bin - 1 : value >= edges[bin + 1] ? bin + 1 : bin]++;
                }
            }
            return counts;
        });
    }

    private void pieces() {
        returning(
                "JDK: its intrinsic takes only whole arrays",
                "hashCode",
                () -> Arrays.hashCode(
                        offHeap ? x.asSlice(from * BYTES).toArray(LAYOUT) : Arrays.copyOfRange(a, from, to)));
        returning("promise: a deque that wraps around lends a copy", "sum(deque)", () -> {
            @Wide double sum = 0;
            for (double element : a.clone()) {
                sum += element;
            }
            return sum;
        });
        returning("JDK: the size is no constant to the JIT", "chunks", () -> {
            @Wide double sum = 0;
            for (int i = 0; i < SIZE; i += size) {
                sum += get(i) * get(i + 3);
            }
            return sum;
        });
        returning(BOUNDS, "slice", () -> {
            @Wide double sum = 0;
            for (int i = 0; i < SIZE; i += 4) {
                sum += get(Objects.checkIndex(i + 3, to - from) - 2);
            }
            return sum;
        });
    }

    private void changes() {
        DoubleArrayList list = DoubleArrayList.wrap(a);
        DoubleArrayFIFOQueue queue = new DoubleArrayFIFOQueue();
        queue.enqueue(one);
        because("JDK: the JIT does not see that the length starts at 0", "push", () -> {
            list.size(from);
            for (int i = 0; i < SIZE; i++) {
                list.add((double) i);
            }
        });
        returning(STAMP, "pop", () -> {
            refill();
            @Wide double sum = 0;
            for (int i = 0; i < SIZE; i++) {
                sum += get(shorten());
            }
            return sum;
        });
        because(STAMP, "swapRemove", () -> {
            refill();
            for (int i = 0; i < SIZE / 2; i++) {
                set(Objects.checkIndex(i, len), get(shorten()));
            }
        });
        returning(STAMP, "popFront", () -> {
            @Wide double sum = 0;
            for (int i = 0; i < SIZE; i++) {
                queue.enqueue(one);
                sum += queue.dequeueDouble();
                stamp += 4;
            }
            return sum;
        });
        MemorySegment inputs = segmentOf(pool);
        returning("promise: a test that changes the vec loses nothing", "retain", () -> {
            int start = fresh(SIZE);
            if (offHeap) {
                MemorySegment.copy(inputs, start * BYTES, x, 0, SIZE * BYTES);
            } else {
                System.arraycopy(pool, start, a, 0, SIZE);
            }
            int kept = 0;
            for (int i = 0; i < SIZE; i++) {
                if (get(i) > half) {
                    swap(kept++, i);
                }
            }
            return kept;
        });
    }

    private void loopsOverSegments() {
        because(STAMP, "push", () -> {
            len = 0;
            for (int i = 0; i < SIZE; i++) {
                if (len == to) {
                    throw new IllegalStateException();
                }
                set(len, (double) i);
                len++;
                stamp += 2;
            }
        });
        for (String row : List.of("set", "replaceAll")) {
            because(SEGMENT, row, () -> {
                for (int i = 0; i < SIZE; i++) {
                    set(i, (double) (get(i) + one));
                }
            });
        }
        because(SEGMENT, "setAll", () -> {
            for (int i = 0; i < SIZE; i++) {
                set(i, (double) i);
            }
        });
        for (String row : List.of("fill", "resize")) {
            because(SEGMENT, row, () -> {
                for (int i = 0; i < SIZE; i++) {
                    set(i, half);
                }
            });
        }
        because(SEGMENT, "reverse", () -> {
            for (int i = 0; i < SIZE / 2; i++) {
                swap(i, SIZE - 1 - i);
            }
        });
        because(SEGMENT, "prefixSum", () -> {
            double sum = 0;
            for (int i = 0; i < SIZE; i++) {
                sum += get(i);
                set(i, sum);
            }
        });
        returning(SEGMENT, "cast", () -> {
            int[] cast = new int[SIZE];
            for (int i = 0; i < SIZE; i++) {
                cast[i] = (int) other(i);
            }
            return cast;
        });
        returning(SEGMENT, "isSorted", () -> {
            double last = inOrder(0);
            for (int i = 1; i < SIZE; i++) {
                double next = inOrder(i);
                if (last > next) {
                    return false;
                }
                last = next;
            }
            return true;
        });
        returning(SEGMENT, "mask", () -> {
            boolean[] mask = new boolean[SIZE];
            for (int i = 0; i < SIZE; i++) {
                mask[i] = other(i) > half;
            }
            return mask;
        });
        returning(SEGMENT, "binarySearch", () -> {
            long sum = 0;
            for (int start = fresh(100), i = start; i < start + 100; i++) {
                int low = from;
                for (int high = to - 1; low <= high; ) {
                    int middle = (low + high) >>> 1;
                    int order = Double.compare(ascending.getAtIndex(LAYOUT, middle), pool[i]);
                    if (order < 0) {
                        low = middle + 1;
                    } else if (order > 0) {
                        high = middle - 1;
                    } else {
                        break;
                    }
                }
                sum += low;
            }
            return sum;
        });
        returning(SEGMENT, "partitionPoint", () -> {
            long sum = 0;
            for (int start = fresh(100), i = start; i < start + 100; i++) {
                int low = 0;
                for (int high = SIZE; low < high; ) {
                    int middle = (low + high) >>> 1;
                    if (inOrder(middle) < pool[i]) {
                        low = middle + 1;
                    } else {
                        high = middle;
                    }
                }
                sum += low;
            }
            return sum;
        });
        because(SEGMENT, "scale", () -> {
            for (int i = 0; i < SIZE; i++) {
                set(i, (double) (get(i) * one));
            }
        });
        for (String row : List.of("addAssign", "mulAssign", "addScaled")) {
            because(
                    SEGMENT,
                    row,
                    () -> { // The cheapest of the three.
                        for (int i = 0; i < SIZE; i++) {
                            set(i, (double) (get(i) + other(i)));
                        }
                    });
        }
        returning(SEGMENT, "chunkBy", () -> {
            long runs = 0;
            for (int end = 0; end < SIZE; runs++) { // A loop for each run, since they are handed out one by one.
                double first = inOrder(end++);
                while (end < SIZE && inOrder(end) == first) {
                    end++;
                }
            }
            return runs;
        });
    }

    private void bulkOverSegments() {
        MemorySegment twin = segmentOf(b);
        for (String row : List.of("equals", "compareTo")) {
            returning(
                    SEGMENT,
                    row,
                    () -> MemorySegment.mismatch(y, from * BYTES, to * BYTES, twin, from * BYTES, to * BYTES));
        }
        because(SEGMENT, "copyFrom", this::refill);
        because(
                SEGMENT,
                "copyWithin",
                () -> MemorySegment.copy(x, from * BYTES, x, (from + 9) * BYTES, (SIZE - 9) * BYTES));
        returning(SEGMENT, "dedup", () -> {
            refill();
            int kept = 1;
            double last = get(0);
            for (int i = 1; i < SIZE; i++) {
                double next = get(i);
                if (Double.compare(next, last) != 0) {
                    set(kept++, next);
                    last = next;
                }
            }
            return kept;
        });
        returning(SEGMENT, "toArray", () -> x.asSlice(from * BYTES).toArray(LAYOUT));
    }

    private void because(String reason, String row, Runnable work) {
        returning(reason, row, () -> {
            work.run();
            return this;
        });
    }

    private void returning(String reason, String row, Supplier<Object> work) {
        causes.put(row, new Cause(offHeap && !reason.equals(SEGMENT) ? reason + "; " + SEGMENT : reason, work));
    }

    @SuppressWarnings("MustBeClosedChecker") // Shared, as an owner's is, and kept until the fork ends.
    private MemorySegment segmentOf(double[] elements) {
        return Arena.ofShared().allocate(elements.length * BYTES, 64).copyFrom(MemorySegment.ofArray(elements));
    }

    // A fork has one storage, so the JIT compiles only one side of these.

    private double get(int i) {
        return offHeap ? x.get(LAYOUT, from * BYTES + i * BYTES) : a[from + i];
    }

    private double inOrder(int i) {
        return ascending.get(LAYOUT, from * BYTES + i * BYTES);
    }

    private double other(int i) {
        return offHeap ? y.get(LAYOUT, from * BYTES + i * BYTES) : b[from + i];
    }

    private void set(int i, double value) {
        if (offHeap) {
            x.set(LAYOUT, from * BYTES + i * BYTES, value);
        } else {
            a[from + i] = value;
        }
    }

    private void swap(int i, int j) {
        double first = get(i);
        set(i, get(j));
        set(j, first);
    }

    private void refill() {
        len = SIZE;
        if (offHeap) {
            MemorySegment.copy(y, from * BYTES, x, from * BYTES, SIZE * BYTES);
        } else {
            System.arraycopy(b, from, a, from, SIZE);
        }
    }

    private int shorten() {
        stamp += 4;
        return --len;
    }

    private void checkIndexes() {
        for (int i : at) {
            Objects.checkIndex(i, to - from);
        }
    }
}
