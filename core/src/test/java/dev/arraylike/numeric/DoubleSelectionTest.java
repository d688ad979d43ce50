package dev.arraylike.numeric;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.BooleanBox;
import dev.arraylike.BooleanSamples;
import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.IntBox;
import dev.arraylike.IntMutSlice;
import dev.arraylike.IntSamples;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Specialize
@Tag("kernel")
class DoubleSelectionTest {
    private final Random random = new Random(2);

    private void forEachInput(BiConsumer<double[], DoubleArrayLike> test) {
        for (double[] x : DoubleSamples.awkwardArrays()) {
            DoubleSamples.storages(x).forEach(stored -> test.accept(x, stored));
        }
    }

    private int[] indexes(int len) {
        return len == 0 ? new int[0] : random.ints(len + 3, 0, len).toArray();
    }

    private static int[] order(int len, Comparator<Integer> order) {
        return IntStream.range(0, len).boxed().sorted(order).mapToInt(i -> i).toArray();
    }

    private static boolean isNaN(double x) {
        return String.valueOf(x).equals("NaN");
    }

    @Test
    void gatherAndScatterMatchPlainLoops() {
        forEachInput((x, stored) -> {
            int[] at = indexes(x.length);
            assertThat(DoubleSelection.gather(stored, IntSamples.stored(random, at))
                            .toArray())
                    .isEqualTo(DoubleBox.fromFn(at.length, k -> x[at[k]]).intoArray());
            double[] values = DoubleSamples.random(random, at.length);
            double[] expected = x.clone();
            for (int k = 0; k < at.length; k++) {
                expected[at[k]] = values[k];
            }
            DoubleSelection.scatter(stored, IntSamples.stored(random, at), DoubleSamples.stored(random, values));
            assertThat(stored.toArray()).isEqualTo(expected);
        });
    }

    @Except(boolean.class)
    @Test
    void scatterAddOfTheTargetItselfActsOnACopy() {
        forEachInput((x, stored) -> {
            int[] at = Arrays.copyOf(indexes(x.length), x.length);
            double[] expected = x.clone();
            for (int k = 0; k < at.length; k++) {
                expected[at[k]] += x[k];
            }
            DoubleSelection.scatterAdd(stored, IntSamples.stored(random, at), stored);
            assertThat(stored.toArray()).isEqualTo(expected);
        });
    }

    @Test
    void badIndexIsNamedAndNothingIsWritten() {
        double[] x = arrayOf(1, 2, 3);
        for (DoubleArrayLike stored : DoubleSamples.storages(x)) {
            for (int bad : new int[] {-1, 3, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
                IntBox at = IntBox.fromFn(3000, k -> k == 2500 ? bad : 0);
                String message = "Index " + bad + " out of bounds for length 3, at position 2500";
                assertThatThrownBy(() -> DoubleSelection.gather(stored, at)).hasMessage(message);
                assertThatThrownBy(() -> DoubleSelection.scatter(stored, at, DoubleBox.zeros(3000)))
                        .isInstanceOf(IndexOutOfBoundsException.class)
                        .hasMessage(message);
            }
            assertThatThrownBy(() -> DoubleSelection.scatter(stored, IntBox.of(0), stored))
                    .hasMessageContaining("1 and 3");
            assertThatThrownBy(() -> DoubleSelection.filter(stored, BooleanBox.of(true)))
                    .hasMessageContaining("3 and 1");
            assertThatThrownBy(() -> DoubleSelection.argTopK(stored, -1)).hasMessageContaining("k must not");
            assertThat(stored.toArray()).isEqualTo(x);
        }
        assertThatThrownBy(() -> DoubleSelection.gather(DoubleBox.of(), IntBox.of(0)))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void maskFilterAndUniqueMatchStreams() {
        forEachInput((x, stored) -> {
            List<Double> list = DoubleSlice.wrap(x).asList();
            boolean[] mask = DoubleSelection.mask(stored, v -> Double.compare(v, value(0)) > 0)
                    .intoArray();
            assertThat(DoubleSelection.filter(stored, BooleanSamples.stored(random, mask))
                            .asList())
                    .isEqualTo(list.stream()
                            .filter(v -> Double.compare(v, value(0)) > 0)
                            .toList());
            assertThat(DoubleSelection.unique(stored).asList()).isEqualTo(List.copyOf(new TreeSet<>(list)));
            assertThat(stored.toArray()).isEqualTo(x);
        });
    }

    @Test
    void rankingsMatchAStableSort() {
        for (double[] x : DoubleSamples.awkwardArrays()) {
            Comparator<Integer> up = (i, j) -> Double.compare(x[i], x[j]);
            int[] bottom = order(x.length, up);
            int[] top = order(
                    x.length,
                    Comparator.<Integer, Boolean>comparing(i -> isNaN(x[i])).thenComparing(up.reversed()));
            for (DoubleArrayLike stored : DoubleSamples.storages(x)) {
                for (int k : new int[] {0, 1, 2, 10, x.length, Integer.MAX_VALUE}) {
                    int count = Math.min(k, x.length);
                    assertThat(DoubleSelection.argTopK(stored, k).toArray()).isEqualTo(Arrays.copyOf(top, count));
                    assertThat(DoubleSelection.argBottomK(stored, k).toArray()).isEqualTo(Arrays.copyOf(bottom, count));
                }
                assertThat(DoubleSelection.argSort(stored, (a, b) -> Double.compare(b, a))
                                .toArray())
                        .isEqualTo(order(x.length, up.reversed()));
            }
        }
    }

    @Test
    void callbackThatChangesTheSourceIsNoticed() {
        DoubleVec vec = DoubleVec.of(arrayOf(1));
        assertThatThrownBy(() -> DoubleSelection.mask(vec, vec::tryPush)).isInstanceOf(StaleBorrowException.class);
        assertThatThrownBy(() -> DoubleSelection.argSort(vec, (a, _) -> vec.tryPush(a) ? 0 : 1))
                .isInstanceOf(StaleBorrowException.class);
    }

    @Test
    void uniqueKeepsNoRoomForTheRepeats() {
        DoubleBox values = DoubleBox.of(DoubleSamples.arrayOf(1, 1, 0, 1));
        assertThat(DoubleSelection.unique(values).capacity()).isEqualTo(2);
    }

    @Except(boolean.class)
    @Test
    void scatterAddTakesIndexesAndValuesFromAnyOffset() {
        DoubleBox target = DoubleBox.zeros(3);
        DoubleSelection.scatterAdd(
                target,
                IntBox.of(9, 2, 0).slice(1, 3),
                DoubleBox.of(DoubleSamples.arrayOf(9, 9, 4, 5)).slice(2, 4));
        DoubleSamples.assertHolds(target, 5, 0, 4);
    }

    @Except({boolean.class, byte.class, short.class, char.class}) // Too narrow to overwrite the second index.
    @Test
    void scatterReadsIndexesThatShareTheTargetsMemoryFromACopy() {
        MemorySegment memory = Arena.ofAuto().allocate(2 * Long.BYTES, Long.BYTES);
        DoubleMutSlice target = DoubleMutSlice.wrap(memory);
        int last = target.len() - 1;
        IntMutSlice indexes = IntMutSlice.wrap(memory).mutSlice(2, 4);
        indexes.copyFrom(IntBox.of(last, 0)); // The first write lands on the second index.
        DoubleSelection.scatter(target, indexes, DoubleBox.of(arrayOf(70, 80)));
        assertThat(List.of(target.get(last), target.get(0))).containsExactly(value(70), value(80));
    }
}
