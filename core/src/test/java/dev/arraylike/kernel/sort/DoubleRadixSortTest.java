package dev.arraylike.kernel.sort;

import static dev.arraylike.Allocations.bytesAllocatedBy;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleSlice;
import dev.arraylike.Samples;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/// The sorts that only long arrays get, against the JDK's.
@Specialize(to = {int.class, long.class, float.class})
class DoubleRadixSortTest {
    private final Random random = new Random(8);

    private List<IntToDoubleFunction> shapes(int len) {
        return List.of(
                _ -> value(random.nextLong()),
                _ -> value(random.nextInt(3000)),
                _ -> value(random.nextLong() >> random.nextInt(64)),
                i -> i % 50 == 0 ? Samples.doubleEdge(random.nextInt(9)) : value(random.nextInt()),
                i -> i == 7 ? value(Long.MIN_VALUE) : value((1L << 40) + random.nextInt(1 << 20)),
                i -> value(Math.min(i, len - i)),
                i -> value(-i),
                i -> value(i % 40 == 0 ? random.nextInt(len) : i),
                i -> i % 99 == 3 ? Samples.doubleEdge(random.nextInt(9)) : value(i),
                i -> value(i + random.nextInt(20)),
                i -> value(i * 7919L % len),
                _ -> value(random.nextInt(1 << 24) - (1 << 23)),
                _ -> value(random.nextInt(100) * 7777L),
                _ -> random.nextBoolean() ? -value(random.nextInt(2)) : value(random.nextInt(2)));
    }

    private static void assertSorts(double[] x) {
        double[] expected = x.clone();
        Arrays.sort(expected, 3, x.length - 2);
        double[] byRadix = x.clone();
        DoubleRadixSort.sort(byRadix, 3, x.length - 2);
        assertThat(Arrays.mismatch(byRadix, expected)).isEqualTo(-1);
        DoubleMutSlice.wrap(x, 3, x.length - 2).sort();
        assertThat(Arrays.mismatch(x, expected)).isEqualTo(-1);
    }

    @Test
    void radixSortKeepsTheOrderOfNaNAndTheZeros() {
        for (int len : new int[] {6, 36, 37, 140, 700, DoubleStrays.LEAST + 9, DoubleRadixSort.SPLIT + 9}) {
            shapes(len)
                    .forEach(shape -> assertSorts(DoubleBox.fromFn(len, shape).intoArray()));
        }
    }

    /// The leading digit wraps around where a range lies across a power of two.
    @Test
    void everyWidthOfRangeIsSortedWhereverItLies() {
        for (int bits = 1; bits < Long.SIZE; bits++) {
            long width = (1L << bits) - 1;
            for (long least : new long[] {0, -width / 2, 1, (1L << 30) - width / 3, random.nextLong()}) {
                assertSorts(DoubleBox.fromFn(300, i -> value(least + (i % 9 == 4 ? width : random.nextLong(width))))
                        .intoArray());
            }
        }
    }

    @Test
    void arrayLongerThanTheScratchIsSortedInParts() {
        int len = DoubleSorting.SCRATCH + 1000;
        List.of(shapes(len).get(3), shapes(len).get(5), shapes(len).get(6))
                .forEach(shape -> assertSorts(DoubleBox.fromFn(len, shape).intoArray()));
    }

    @Test
    void neighbouringValuesAreSortedByOneDigitInEachPart() {
        int len = DoubleRadixSort.SPLIT + 9;
        // From here on, floating values are a whole one apart.
        long first = DoubleMemory.BYTES == Long.BYTES ? 1L << 52 : 1 << 23;
        assertSorts(DoubleBox.fromFn(len, i -> value(first + i * 7919L % len)).intoArray());
    }

    @Test
    void longArrayOfManyRunsIsPartitionedInPlace() {
        int len = DoubleSorting.SCRATCH + 1000;
        for (int runs : new int[] {50, (DoubleRuns.MERGED + DoubleRuns.MOST) / 2}) {
            int each = len / runs;
            assertSorts(DoubleBox.fromFn(len, i -> value((long) (i % each) * runs + i / each))
                    .intoArray());
        }
    }

    /// The JDK's quicksort would take no scratch.
    @Test
    void scatteredValuesGetTheRadixSortOnEveryMachine() {
        int len = DoublePatterns.LONG;
        long bytes = (long) len * Double.BYTES;
        DoubleMutSlice slice =
                DoubleBox.fromFn(5 * len, i -> value(i * 79_193L % 1_000_003)).mutSlice(4 * len, 5 * len);
        assertThat(bytesAllocatedBy(slice::sort)).isGreaterThan(bytes);
        assertThat(slice.isSorted()).isTrue();
        slice.shuffle(random);
        assertThat(bytesAllocatedBy(slice::sort)).isBetween(bytes, 2 * bytes);
    }

