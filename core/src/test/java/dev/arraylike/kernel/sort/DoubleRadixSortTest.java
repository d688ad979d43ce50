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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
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
                i -> value(i + random.nextInt(20)));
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
        int len = DoubleStrays.LEAST + 9;
        shapes(len).forEach(shape -> assertSorts(DoubleBox.fromFn(len, shape).intoArray()));
    }

    @Test
    void arrayLongerThanTheScratchIsSortedInParts() {
        int len = DoubleSorting.SCRATCH + 1000;
        List.of(shapes(len).get(3), shapes(len).get(5), shapes(len).get(6))
                .forEach(shape -> assertSorts(DoubleBox.fromFn(len, shape).intoArray()));
    }

    @Test
    void wideKeysAreSplitFirstIfTheySpreadEvenly() {
        int len = DoubleRadixSort.SPLIT + 9;
        assertSorts(DoubleBox.fromFn(len, _ -> value((1L << 52) + (random.nextLong() >>> 12)))
                .intoArray());
        assertSorts(DoubleBox.fromFn(len, shapes(len).get(2)).intoArray());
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

    @Test
    void sampleTellsWhetherALeadingDigitSplitsEvenly() {
        double[] x = DoubleBox.fromFn(6000, i -> value(i < 2000 ? 1 << 20 : (1 << 20) + 250L * (i - 2000)))
                .intoArray();
        long least = Values.rank(x[0]);
        int shift = 56 - Long.numberOfLeadingZeros(Values.rank(x[5999]) - least);
        assertThat(DoubleRadixSort.splitsEvenly(x, 2000, 6000, least, shift)).isTrue();
        assertThat(DoubleRadixSort.splitsEvenly(x, 1500, 6000, least, shift)).isFalse();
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
        for (IntToDoubleFunction shape : shapes(len)) {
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
    void runsAreCountedInEitherDirection() {
        double[] x = DoubleSamples.arrayOf(9, 1, 2, 2, 3, 2, 2, 1, 5, 6, 0);
        assertThat(DoublePatterns.runs(x, 1, 10)).isEqualTo(3);
        assertThat(DoublePatterns.runs(x, 4, 8)).isOne();
        double[] noise = DoubleSamples.random(random, 4 * DoublePatterns.MERGED_RUNS);
        assertThat(DoublePatterns.runs(noise, 0, noise.length)).isEqualTo(DoublePatterns.MERGED_RUNS + 1);
    }

    @Test
    void sampleTellsWhatTheJdkSortsFaster() {
        int len = 6000;
        assertThat(shapes(len).stream()
                        .map(shape -> DoublePatterns.isPatterned(
                                DoubleBox.fromFn(len, shape).intoArray(), 100, len)))
                .containsExactly(false, false, false, false, false, true, true, true, true, false);
        assertThat(DoublePatterns.isPatterned(
                        DoubleBox.fromFn(len, _ -> value(random.nextInt(2))).intoArray(), 100, len))
                .isTrue();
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
