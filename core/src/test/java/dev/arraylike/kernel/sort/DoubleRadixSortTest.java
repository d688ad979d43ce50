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
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/// The radix sort and the choice of pivots, against the JDK's sort.
@Specialize(to = {int.class, long.class, float.class})
class DoubleRadixSortTest {
    private final Random random = new Random(8);

    static List<IntToDoubleFunction> shapes(Random random, int len) {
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
        for (int len : new int[] {
            6, 36, 37, 140, 700, DoubleSorting.SHORT + 4, DoubleSorting.SHORT + 5, 9000, DoubleRadixSort.SPLIT + 9
        }) {
            shapes(random, len)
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
    void neighbouringValuesAreSortedByOneDigitInEachPart() {
        int len = DoubleRadixSort.SPLIT + 9;
        // From here on, floating values are a whole one apart.
        long first = DoubleMemory.BYTES == Long.BYTES ? 1L << 52 : 1 << 23;
        assertSorts(DoubleBox.fromFn(len, i -> value(first + i * 7919L % len)).intoArray());
    }

    @Test
    void partThatIsStillLongIsSplitAgain() {
        assertSorts(DoubleBox.fromFn(
                        2 * DoubleRadixSort.SPLIT,
                        i -> value(i % 4 == 0 ? random.nextLong() : (1L << 30) + random.nextInt(1 << 15)))
                .intoArray());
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
