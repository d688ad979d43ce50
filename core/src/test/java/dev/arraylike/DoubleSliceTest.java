package dev.arraylike;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.forEachOwner;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.testing.SpliteratorTester;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

/// The operations that only slices, cows and the JDK's views have.
@Specialize
class DoubleSliceTest extends LeakChecked {
    private static void assertPieces(Iterable<? extends DoubleSlice> pieces, int[]... expected) {
        assertThat(StreamSupport.stream(pieces.spliterator(), false)
                        .map(DoubleSlice::toArray)
                        .toArray())
                .isEqualTo(Stream.of(expected).map(DoubleSamples::arrayOf).toArray());
    }

    private static int[] of(int... numbers) {
        return numbers;
    }

    @Test
    void cutsIntoPieces() {
        forEachOwner(
                owner -> {
                    DoubleSlice slice = owner.slice(1, 6);
                    assertPieces(slice.chunks(2), of(1, 2), of(3, 1), of(5));
                    assertPieces(slice.chunks(Long.MAX_VALUE), of(1, 2, 3, 1, 5));
                    assertPieces(slice.windows(4), of(1, 2, 3, 1), of(2, 3, 1, 5));
                    assertPieces(slice.windows(6));
                    assertPieces(slice.split(value(1)), of(), of(2, 3), of(5));
                    assertPieces(slice.slice(0, 4).split(x -> x == value(1)), of(), of(2, 3), of());
                    assertPieces(slice.slice(0, 0).split(value(1)), of());
                    assertPieces(slice.slice(0, 0).chunks(1));
                    assertPieces(
                            List.of(slice.splitAt(2).left(), slice.splitAt(2).right()), of(1, 2), of(3, 1, 5));
                    assertThatThrownBy(() -> slice.windows(0)).hasMessage("size must be at least 1, but is 0");
                    assertThatThrownBy(() -> slice.splitAt(6)).hasMessage("Index 6 out of bounds for length 5");
                    assertThatThrownBy(slice.windows(6).iterator()::next).isInstanceOf(NoSuchElementException.class);
                },
                9,
                1,
                2,
                3,
                1,
                5,
                9);
    }

    @Test
    void writablePiecesWriteThrough() {
        forEachOwner(
                owner -> {
                    owner.asMutSlice().chunksMut(2).forEach(DoubleMutSlice::reverse);
                    Split<DoubleMutSlice> halves = owner.mutSlice(1, 5).splitAtMut(2);
                    halves.right().copyFrom(halves.left());
                    owner.mutSlice(0, 1).detach().fill(value(7));
                    assertHolds(owner, 2, 1, 4, 1, 4);
                },
                1,
                2,
                3,
                4,
                5);
    }

    @Test
    void longOverloadsDoWhatTheIntOnesDo() {
        try (DoubleOffHeapVec vec = DoubleOffHeapVec.confined(4)) {
            vec.resize(5L, value(0));
            vec.setAllLong(DoubleSamples::value);
            vec.swap(0L, 4L);
            vec.rotateLeft(2L);
            vec.rotateRight(1L);
            vec.copyWithin(0L, 1L, 1L);
            vec.insertAll(5L, DoubleBox.of(arrayOf(7, 8)));
            assertHolds(vec, 1, 1, 3, 0, 4, 7, 8);
            try (DoubleOffHeapVec tail = vec.splitOff(5L);
                    DoubleOffHeapVec middle = vec.drain(1L, 3L)) {
                tail.append(middle);
                assertHolds(middle);
                assertHolds(tail, 7, 8, 1, 3);
                assertHolds(vec, 1, 0, 4);
                assertThat(vec.selectNth(2L)).isEqualTo(value(4));
            }
        }
    }

    @Test
    void cowCopiesOnceAndOnlyWhenAsked() {
        DoubleVec source = DoubleVec.of(arrayOf(1, 2));
        DoubleCow cow = DoubleCow.borrowed(source.asMutSlice());
        source.set(1, value(4));
        assertThat(cow.isBorrowed()).isTrue();
        assertThat(cow.asSlice() instanceof DoubleMutSlice).isFalse();
        DoubleVec copy = cow.toMut();
        copy.push(value(3));
        assertThat((Object) cow.toMut()).isSameAs(copy);
        assertThat(cow.isBorrowed()).isFalse();
        assertHolds(source, 1, 4);
        source.clear();
        assertHolds(cow.intoOwned(), 1, 4, 3);
        Calls.assertAllThrow(cow, UseAfterMoveException.class);
    }

    @Test
    void cowGoesStaleWithItsSliceAndMovesItsVec() {
        DoubleVec source = DoubleVec.of(arrayOf(1, 2));
        DoubleCow borrowed = DoubleCow.borrowed(source.asSlice());
        assertHolds(DoubleCow.owned(source), 1, 2);
        assertThatThrownBy(borrowed::toMut).isInstanceOf(StaleBorrowException.class);
        assertThatThrownBy(source::len).isInstanceOf(UseAfterMoveException.class);
    }

