package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/// Test data, and every way to store it.
@Specialize
public final class DoubleSamples {
    private DoubleSamples() {}

    public static double value(long n) {
        return Samples.doubleOf(n);
    }

    public static double[] arrayOf(int... numbers) {
        return DoubleBox.fromFn(numbers.length, i -> value(numbers[i])).intoArray();
    }

    /// Over the type's whole range, or for floating types such that the order of additions shows in the sum.
    public static double[] random(Random random, int len) {
        return DoubleBox.fromFn(len, _ -> value(random.nextLong() >> (isFloating() ? 24 + random.nextInt(16) : 0)))
                .intoArray();
    }

    private static boolean isFloating() {
        Object element = value(0);
        return element instanceof @Keep Double || element instanceof Float;
    }

    /// The same contents on and off the heap, at the start of their storage and further in.
    public static List<DoubleMutSlice> slices(double[] contents) {
        List<DoubleMutSlice> slices = new ArrayList<>();
        for (int margin : new int[] {0, 3}) {
            int total = contents.length + 2 * margin;
            MemorySegment memory = Arena.ofAuto().allocate(ValueLayout.JAVA_DOUBLE, total);
            for (DoubleMutSlice storage :
                    List.of(DoubleMutSlice.wrap(new double[total]), DoubleMutSlice.wrap(memory))) {
                storage.fill(value(100));
                DoubleMutSlice slice = storage.mutSlice(margin, margin + contents.length);
                slice.setAll(i -> contents[i]);
                slices.add(slice);
            }
        }
        return slices;
    }

    /// Runs `test` on one of each class of owner that holds `numbers`.
    public static void forEachOwner(Consumer<DoubleOwner> test, int... numbers) {
        test.accept(DoubleBox.of(arrayOf(numbers)));
        try (DoubleOffHeapBox box = DoubleOffHeapBox.copyOf(DoubleSlice.wrap(arrayOf(numbers)))) {
            test.accept(box);
        }
        forEachGrowable(test::accept, numbers);
    }

    public static void forEachGrowable(Consumer<DoubleGrowable> test, int... numbers) {
        DoubleArrayVec bounded = DoubleArrayVec.withCapacity(numbers.length + 16);
        bounded.extend(DoubleSlice.wrap(arrayOf(numbers)));
        test.accept(bounded);
        test.accept(DoubleVec.of(arrayOf(numbers)));
        try (DoubleOffHeapVec vec = DoubleOffHeapVec.of(arrayOf(numbers))) {
            test.accept(vec);
        }
    }

    public static void assertHolds(DoubleArrayView view, int... numbers) {
        assertThat(view.toArray()).as(view.getClass().getSimpleName()).isEqualTo(arrayOf(numbers));
    }

    /// Seeded arrays of many lengths, the empty one first, rich in repeats, extremes, both zeros and NaN.
    public static List<double[]> awkwardArrays() {
        Random random = new Random(1);
        List<double[]> arrays = new ArrayList<>();
        for (int len : new int[] {0, 1, 2, 3, 5, 8, 9, 31, 33, 64, 100, 600, 2049, 4200}) {
            arrays.add(random(random, len));
            arrays.add(DoubleBox.fromFn(len, _ -> value(random.nextInt(-2, 3))).intoArray());
            arrays.add(DoubleBox.fromFn(len, _ -> edgeCase(random)).intoArray());
        }
        return arrays;
    }

    private static double edgeCase(Random random) {
        return Samples.doubleEdge(random.nextInt(9));
    }

    /// The contents in each kind of writable storage: on and off the heap, in a ring, and in a user's own class.
    public static List<DoubleArrayLike> storages(double[] contents) {
        List<DoubleArrayLike> storages = new ArrayList<>(slices(contents));
        storages.add(DoubleVec.of(contents));
        DoubleDeque ring = DoubleDeque.of(contents);
        if (contents.length > 0) {
            ring.pushFront(ring.pop()); // Makes it wrap.
            ring.setAll(i -> contents[i]);
        }
        storages.add(ring);
        double[] own = contents.clone();
        storages.add(new DoubleArrayLike() {
            @Override
            public int len() {
                return own.length;
            }

            @Override
            public double get(int index) {
                return own[index];
            }

            @Override
            public void set(int index, double value) {
                own[index] = value;
            }
        });
        return storages;
    }

    /// One of the storages, at random.
    public static DoubleArrayLike stored(Random random, double[] contents) {
        List<DoubleArrayLike> all = storages(contents);
        return all.get(random.nextInt(all.size()));
    }
}
