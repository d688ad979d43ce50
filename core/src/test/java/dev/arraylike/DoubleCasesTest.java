package dev.arraylike;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.forEachGrowable;
import static dev.arraylike.DoubleSamples.forEachOwner;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.fastutil.DoubleFastutil;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.lang.foreign.MemorySegment;
import java.nio.DoubleBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/// Faults that users have reported against other array libraries.
@Specialize
class DoubleCasesTest extends LeakChecked {
    @Test
    void slicesOfSlicesKeepTheirOffset() {
        forEachOwner(
                owner -> {
                    assertReadsAs(owner.slice(1, 3), DoubleBox.of(arrayOf(20, 31)));
                    assertReadsAs(owner.slice(1, 3).slice(1, 2), DoubleBox.of(arrayOf(31)));
                },
                10,
                20,
                31,
                40);
    }

    private static void assertReadsAs(DoubleSlice slice, DoubleBox expected) {
        List<Function<DoubleArrayView, Object>> reads = List.of(
                DoubleArrayView::toArray,
                DoubleArrayView::toString,
                DoubleArrayView::hashCode,
                DoubleArrayView::first,
                DoubleArrayView::last,
                DoubleArrayView::isSorted,
                DoubleArrayView::argSort,
                DoubleArrayView::asList,
                v -> v.iterator().next(),
                v -> v.stream().toArray(),
                v -> v.indexOf(value(31)),
                v -> v.lastIndexOf(value(10)),
                v -> v.count(value(40)),
                v -> v.binarySearch(value(31)),
                v -> v.startsWith(expected) && v.endsWith(expected),
                v -> v.mismatch(expected),
                v -> v.compareTo(expected));
        reads.forEach(read -> assertThat(read.apply(slice)).isEqualTo(read.apply(expected)));
    }

    @Except(boolean.class)
    @Test
    void arithmeticOnSlicesKeepsTheirOffset() {
        forEachOwner(
                owner -> {
                    DoubleSlice slice = owner.slice(1, 3);
                    assertThat(slice.sum()).isEqualTo(50);
                    assertThat(slice.mean()).isEqualTo(25);
                    assertThat(slice.dot(slice)).isEqualTo(1300);
                    assertThat(slice.squaredDistance(owner.slice(2, 4))).isEqualTo(200);
                    assertHolds(
                            DoubleBox.of(
                                    slice.min(), slice.max(), slice.slice(1, 2).min()),
                            20,
                            30,
                            30);
                    assertThat(List.of(slice.argMin(), slice.argMax())).containsExactly(0, 1);
                },
                10,
                20,
                30,
                40);
    }

    @Test
    void heapAndOffHeapAgree() {
        DoubleVec heap = DoubleVec.fromFn(64, DoubleSamples::value);
        try (DoubleOffHeapVec offHeap = DoubleOffHeapVec.copyOf(heap)) {
            assertThat(heap.slice(5, 64).equals(offHeap.slice(5, 64))).isTrue();
            assertThat(offHeap.slice(5, 64).equals(heap.slice(5, 64))).isTrue();
            assertThat(offHeap.slice(5, 64).hashCode())
                    .isEqualTo(heap.slice(5, 64).hashCode())
                    .isEqualTo(Arrays.hashCode(heap.slice(5, 64).toArray()));
        }
    }

    @Test
    void emptyRangesAreAllowed() {
        forEachOwner(owner -> assertHolds(owner.slice(0, 0)));
        forEachOwner(owner -> assertHolds(owner.slice(2, 2)), 1, 2);
    }

    @Test
    void nothingDerivedFromASliceEscapesIt() {
        forEachOwner(
                owner -> {
                    DoubleSlice slice = owner.asMutSlice().slice(0, 2);
                    for (DoubleSlice derived : List.of(
                            slice,
                            slice.chunks(9).iterator().next(),
                            owner.mutSlice(0, 2).asSlice())) {
                        assertThat(derived instanceof DoubleArrayLike).isFalse();
                        assertThatThrownBy(() -> derived.get(2)).isInstanceOf(IndexOutOfBoundsException.class);
                        assertThatThrownBy(() -> derived.slice(0, 3)).isInstanceOf(IndexOutOfBoundsException.class);
                    }
                    assertThatThrownBy(() -> slice.asList().get(2)).isInstanceOf(IndexOutOfBoundsException.class);
                    assertThatThrownBy(() -> slice.asList().set(0, value(9)))
                            .isInstanceOf(UnsupportedOperationException.class);
                },
                1,
                2,
                3,
                4);
    }

    @Except(boolean.class)
    @Test
    void segmentsAndBuffersDoNotEscapeTheirSlice() {
        forEachOwner(
                owner -> {
                    MemorySegment segment = owner.slice(0, 2).asSegment();
                    assertThat(segment.byteSize()).isEqualTo(2L * Double.BYTES);
                    assertThat(segment.isReadOnly()).isTrue();
                    assertThat(segment.heapBase()).isEmpty();
                    DoubleBuffer buffer = owner.slice(0, 2).asBuffer();
                    assertThat(buffer.capacity()).isEqualTo(2);
                    assertThat(buffer.hasArray()).isFalse();
                    assertThatThrownBy(() -> buffer.put(0, value(9))).isInstanceOf(ReadOnlyBufferException.class);
                },
                1,
                2,
                3,
                4);
    }