    @Test
    void anEighthOfNeighboursMayGoTheOtherWayAndTiesGoNeither() {
        for (int sign : new int[] {1, -1}) {
            IntPredicate hasLongRuns = against -> DoublePatterns.hasLongRuns(
                    DoubleBox.fromFn(
                                    96,
                                    i -> value(i < 32 || i >= 80 ? 0 : (i - 32) / 2 < against ? -sign * i : sign * i))
                            .intoArray(),
                    32,
                    96);
            assertThat(IntStream.of(0, 4, 5, 19, 20).filter(hasLongRuns)).containsExactly(0, 4, 20);
        }
    }

    @Test
    void partThatIsStillLongIsSplitAgain() {
        assertSorts(DoubleBox.fromFn(
                        2 * DoubleRadixSort.SPLIT,
                        i -> value(i % 4 == 0 ? random.nextLong() : (1L << 30) + random.nextInt(1 << 15)))
                .intoArray());
    }

    @Test
    void longArrayOfAnyShapeTakesAtMostSixteenMegabytesAtOnce() {
        int len = DoubleSorting.SCRATCH;
        try (DoubleOffHeapBox box = DoubleOffHeapBox.fromFn(len, shapes(len).get(2))) {
            assertThat(bytesAllocatedBy(box::sort)).isLessThan(1 << 24);
            assertThat(box.isSorted()).isTrue();
        }
        DoubleBox runs = DoubleBox.fromFn(3 * len, i -> value(i % len));
        assertThat(bytesAllocatedBy(runs::sort)).isLessThan(9 << 20);
        assertThat(runs.isSorted()).isTrue();
    }

    @Test
    void longArrayThatIsNearlyInOrderTakesLittleScratch() {
        int len = 3 * DoubleSorting.SCRATCH;
        for (IntToDoubleFunction shape : List.of(shapes(len).get(6), i -> value(i % 1000 == 0 ? len - i : i))) {
            DoubleBox box = DoubleBox.fromFn(len, shape);
            assertThat(bytesAllocatedBy(box::sort)).isLessThan(1 << 22);
            assertThat(box.isSorted()).isTrue();
        }
    }

    @Test
    void offHeapSortsCopyOnlyAPart() {
        try (DoubleOffHeapBox box = DoubleOffHeapBox.fromFn(2 * DoubleSorting.SCRATCH, DoubleSamples::value)) {
            assertThat(bytesAllocatedBy(box::sort)).isLessThan(9 << 20);
            assertThat(bytesAllocatedBy(() -> box.sort(Double::compare))).isLessThan(9 << 20);
        }
    }

    /// A poor guess would only make the sort slow.
    @Test
    void sampleTellsHowManyBitsAPartSpans() {
        int len = 1 << 16;
        double[] x = DoubleBox.fromFn(2 * len, i -> value(i < len ? 0 : (1 << 23) + 800L * (i % 7919)))
                .intoArray();
        long spanOfAThousand = Values.rank(value((1 << 23) + 100_000)) - Values.rank(value(1 << 23));
        int bits = Long.SIZE - Long.numberOfLeadingZeros(spanOfAThousand);
        assertThat(DoubleRadixSort.bitsOfAPart(x, len, 2 * len)).isBetween(bits - 1, bits + 1);
    }

    /// This is what makes selection linear on any input.
    @Test
    void medianOfMediansIsNeverNearAnEnd() {
        int len = 1000;
        List<IntUnaryOperator> orders = List.of(
                i -> i, i -> len - 1 - i, i -> i % 5 * 200 + i / 5, i -> (i + 2) % 5 * 200 + i / 5, i -> i * 377 % len);
        for (IntUnaryOperator order : orders) {
            double[] x = DoubleBox.fromFn(2 * len, i -> value(i < len ? -1 : order.applyAsInt(i - len)))
                    .intoArray();
            double[] medians = DoubleBox.fromFn(
                            len / 5,
                            group -> DoubleSlice.wrap(x, len + 5 * group, len + 5 * group + 5)
                                    .toBox()
                                    .selectNth(2))
                    .intoArray();
            Arrays.sort(medians);
            assertThat(DoubleQuickselect.medianOfMedians(x, len, x.length))
                    .isEqualTo(Values.rank(medians[len / 10]))
                    .isBetween(Values.rank(value(299)), Values.rank(value(701)));
        }
    }