    @Test
    void streamsRunInParallelAndCollectBack() {
        DoubleVec vec = DoubleVec.fromFn(10_001, DoubleSamples::value);
        try (DoubleOffHeapVec offHeap = DoubleOffHeapVec.fromStream(vec.stream().parallel())) {
            assertThat(DoubleVec.fromStream(offHeap.stream().parallel()).equals(vec))
                    .isTrue();
            assertThat(offHeap.asList().parallelStream()
                            .collect(DoubleVec.collector())
                            .equals(vec))
                    .isTrue();
            assertThat(offHeap.asList().spliterator().trySplit().getExactSizeIfKnown())
                    .isEqualTo(5000);
            Spliterator<?> right = offHeap.stream().parallel().spliterator();
            assertThat(right.hasCharacteristics(Spliterator.ORDERED | Spliterator.SUBSIZED))
                    .isTrue();
            assertThat(right.trySplit().getExactSizeIfKnown()).isEqualTo(5000);
            assertThat(right.getExactSizeIfKnown()).isEqualTo(5001);
        }
    }

    @Test
    void spliteratorsKeepTheirContractOnEveryStorage() {
        for (DoubleArrayLike stored : DoubleSamples.storages(arrayOf(1, 2, 3, 4, 5))) {
            List<Double> elements = List.copyOf(stored.asList());
            SpliteratorTester.of(stored::spliterator).expect(elements).inOrder();
            assertThat(DoubleVec.fromStream(stored.stream().parallel().limit(4)).asList())
                    .isEqualTo(elements.subList(0, 4));
        }
    }

    @Test
    void streamDeliversNothingOnceItsVecHasChanged() {
        DoubleSamples.forEachGrowable(
                vec -> {
                    long len = vec.longLen();
                    assertThatThrownBy(() -> vec.stream().forEach(_ -> vec.push(vec.first())))
                            .isInstanceOf(StaleBorrowException.class);
                    assertThatThrownBy(() -> vec.stream().anyMatch(_ -> !vec.tryPush(vec.first())))
                            .isInstanceOf(StaleBorrowException.class);
                    assertThat(vec.longLen()).isEqualTo(len + 2);
                },
                1,
                2,
                3);
    }

    @Test
    void segmentsShareMemoryInBothDirections() {
        try (DoubleOffHeapVec vec = DoubleOffHeapVec.of(arrayOf(1, 2, 3))) {
            DoubleMutSlice.wrap(vec.mutSlice(1, 3).asSegment()).set(1, value(7));
            assertHolds(vec, 1, 2, 7);
            assertThatThrownBy(() -> DoubleMutSlice.wrap(vec.asSlice().asSegment()))
                    .hasMessageContaining("read-only");
        }
    }

    @Test
    void sourceWhoseArenaIsClosedChangesNothing() {
        DoubleSlice source;
        try (Arena arena = Arena.ofConfined()) {
            source = DoubleSlice.wrap(arena.allocate(16));
        }
        DoubleVec vec = DoubleVec.of(arrayOf(1, 2));
        assertThatThrownBy(() -> vec.insertAll(0, source)).hasMessageContaining("closed");
        assertHolds(vec, 1, 2);
    }

    @Except(boolean.class)
    @Test
    void buffersShareMemoryInBothDirections() {
        forEachOwner(
                owner -> {
                    DoubleBuffer buffer = owner.mutSlice(1, 4).asBuffer();
                    buffer.put(value(7));
                    DoubleMutSlice.wrap(buffer).set(1, value(8));
                    assertHolds(owner, 1, 7, 3, 8);
                    assertHolds(DoubleSlice.wrap(buffer.asReadOnlyBuffer()), 3, 8);
                    assertHolds(DoubleSlice.wrap(owner.mutSlice(2, 4).asSegment()), 3, 8);
                    assertThat(buffer.position()).isOne();
                },
                1,
                2,
                3,
                4);
    }

    @Test
    void setWithALongIndexWritesOneElementOnEveryStorage() {
        for (DoubleMutSlice slice : DoubleSamples.slices(arrayOf(0, 0, 0))) {
            slice.set(2L, value(1));
            assertThatThrownBy(() -> slice.set(3L, value(1))).isInstanceOf(IndexOutOfBoundsException.class);
            assertHolds(slice, 0, 0, 1);
        }
    }

    @Test
    void streamPassesOnACheckedExceptionFromItsCallback() {
        IOException failure = new IOException();
        for (DoubleSlice slice : DoubleSamples.slices(arrayOf(1))) {
            assertThatThrownBy(() -> slice.stream().forEach(_ -> throwUnchecked(failure)))
                    .isSameAs(failure);
        }
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void throwUnchecked(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