    @Test
    void ofCopiesAndWrapBorrows() {
        double[] array = arrayOf(1, 2, 3);
        DoubleBox.of(array).set(0, value(9));
        DoubleVec.of(array).set(0, value(9));
        assertThat(array).isEqualTo(arrayOf(1, 2, 3));
        DoubleMutSlice.wrap(array).set(0, value(9));
        assertThat(array).isEqualTo(arrayOf(9, 2, 3));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void removingInsideALoopIsNoticedAtEveryPosition(int position) {
        List<BiConsumer<DoubleGrowable, Runnable>> loops = List.of(
                (vec, step) -> vec.forEach(_ -> step.run()),
                (vec, step) -> vec.each(_ -> step.run()),
                (vec, step) -> vec.asList().forEach(_ -> step.run()),
                (vec, step) -> vec.stream().forEach(_ -> step.run()));
        for (BiConsumer<DoubleGrowable, Runnable> loop : loops) {
            forEachGrowable(
                    vec -> {
                        AtomicInteger steps = new AtomicInteger();
                        assertThatThrownBy(() -> loop.accept(vec, () -> {
                                    if (steps.getAndIncrement() == position) {
                                        vec.removeAt(position);
                                    }
                                }))
                                .isInstanceOf(StaleBorrowException.class);
                        assertThat(steps.get()).isEqualTo(position + 1);
                    },
                    1,
                    2,
                    3,
                    4);
        }
    }

    @Test
    void fullVecCanExtendItself() {
        forEachGrowable(
                vec -> {
                    vec.extend(vec);
                    assertHolds(vec, 1, 2, 1, 2);
                },
                1,
                2);
    }

    @Test
    void reservingOneAtATimeIsAmortised() {
        DoubleVec heap = new DoubleVec();
        try (DoubleOffHeapVec offHeap = new DoubleOffHeapVec()) {
            assertThat(capacitiesSeen(heap, () -> heap.reserve(1))).isLessThan(40);
            assertThat(capacitiesSeen(offHeap, () -> offHeap.reserve(1))).isLessThan(40);
        }
    }

    private static int capacitiesSeen(DoubleGrowable vec, Runnable reserveOne) {
        Set<Long> capacities = new HashSet<>();
        for (int i = 0; i < 100_000; i++) {
            reserveOne.run();
            vec.push(value(i));
            capacities.add(vec.capacity());
        }
        return capacities.size();
    }

    @Test
    void needlessGrowthAndShrinkingFreeNothingInUse() {
        try (DoubleOffHeapVec vec = DoubleOffHeapVec.of(arrayOf(7, 8, 9))) {
            vec.reserve(0);
            vec.reserveExact(0);
            vec.shrinkToFit();
            vec.shrinkToFit();
            assertHolds(vec, 7, 8, 9);
            vec.clear();
            vec.shrinkToFit();
            vec.push(value(1));
            assertHolds(vec, 1);
        }
    }

    @Test
    void impossibleHeapCapacityChangesNothing() {
        DoubleVec vec = DoubleVec.of(arrayOf(1, 2));
        DoubleSlice slice = vec.asSlice();
        assertThatThrownBy(() -> vec.reserve(Integer.MAX_VALUE)).isInstanceOf(CapacityException.class);
        assertThatThrownBy(() -> vec.reserveExact(Long.MAX_VALUE)).isInstanceOf(CapacityException.class);
        assertThatThrownBy(() -> DoubleBox.zeros(Integer.MAX_VALUE)).isInstanceOf(CapacityException.class);
        assertHolds(slice, 1, 2);
    }

    @Test
    void movedFullVecGrowsFromItsOwnCapacity() {
        int[] numbers = IntStream.rangeClosed(0, 1000).toArray();
        forEachGrowable(
                old -> {
                    DoubleGrowable moved = old.move();
                    moved.push(value(1000));
                    assertHolds(moved, numbers);
                    assertThatThrownBy(() -> old.push(value(1))).isInstanceOf(UseAfterMoveException.class);
                    Calls.closeIfCloseable(moved);
                },
                Arrays.copyOf(numbers, 1000));
    }

    @Test
    void rangeArithmeticDoesNotWrap() {
        forEachOwner(
                owner -> {
                    List<Runnable> calls = List.of(
                            () -> owner.copyWithin(0, 2, Integer.MAX_VALUE),
                            () -> owner.copyWithin(0, 2, Long.MAX_VALUE),
                            () -> owner.asSlice().get(1L << 32),
                            () -> owner.asMutSlice().set(1L << 61, value(9)),
                            () -> owner.slice(1L << 32, (1L << 32) + 1));
                    calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(IndexOutOfBoundsException.class));
                    assertHolds(owner, 1, 2, 3, 4, 5, 6, 7, 8);
                },
                1,
                2,
                3,
                4,
                5,
                6,
                7,
                8);
        try (DoubleOffHeapBox box = DoubleOffHeapBox.zeros(8)) {
            assertThatThrownBy(() -> box.get(1L << 32)).hasMessage("Index 4294967296 out of bounds for length 8");
        }
    }

