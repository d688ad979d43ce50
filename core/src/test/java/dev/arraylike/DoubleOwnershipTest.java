package dev.arraylike;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.forEachGrowable;
import static dev.arraylike.DoubleSamples.forEachOwner;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Specialize;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleOwnershipTest {
    private static final List<Consumer<DoubleGrowable>> CHANGES = List.of(
            v -> v.push(value(1)),
            v -> v.tryPush(value(1)),
            DoubleGrowable::pop,
            v -> v.insert(0, value(1)),
            v -> v.insertAll(0L, DoubleBox.of()),
            v -> v.removeAt(0),
            v -> v.swapRemove(0),
            v -> v.extend(DoubleBox.of()),
            v -> v.append(new DoubleVec()),
            v -> new DoubleVec().append(v),
            v -> v.resize(3, value(1)),
            v -> v.truncate(99),
            DoubleGrowable::clear,
            v -> v.retain(_ -> true),
            DoubleGrowable::dedup,
            v -> v.drain(1, 1),
            v -> v.splitOff(3),
            v -> v.splice(0, 1, DoubleBox.of(value(1))));

    @Test
    void everyMethodOfAMovedHandleThrows() {
        forEachOwner(
                owner -> {
                    DoubleOwner moved = owner.move();
                    Calls.assertAllThrow(owner, UseAfterMoveException.class);
                    assertThat(owner.toString()).isEqualTo(owner.getClass().getSimpleName() + "(moved)");
                    Calls.closeIfCloseable(owner);
                    assertHolds(moved, 1, 2, 3);
                    Calls.closeIfCloseable(moved);
                },
                1,
                2,
                3);
    }

    @Test
    void everyMethodOfAClosedHandleThrows() {
        DoubleBox contents = DoubleBox.of(arrayOf(1, 2));
        for (DoubleContainer closed : List.of(
                DoubleOffHeapBox.copyOf(contents), DoubleOffHeapVec.copyOf(contents), DoubleArc.copyOf(contents))) {
            Calls.closeIfCloseable(closed);
            Calls.closeIfCloseable(closed);
            Calls.assertAllThrow(closed, UseAfterCloseException.class);
            assertThat(closed.toString()).isEqualTo(closed.getClass().getSimpleName() + "(closed)");
        }
    }

    @Test
    void everyMethodOfAStaleSliceThrows() {
        forEachOwner(
                owner -> {
                    List<DoubleSlice> slices = List.of(
                            owner.asMutSlice(),
                            owner.slice(0, 0),
                            owner.asSlice().slice(1, 2));
                    Calls.closeIfCloseable(owner.move());
                    for (DoubleSlice slice : slices) {
                        assertThat(slice.isStale()).isTrue();
                        Calls.assertAllThrow(slice, StaleBorrowException.class);
                        assertThatThrownBy(() -> List.<Object>of(1).contains(slice))
                                .isInstanceOf(StaleBorrowException.class);
                        assertThat(slice.toString()).endsWith("Slice(stale)");
                    }
                },
                1,
                2,
                3);
    }

    @Test
    void everyChangeEndsBorrowsWhetherOrNotMemoryMoved() {
        for (Consumer<DoubleGrowable> change : CHANGES) {
            forEachGrowable(
                    vec -> {
                        DoubleSlice slice = vec.slice(0, 1);
                        Iterator<Double> iterator = vec.iterator();
                        Iterator<Double> listIterator = vec.asList().iterator();
                        DoubleStream stream = vec.stream();
                        change.accept(vec);
                        assertThat(slice.isStale()).isTrue();
                        assertThatThrownBy(iterator::hasNext).isInstanceOf(StaleBorrowException.class);
                        assertThatThrownBy(listIterator::hasNext).isInstanceOf(StaleBorrowException.class);
                        assertThatThrownBy(stream::count).isInstanceOf(StaleBorrowException.class);
                    },
                    1,
                    2,
                    3);
        }
    }

    @Test
    void capacityCallsEndBorrowsEvenWithNothingToDo() {
        DoubleVec heap = DoubleVec.of(arrayOf(1));
        try (DoubleOffHeapVec off = DoubleOffHeapVec.of(arrayOf(1))) {
            List<Runnable> calls = List.of(
                    () -> heap.reserve(0),
                    () -> heap.reserveExact(0),
                    heap::shrinkToFit,
                    () -> off.reserve(0),
                    () -> off.reserveExact(0),
                    off::shrinkToFit);
            for (int i = 0; i < calls.size(); i++) {
                DoubleSlice slice = i < 3 ? heap.asSlice() : off.asSlice();
                calls.get(i).run();
                assertThat(slice.isStale()).isTrue();
            }
        }
    }

    @Test
    void refusedCallChangesNothingAndEndsNoBorrow() {
        List<Consumer<DoubleGrowable>> refused = List.of(
                v -> v.insert(4, value(1)),
                v -> v.insertAll(-1L, v),
                v -> v.removeAt(3),
                v -> v.swapRemove(-1),
                v -> v.truncate(-1),
                v -> v.resize(-1, value(1)),
                v -> v.resize(Long.MAX_VALUE, value(1)),
                v -> v.splice(2, 1, v),
                v -> v.drain(0, 4),
                v -> v.splitOff(4),
                v -> v.append(v),
                v -> v.retain(_ -> {
                    throw new IllegalStateException();
                }));
        for (Consumer<DoubleGrowable> call : refused) {
            forEachGrowable(
                    vec -> {
                        DoubleSlice slice = vec.asSlice();
                        assertThatThrownBy(() -> call.accept(vec))
                                .isInstanceOfAny(
                                        IndexOutOfBoundsException.class,
                                        IllegalArgumentException.class,
                                        IllegalStateException.class);
                        assertHolds(slice, 1, 2, 3);
                    },
                    1,
                    2,
                    3);
        }
    }

    @Test
    void retainNoticesAChangeDuringItsLastCall() {
        forEachGrowable(
                vec -> {
                    assertThatThrownBy(() -> vec.retain(_ -> !vec.tryPush(value(4))))
                            .isInstanceOf(StaleBorrowException.class);
                    assertHolds(vec, 1, 4);
                },
                1);
    }

    @Test
    void retainThatThrowsMidwayKeepsWhatItHadNotRejected() {
        forEachGrowable(
                vec -> {
                    Iterator<Boolean> verdicts = List.of(false, true).iterator();
                    assertThatThrownBy(() -> vec.retain(_ -> verdicts.next()))
                            .isInstanceOf(NoSuchElementException.class);
                    assertHolds(vec, 2, 3, 4);
                },
                1,
                2,
                3,
                4);
    }

    @Test
    void elementWritesShowThroughEverySlice() {
        forEachOwner(
                owner -> {
                    DoubleSlice all = owner.asSlice();
                    owner.set(0, value(9));
                    owner.mutSlice(1, 3).set(1, value(7));
                    owner.reverse();
                    assertHolds(all, 7, 2, 9);
                },
                1,
                2,
                3);
    }

    @Test
    void staleBorrowSaysWhatHappenedAndWhatToDo() {
        DoubleVec vec = DoubleVec.withCapacity(4);
        DoubleSlice slice = vec.asSlice();
        vec.push(value(1));
        assertThatThrownBy(slice::len)
                .hasMessageContaining(DoubleSlice.class.getSimpleName() + " was borrowed before its "
                        + DoubleVec.class.getSimpleName() + " changed length or capacity")
                .hasMessageContaining("Borrow it again, or detach() it first")
                .hasMessageContaining("-Darraylike.trace=true")
                .hasNoCause();
        vec.move();
        assertThatThrownBy(slice::len).hasMessageContaining("was moved. Use it before the move");
    }

    @Test
    void detachedSliceOutlivesItsOwner() {
        forEachOwner(
                owner -> {
                    DoubleSlice detached = owner.slice(1, 3).detach();
                    owner.fill(value(0));
                    Calls.closeIfCloseable(owner.move());
                    assertHolds(detached, 2, 4);
                },
                1,
                2,
                4);
    }

    @Test
    void heapConversionsPassTheSameArrayOn() {
        double[] array = arrayOf(1, 2);
        DoubleBox box = DoubleBox.adopt(array);
        DoubleVec vec = box.intoVec();
        assertThat(vec.intoBox().move().intoArray()).isSameAs(array);
        assertThatThrownBy(box::len).isInstanceOf(UseAfterMoveException.class);
        assertThatThrownBy(vec::len).isInstanceOf(UseAfterMoveException.class);
        assertHolds(DoubleVec.adopt(arrayOf(1, 2, 3), 2).intoBox(), 1, 2);
    }

    @Test
    void toStringElidesTheMiddleOfLongContents() {
        assertThat(DoubleBox.of(arrayOf(1, 2)).toString()).isEqualTo(Arrays.toString(arrayOf(1, 2)));
        String ten = Arrays.toString(new double[10]).replaceAll("[\\[\\]]", "");
        assertThat(DoubleBox.zeros(1000).toString()).isEqualTo("[" + ten + ", ..., " + ten + "] (1000 elements)");
    }

    @Test
    void cowsListIteratorsEndWhenItsVecChanges() {
        for (DoubleCow cow : List.of(
                DoubleCow.owned(DoubleVec.of(arrayOf(1, 2))), DoubleCow.borrowed(DoubleSlice.wrap(arrayOf(1, 2))))) {
            Iterator<Double> iterator = cow.asList().iterator();
            cow.toMut().set(0, value(4));
            assertThat(iterator.next()).isEqualTo(value(4));
            cow.toMut().push(cow.toMut().pop());
            assertThatThrownBy(iterator::next).isInstanceOf(StaleBorrowException.class);
        }
    }

    @Test
    void borrowStaysStaleThroughAnyMixOfPushesAndRemovals() {
        forEachGrowable(
                vec -> {
                    DoubleSlice slice = vec.asSlice();
                    for (int round = 0; round < 40; round++) {
                        if (round % 8 < 4) {
                            vec.push(value(round));
                        } else {
                            vec.truncate(vec.len() - round % 3);
                        }
                        assertThat(slice.isStale()).isTrue();
                    }
                },
                1,
                2);
    }
}
