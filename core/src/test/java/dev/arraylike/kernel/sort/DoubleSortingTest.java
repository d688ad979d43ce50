package dev.arraylike.kernel.sort;

import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleSlice;
import dev.arraylike.Samples;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.kernel.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/// The off-heap algorithms, with so little scratch that small inputs take the paths that huge ones would.
@Specialize
class DoubleSortingTest {
    private static final int LEN = 3000;

    static Stream<double[]> shapes() {
        Stream<IntUnaryOperator> shapes =
                Stream.of(i -> i, i -> LEN - i, _ -> 1, i -> Math.min(i, LEN - i), i -> i % 3);
        return Stream.concat(
                Stream.of(DoubleSamples.random(new Random(5), LEN), extremes()),
                shapes.map(shape ->
                        DoubleBox.fromFn(LEN, i -> value(shape.applyAsInt(i))).intoArray()));
    }

    private static double[] extremes() {
        long[] values = {Long.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE - 1, 0, Long.MAX_VALUE};
        return DoubleBox.fromFn(LEN, i -> value(values[i % values.length])).intoArray();
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void selectionPartitionsAroundTheNthElement(double[] contents) {
        List<Double> sorted = sorted(contents, 0, Double::compare);
        for (int nth : new int[] {0, 1, LEN / 3, LEN / 2, LEN - 1}) {
            for (DoubleMutSlice slice : DoubleSamples.slices(contents).subList(2, 4)) {
                assertThat((Object) slice.selectNth(nth)).isEqualTo(sorted.get(nth));
                slice.mutSlice(0, nth).sort();
                slice.mutSlice(nth + 1, LEN).parallelSort();
                assertThat(slice.asList()).isEqualTo(sorted);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void selectionByMediansOfMediansIsRightToo(double[] contents) {
        List<Double> sorted = sorted(contents, 0, Double::compare);
        for (int nth : new int[] {0, LEN / 3, LEN - 1}) {
            double[] x = contents.clone();
            DoubleQuickselect.select(x, 0, LEN, nth, 0);
            DoubleMutSlice.wrap(x, 0, nth).sort();
            DoubleMutSlice.wrap(x, nth + 1, LEN).sort();
            assertThat(DoubleSlice.wrap(x).asList()).isEqualTo(sorted);
        }
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void argSortMatchesAStableSortOfIndexes(double[] contents) {
        int[] expected = IntStream.range(0, LEN)
                .boxed()
                .sorted((i, j) -> Double.compare(contents[i], contents[j]))
                .mapToInt(i -> i)
                .toArray();
        assertThat(offHeap(contents).argSort().toArray()).isEqualTo(expected);
    }

    /// Sorting would survive a partition that did nothing, by falling back, and only be slow.
    @ParameterizedTest
    @MethodSource("shapes")
    void partitionSplitsExactlyAtThePivot(double[] contents) {
        for (boolean orEqual : new boolean[] {false, true}) {
            double[] x = contents.clone();
            double pivot = x[0];
            long split = DoublePartitioning.partition(x, 1, LEN, Values.rank(pivot), orEqual);
            int below = orEqual ? 1 : 0;
            assertThat(IntStream.range(1, LEN)).allMatch(i -> (Double.compare(x[i], pivot) < below) == (i < split));
        }
    }

    @Test
    void reversingAndRotatingCrossChunks() {
        double[] contents = DoubleSamples.random(new Random(6), 9001);
        List<Double> expected =
                new ArrayList<>(DoubleSlice.wrap(contents).asList().reversed());
        Collections.rotate(expected, 4099 + 6500);
        for (DoubleMutSlice slice : DoubleSamples.slices(contents)) {
            slice.reverse();
            slice.rotateRight(4099);
            slice.rotateRight(6500);
            assertThat(slice.asList()).isEqualTo(expected);
        }
    }

    @Test
    void shuffleReachesEveryOrderAndIsTheSameOnEveryStorage() {
        Set<List<Double>> orders = new HashSet<>();
        for (int seed = 0; seed < 200; seed++) {
            List<DoubleMutSlice> slices = DoubleSamples.slices(DoubleSamples.arrayOf(1, 2, 3));
            for (DoubleMutSlice slice : slices) {
                slice.shuffle(new SplittableRandom(seed));
                assertThat(slice.equals(slices.getFirst())).isTrue();
            }
            orders.add(List.copyOf(slices.getFirst().asList()));
        }
        assertThat(orders).hasSize(value(2) == value(3) ? 3 : 6);
    }

    private static DoubleMutSlice offHeap(double[] contents) {
        return DoubleSamples.slices(contents).getLast();
    }

    private static List<Double> sorted(double[] contents, int from, DoubleComparator order) {
        return DoubleSlice.wrap(contents, from, LEN).asList().stream()
                .sorted(order::compare)
                .toList();
    }

    @Test
    void isSortedTellsTheZerosApartAndPutsNaNLast() {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            double[] x = DoubleBox.fromFn(1 + random.nextInt(9), _ -> Samples.doubleEdge(random.nextInt(9)))
                    .intoArray();
            DoubleMutSlice slice = DoubleMutSlice.wrap(x);
            slice.sort();
            int swapped = random.nextInt(x.length);
            slice.swap(swapped, Math.max(0, swapped - 1));
            assertThat(slice.isSorted()).as("%s", slice).isEqualTo(slice.isSorted(Double::compare));
        }
    }

    @Test
    void largestRankIsAPivotToo() {
        double[] x = extremes();
        assertThat(DoublePartitioning.partition(x, 1, LEN, Long.MAX_VALUE, true))
                .isEqualTo(LEN);
    }
}