    @Test
    void insertFillsTheLastFreePlace() {
        try (DoubleOffHeapVec offHeap = DoubleOffHeapVec.withCapacity(4)) {
            for (DoubleGrowable vec : List.of(DoubleVec.withCapacity(4), DoubleArrayVec.withCapacity(4), offHeap)) {
                vec.extend(DoubleBox.of(arrayOf(1, 2, 3)));
                vec.insert(0, value(9));
                assertHolds(vec, 9, 1, 2, 3);
                assertThat(vec.capacity()).isEqualTo(4);
            }
        }
    }

    @Test
    void spareCapacityNeverShows() {
        forEachGrowable(
                vec -> {
                    vec.clear();
                    assertThatThrownBy(() -> vec.get(0)).hasMessage("Index 0 out of bounds for length 0");
                    vec.extend(DoubleBox.of(arrayOf(7, 3)));
                    vec.sort();
                    assertHolds(vec, 3, 7);
                },
                7,
                8,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0);
    }

    @Test
    void boundedVecRefusesInsteadOfTruncating() {
        DoubleArrayVec vec = DoubleArrayVec.withCapacity(3);
        vec.extend(DoubleBox.of(arrayOf(1, 2)));
        assertThatThrownBy(() -> vec.extend(DoubleBox.of(arrayOf(3, 4))))
                .isInstanceOf(CapacityException.class)
                .hasMessageContaining("capacity of 3, and cannot hold 4");
        assertHolds(vec, 1, 2);
        assertThat(vec.tryPush(value(3))).isTrue();
        DoubleSlice full = vec.asSlice();
        assertThat(vec.tryPush(value(4))).isFalse();
        assertThatThrownBy(() -> vec.push(value(4))).hasMessageContaining("cannot hold 4");
        assertHolds(full, 1, 2, 3);
        assertHolds(vec.intoVec(), 1, 2, 3);
    }

    @Test
    void comparatorSortHasNoBadInput() {
        int n = 100_000;
        for (IntUnaryOperator shape : List.<IntUnaryOperator>of(i -> i, _ -> 1, i -> Math.min(i, n - i))) {
            double[] contents =
                    DoubleBox.fromFn(n, i -> value(shape.applyAsInt(i))).intoArray();
            for (DoubleMutSlice slice : DoubleSamples.slices(contents).subList(0, 2)) {
                long[] comparisons = {0};
                slice.sort((a, b) -> {
                    comparisons[0]++;
                    return Double.compare(a, b);
                });
                assertThat(slice.isSorted()).isTrue();
                assertThat(comparisons[0]).isLessThan(17L * n);
            }
        }
    }

    @Except(boolean.class)
    @Test
    void argSortIsStable() {
        forEachOwner(owner -> assertThat(owner.argSort().toArray()).containsExactly(1, 3, 0, 2), 30, 10, 30, 20);
    }

    @Only({float.class, double.class})
    @Test
    void everyMethodUsesTheSameFloatingEquality() {
        for (DoubleSlice slice : DoubleSamples.slices(new double[] {Double.NaN, -0f})) {
            assertThat(slice.indexOf(Double.NaN)).isZero();
            assertThat(slice.indexOf(0)).isEqualTo(-1);
            assertThat(slice.equals(DoubleBox.of(Double.NaN, -0f))).isTrue();
            assertThat(slice.equals(DoubleBox.of(Double.NaN, 0))).isFalse();
            assertThat(slice.hashCode()).isEqualTo(Arrays.hashCode(new double[] {Double.NaN, -0f}));
        }
    }

    @Test
    void closedArcHandleCannotBringMemoryBack() {
        DoubleArc first = DoubleOffHeapVec.of(arrayOf(1, 2)).intoBox().intoArc();
        try (DoubleArc second = first.share()) {
            first.close();
            first.close();
            assertThatThrownBy(first::share).isInstanceOf(UseAfterCloseException.class);
            assertHolds(second, 1, 2);
        }
    }

    @Test
    void lambdasNeedNoCast() {
        DoubleVec vec = DoubleVec.of(arrayOf(1, 2));
        DoubleVec seen = new DoubleVec();
        vec.retain(x -> x != value(2));
        vec.each(x -> seen.push(x));
        vec.forEach(x -> seen.push(x));
        assertHolds(seen, 1, 1);
    }

    @Test
    void appendEmptiesAUsersContainerOnlyIfItsElementsFit() {
        DoubleVecLike other = DoubleFastutil.asVecLike(DoubleArrayList.wrap(arrayOf(2, 3)));
        DoubleArrayVec small = DoubleArrayVec.withCapacity(1);
        assertThatThrownBy(() -> small.append(other)).isInstanceOf(CapacityException.class);
        assertHolds(other, 2, 3);

        DoubleVec vec = DoubleVec.of(arrayOf(1));
        vec.append(other);
        assertHolds(vec, 1, 2, 3);
        assertHolds(other);
    }
}
