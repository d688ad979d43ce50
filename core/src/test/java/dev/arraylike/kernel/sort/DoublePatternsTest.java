package dev.arraylike.kernel.sort;

import static dev.arraylike.Allocations.bytesAllocatedBy;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSamples;
import dev.arraylike.Samples;
import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/// How the sort chooses its method, with so little scratch that small inputs take the paths that huge ones would.
@Specialize(to = {int.class, long.class, float.class})
class DoublePatternsTest {
    private static final int LEN = 12_000;

    private final Random random = new Random(9);

    private double eitherZero() {
        return random.nextBoolean() ? value(0) : -value(0);
    }

    private List<IntToDoubleFunction> shapes() {
        List<IntToDoubleFunction> shapes = new ArrayList<>(DoubleRadixSortTest.shapes(random, LEN));
        shapes.addAll(List.of(
                _ -> eitherZero(),
                i -> Math.abs(i - LEN / 2) < LEN / 4 ? eitherZero() : value(i - LEN / 2),
                i -> i % 3000 < 1000 ? eitherZero() : value(i % 3000),
                i -> i > LEN - 500 ? Samples.doubleEdge(0) : value(-i),
                i -> value(i < LEN * 0.8 ? i : random.nextInt(LEN)),
                i -> value(i < LEN / 3 ? random.nextInt(LEN) : i % (LEN / 3)),
                i -> value(i % 1700 * 3 + i / 1700),
                i -> value(i % 200),
                i -> value((i + 5000) % LEN),
                i -> value(i % 997 == 0 ? random.nextInt(LEN) : i),
                _ -> value(random.nextInt(3) == 0 ? random.nextInt() : 0)));
        return shapes;
    }

    @Test
    void everyPatternIsSortedThroughAnyScratchOnAndOffTheHeap() {
        for (IntToDoubleFunction shape : shapes()) {
            double[] contents = DoubleBox.fromFn(LEN, shape).intoArray();
            double[] expected = contents.clone();
            Arrays.sort(expected, 3, LEN - 2);
            for (int most : new int[] {300, 2500, LEN}) {
                double[] array = contents.clone();
                new DoubleSorting(array, false, most).sort(3, LEN - 2, most == 300 ? 2 : 64);
                assertThat(Arrays.mismatch(array, expected)).isEqualTo(-1);

                var offHeap = DoubleSamples.slices(contents).get(1);
                MemorySegment segment = offHeap.asSegment();
                new DoubleSorting(segment, most == 2500, most).sort(3, LEN - 2, 64);
                assertThat(Arrays.mismatch(offHeap.toArray(), expected)).isEqualTo(-1);
            }
        }
    }

    /// Of these methods, only the radix sort allocates a copy of unordered elements.
    private static boolean getsTheRadixSort(int len, IntToDoubleFunction shape) {
        DoubleBox box = DoubleBox.fromFn(len, shape);
        box.toBox().sort(); // Loads the classes.
        long bytes = bytesAllocatedBy(box::sort);
        assertThat(box.isSorted()).isTrue();
        return bytes > (long) len * Double.BYTES;
    }

    @Test
    void radixSortGetsLongInputOfManyValuesWithNoCommonOne() {
        assertThat(getsTheRadixSort(DoubleSorting.SHORT - 1, _ -> value(random.nextInt())))
                .isFalse();
        assertThat(getsTheRadixSort(DoubleSorting.SHORT, _ -> value(random.nextInt())))
                .isTrue();
        int len = 1 << 18;
        assertThat(getsTheRadixSort(len, _ -> value(random.nextInt(DoubleFewValues.MOST))))
                .isFalse();
        assertThat(getsTheRadixSort(len, _ -> value(random.nextInt(DoubleFewValues.MOST + 1))))
                .isTrue();
        assertThat(getsTheRadixSort(len, _ -> value(random.nextInt(9) == 0 ? random.nextInt() : 0)))
                .isFalse();
        assertThat(getsTheRadixSort(len, _ -> value(random.nextInt(9) == 0 ? 0 : random.nextInt())))
                .isTrue();
        assertThat(getsTheRadixSort(len, i -> value(-i))).isFalse();
    }

    @Test
    void runsAreFoundInEitherDirectionUpToALimit() {
        double[] x = DoubleBox.fromFn(1000, i -> value(i < 300 ? i : i < 700 ? (900 - i) / 3 : i - 700))
                .intoArray();
        DoubleRuns runs = new DoubleRuns(x, 0, (_, _) -> {});
        assertThat(runs.ascend(1, 999)).containsExactly(1, 300, 701, 999);
        assertThat(DoubleBox.of(x).slice(300, 701).isSorted()).isTrue();
        double[] noise = DoubleSamples.random(random, 1000);
        assertThat(new DoubleRuns(noise, 0, (_, _) -> {}).ascend(0, 1000)).hasSize(1 + 1000 / DoubleRuns.LEAST_LENGTH);
    }

    @Test
    void onlyRunsThatInterleaveCountAgainstMerging() {
        int most = DoubleRuns.MOST_INTERLEAVED;
        assertThat(areWorthMerging(most + 1, i -> value(i % 200))).isTrue();
        assertThat(areWorthMerging(most + 2, i -> value(i % 200))).isFalse();
        assertThat(areWorthMerging(9 * most, i -> value(i % 200 == 0 ? -1 : i))).isTrue();
        assertThat(areWorthMerging(9 * most, i -> value(i % 200 - i / 200 * 200)))
                .isTrue();
    }

    private static boolean areWorthMerging(int count, IntToDoubleFunction shape) {
        DoubleRuns runs = new DoubleRuns(DoubleBox.fromFn(200 * count, shape).intoArray(), 0, (_, _) -> {});
        return runs.areWorthMerging(runs.ascend(0, 200L * count));
    }

    @Test
    void appendedElementsAreSortedOnBothSidesOfAQuarter() {
        for (int appended : new int[] {LEN / 4, LEN / 4 + 1}) {
            DoubleBox box = DoubleBox.fromFn(LEN, i -> value(i < LEN - appended ? i : -random.nextInt(1 << 20)));
            double[] expected = box.toArray();
            Arrays.sort(expected);
            box.sort();
            assertThat(box.toArray()).isEqualTo(expected);
        }
    }

    @Only(double.class)
    @Test
    void countingKeepsTheBitsOfEachNaN() {
        long[] bits = {0x7ff8_0000_0000_0001L, 0xfff8_0000_0000_0002L, 0, Long.MIN_VALUE};
        double[] x =
                DoubleBox.fromFn(400, i -> Double.longBitsToDouble(bits[i % 4])).intoArray();
        long[] before = Arrays.stream(x).mapToLong(Double::doubleToRawLongBits).toArray();
        assertThat(DoubleFewValues.sort(x, 0, 400)).isTrue();
        assertThat(Arrays.stream(x).mapToLong(Double::doubleToRawLongBits).toArray())
                .containsExactlyInAnyOrder(before);
    }
}