    @Test
    void splitIsNearTheMiddleOrPastTheLeastValue() {
        int len = 40_000;
        IntToDoubleFunction scrambled = i -> value(i * 7919L % len);
        assertThat(DoubleSorting.split(DoubleBox.fromFn(len, scrambled).intoArray(), len / 2, len, true))
                .isBetween(27_000L, 33_000L);
        assertThat(DoubleSorting.split(DoubleBox.fromFn(len, scrambled).intoArray(), len / 2, len, false))
                .isEqualTo(30_000);
        double[] mostlyZero =
                DoubleBox.fromFn(len, i -> value(i % 10 == 0 ? 1 : 0)).intoArray();
        assertThat(DoubleSorting.split(mostlyZero, len / 2, len, true)).isEqualTo(38_000);
    }

    @Test
    void straysAreTakenOutOnlyWhereTheyAreFew() {
        int len = 6000;
        List<Boolean> taken = new ArrayList<>();
        for (IntToDoubleFunction shape : shapes(len).subList(0, 10)) {
            double[] x = DoubleBox.fromFn(len, shape).intoArray();
            double[] expected = x.clone();
            Arrays.sort(expected, 3, len - 2);
            taken.add(DoubleStrays.sort(x, 3, len - 2));
            if (!taken.getLast()) {
                Arrays.sort(x, 3, len - 2); // Nothing was lost.
            }
            assertThat(Arrays.mismatch(x, expected)).isEqualTo(-1);
        }
        assertThat(taken).containsExactly(false, false, false, false, false, false, false, true, true, false);
    }

    @Test
    void runsAreFoundInEitherDirection() {
        double[] x = DoubleSamples.arrayOf(9, 1, 2, 2, 3, 2, 2, 1, 5, 6, 0);
        assertThat(DoubleRuns.ascend(x, 1, 10)).containsExactly(1, 5, 8, 10);
        assertThat(x).isEqualTo(DoubleSamples.arrayOf(9, 1, 2, 2, 3, 1, 2, 2, 5, 6, 0));
        double[] noise = DoubleSamples.random(random, 4 * DoubleRuns.MOST);
        assertThat(DoubleRuns.ascend(noise, 0, noise.length)).hasSize(DoubleRuns.MOST + 2);
    }

    @Test
    void runsAreMergedThroughAnyScratch() {
        int len = 500;
        for (int scratchLength : new int[] {1, 7, len}) {
            for (IntToDoubleFunction shape : shapes(len)) {
                double[] x = DoubleBox.fromFn(len, shape).intoArray();
                double[] expected = x.clone();
                Arrays.sort(expected, 3, len - 2);
                DoubleRuns.merge(x, DoubleRuns.ascend(x, 3, len - 2), scratchLength);
                assertThat(Arrays.mismatch(x, expected)).isEqualTo(-1);
            }
        }
    }

    @Test
    void sampleTellsWhatTheJdkSortsFaster() {
        int len = 6000;
        List<double[]> inputs = shapes(len).stream()
                .map(shape -> DoubleBox.fromFn(len, shape).intoArray())
                .toList();
        assertThat(IntStream.range(0, 10).filter(k -> DoublePatterns.hasLongRuns(inputs.get(k), 101, len / 2)))
                .containsExactly(5, 6, 7, 8);
        assertThat(IntStream.of(0, 5, 6, 7, 9, 11, 12).filter(k -> DoublePatterns.isScattered(inputs.get(k), 100, len)))
                .containsExactly(0, 11);
    }

    @Test
    void startTellsOfAShortArray() {
        double[] x = DoubleSamples.arrayOf(9, 1, 2, 3, 4, 5, 6, 7, 8, 7, 6, 5, 4, 3, 2, 1, 5);
        assertThat(IntStream.range(0, 10).filter(from -> DoublePatterns.startsWithARun(x, from)))
                .containsExactly(1, 8);
    }

    @Test
    void radixSortGetsLongArraysOfManyRunsOnEveryMachine() {
        int len = DoublePatterns.LONG;
        IntPredicate suits = runs -> DoublePatterns.suitTheJdk(
                DoubleBox.fromFn(len + 9, i -> value((long) i % (len / runs) * runs + i / (len / runs)))
                        .intoArray(),
                9,
                len + 9);
        assertThat(IntStream.of(1, 2, 3, 8, 100).filter(suits)).containsExactly(1, 2, 3);
    }

    /// A poor pivot would only make selection slow.
    @Test
    void pivotFallsNearTheWantedElement() {
        int len = 100_000;
        double[] x = DoubleBox.fromFn(len + 50_000, i -> value(i - 50_000)).intoArray();
        DoubleMutSlice.wrap(x, 50_000, x.length).shuffle(random);
        int[][] bounds = {{0, 1, 5_000}, {20_000, 16_000, 32_000}, {50_000, 42_000, 58_000}, {80_000, 68_000, 84_000}};
        for (int[] row : bounds) {
            assertThat(DoublePartitioning.pivot(x, 50_000, x.length, 50_000 + row[0]))
                    .isBetween(Values.rank(value(row[1])), Values.rank(value(row[2])));
        }
    }
}
