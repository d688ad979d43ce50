package dev.arraylike;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Specialize;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleDequeTest {
    @Test
    void behavesAsAnArrayDequeAndEachChangeEndsBorrows() {
        Random random = new Random(4);
        DoubleDeque deque = new DoubleDeque();
        ObjectDeque<Double> boxed = new ObjectDeque<>();
        Deque<Double> model = new ArrayDeque<>();
        for (int step = 0; step < 3000; step++) {
            DoubleSlice borrow = deque.asSlice();
            ObjectSlice<Double> boxedBorrow = boxed.asSlice();
            double x = value(step);
            switch (random.nextInt(model.isEmpty() ? 2 : model.size() < 20 ? 8 : 12)) {
                case 0 -> {
                    deque.push(x);
                    boxed.push(x);
                    model.addLast(x);
                }
                case 1, 2 -> {
                    deque.pushFront(x);
                    boxed.pushFront(x);
                    model.addFirst(x);
                }
                case 3 -> {
                    deque.shrinkToFit();
                    boxed.shrinkToFit();
                    assertThat(deque.capacity()).isEqualTo(model.size());
                }
                case 4 -> {
                    deque.reserve(3);
                    boxed.reserve(3);
                    assertThat(deque.capacity()).isGreaterThan(model.size() + 2);
                }
                case 5 ->
                    assertThat(deque.makeContiguous().asList())
                            .isEqualTo(boxed.makeContiguous().asList())
                            .isEqualTo(List.copyOf(model));
                case 6, 8, 9 -> assertThat(List.of(deque.pop(), boxed.pop())).containsOnly(model.removeLast());
                default ->
                    assertThat(List.of(deque.popFront(), boxed.popFront())).containsOnly(model.removeFirst());
            }
            assertThat(borrow.isStale() && boxedBorrow.isStale()).isTrue();
            Split<DoubleSlice> halves = deque.asSlices();
            assertThat(DoubleVec.concat(halves.left(), halves.right()).asList())
                    .isEqualTo(ObjectVec.concat(
                                    boxed.asSlices().left(), boxed.asSlices().right())
                            .asList())
                    .isEqualTo(List.copyOf(model));
        }
    }

    @Test
    void movesPassTheElementsOn() {
        DoubleDeque deque = DoubleDeque.copyOf(DoubleBox.of(arrayOf(1, 2, 3)));
        deque.push(deque.popFront());
        assertHolds(deque.asSlices().right(), 1);
        DoubleDeque moved = deque.move();
        List<Runnable> uses = List.of(
                deque::len,
                deque::capacity,
                deque::shrinkToFit,
                () -> assertThat(deque.equals(null)).isFalse(),
                deque::pop,
                deque::popFront,
                deque::intoVec,
                deque::asSlices,
                deque::makeContiguous,
                deque::popFront,
                () -> assertThat(deque.iterator().hasNext()).isTrue(),
                () -> assertThat(deque.hashCode()).isNotZero(),
                () -> deque.push(value(1)),
                () -> deque.pushFront(value(1)),
                () -> assertThat(deque.equals(moved)).isFalse());
        uses.forEach(use -> assertThatThrownBy(use::run).isInstanceOf(UseAfterMoveException.class));
        assertThat(deque.toString()).endsWith("Deque(moved)");
        assertHolds(moved.intoVec(), 2, 3, 1);
        assertThatThrownBy(moved::len).isInstanceOf(UseAfterMoveException.class);
        assertThatThrownBy(new DoubleDeque()::popFront).isInstanceOf(NoSuchElementException.class);
        assertThatThrownBy(DoubleDeque.withCapacity(2)::popFront).isInstanceOf(NoSuchElementException.class);
    }

    /// 2, 3, 4 at the end of the ring, and 5, 1 at its start.
    private static DoubleDeque wrapped() {
        DoubleDeque deque = DoubleDeque.of(arrayOf(0, 0, 2, 3, 4));
        deque.popFront();
        deque.popFront();
        deque.extend(DoubleBox.of(arrayOf(5, 1)));
        assertThat(deque.asSlices().right().len()).isEqualTo(2);
        return deque;
    }

    @Test
    void passesFollowAWrappedRingInOrder() {
        DoubleDeque deque = wrapped();
        DoubleVec seen = new DoubleVec();
        deque.each(seen::push);
        deque.forEach(seen::push);
        deque.replaceAll(element -> {
            seen.push(element);
            return value(seen.len());
        });
        assertHolds(seen, 2, 3, 4, 5, 1, 2, 3, 4, 5, 1, 2, 3, 4, 5, 1);
        assertHolds(deque, 11, 12, 13, 14, 15);
        deque.setAll(i -> value(i));
        deque.reverse();
        assertHolds(deque, 4, 3, 2, 1, 0);
    }

    @Test
    void bulkOperationsMatchAVecWhereverTheRingStarts() {
        for (int head = 0; head < 8; head++) {
            for (int from = 0; from <= 5; from++) {
                for (int to = from; to <= 5; to++) {
                    assertMatchesAVec(head, from, to);
                }
            }
        }
    }

    @Test
    void editsAndRotationsOfReferencesMatchAListAndLeaveNoReferenceBehind() {
        Random random = new Random(5);
        ObjectDeque<Double> deque = new ObjectDeque<>();
        List<Double> model = new ArrayList<>();
        for (int step = 0; step < 3000; step++) {
            int to = random.nextInt(model.size() + 1);
            int from = Math.max(0, to - random.nextInt(5));
            List<Double> added = Collections.nCopies(random.nextInt(4), value(step));
            if (random.nextBoolean()) {
                deque.splice(from, to, ObjectVec.fromStream(added.stream()));
                model.subList(from, to).clear();
                model.addAll(from, added);
            } else {
                deque.rotateRight(to);
                Collections.rotate(model, to);
            }
            assertThat(deque.asList()).isEqualTo(model);
            assertThat(Arrays.stream(deque.asSlices().left().array).filter(Objects::nonNull))
                    .hasSameSizeAs(model);
            deque.reserve(0);
        }
    }

    /// An element that has not moved is still in the slot that it had.
    @Test
    void editsAndRotationsLeaveTheLongerSideInPlace() {
        List<Consumer<List<Double>>> edits = List.of(
                list -> list.subList(0, 16).clear(),
                list -> list.subList(80, 96).clear(),
                list -> list.remove(1),
                list -> list.remove(98),
                list -> list.add(1, value(0)),
                list -> list.add(99, value(0)));
        for (Consumer<List<Double>> edit : edits) {
            assertMiddleStays(deque -> edit.accept(deque.asList()), boxed -> edit.accept(boxed.asList()));
        }
        for (int distance : new int[] {0, 1, 30, 70, 99, 100}) {
            assertMiddleStays(deque -> deque.rotateLeft(distance), boxed -> boxed.rotateLeft(distance));
            assertMiddleStays(deque -> deque.rotateRight(distance), boxed -> boxed.rotateRight(distance));
        }
    }

    private static void assertMiddleStays(Consumer<DoubleDeque> edit, Consumer<ObjectDeque<Double>> boxedEdit) {
        double[] elements = DoubleSamples.random(new Random(6), 100);
        DoubleDeque deque = DoubleDeque.of(elements);
        ObjectDeque<Double> boxed = ObjectDeque.copyOf(ObjectVec.fromFn(100, i -> elements[i]));
        deque.reserve(10);
        boxed.reserve(10);
        // Neither a kernel nor a pass that has ended keeps the elements from staying.
        assertThat(deque.hashCode()).isEqualTo(boxed.hashCode());
        deque.each(_ -> {});
        boxed.each(_ -> {});
        deque.reverse();
        deque.reverse();
        edit.accept(deque);
        boxedEdit.accept(boxed);
        assertThat(deque.asList()).isEqualTo(boxed.asList());
        assertThat(Arrays.copyOfRange(deque.asSlices().left().array, 31, 69))
                .isEqualTo(Arrays.copyOfRange(elements, 31, 69));
        assertThat(Arrays.copyOfRange(boxed.asSlices().left().array, 31, 69))
                .isEqualTo(DoubleSlice.wrap(elements, 31, 69).asList().toArray());
    }

    @Test
    void rotationShowsThroughEveryBorrowAndEndsNone() {
        DoubleDeque deque = DoubleDeque.withCapacity(8);
        deque.extend(DoubleBox.of(arrayOf(1, 2, 3, 4)));
        DoubleMutSlice all = deque.makeContiguous();
        deque.rotateLeft(1);
        all.set(0, value(7));
        assertHolds(all, 7, 3, 4, 1);
        assertHolds(deque, 7, 3, 4, 1);

        deque.reserve(0);
        DoubleSlice lent = deque.asSlice();
        deque.rotateRight(1);
        assertHolds(lent, 1, 7, 3, 4);

        DoubleDeque ring = wrapped();
        Split<DoubleSlice> runs = ring.asSlices();
        ring.rotateLeft(1);
        assertHolds(DoubleVec.concat(runs.left(), runs.right()), 3, 4, 5, 1, 2);

        ObjectDeque<String> words = ObjectDeque.of("a", "b", "c");
        words.reserve(5);
        List<String> seen = new ArrayList<>();
        words.each(word -> {
            seen.add(word);
            words.rotateLeft(1);
        });
        assertThat(seen).containsExactly("a", "c", "b");
        ObjectSlice<String> slice = words.asSlice();
        words.rotateLeft(1);
        assertThat(slice.asList()).containsExactly("b", "c", "a");
    }

    private static void assertMatchesAVec(int head, int from, int to) {
        List<Function<DoubleVecLike, Object>> steps = new ArrayList<>();
        for (int k = 0; k <= 5; k++) {
            int count = k;
            steps.add(c -> after(c, () -> c.splice(from, to, DoubleBox.fromFn(count, i -> value(10 + i)))));
            steps.add(c -> after(c, () -> c.splice(from, to, c.asSlice().slice(5 - count, 5))));
            steps.add(c -> after(c, () -> c.copyWithin(from, to, Math.min(count, 5 - (to - from)))));
            steps.add(c -> after(c, () -> c.resize(from + count, value(9))));
            steps.add(c -> after(c, () -> c.rotateLeft(count)));
            steps.add(c -> after(c, () -> c.rotateRight(count)));
            steps.add(c -> List.of(c.indexOf(value(count)), c.lastIndexOf(value(count)), c.count(value(count))));
        }
        steps.add(c -> after(c, () -> c.fill(value(9))));
        steps.add(c -> List.of(c.drain(from, to), c.toVec()));
        for (Function<DoubleVecLike, Object> step : steps) {
            DoubleVec vec = DoubleVec.of(arrayOf(1, 2, 3, 4, 2));
            DoubleDeque ring = DoubleDeque.withCapacity(8);
            for (int i = 0; i < head; i++) {
                ring.push(value(0));
                ring.popFront();
            }
            vec.each(ring::push);
            assertThat(step.apply(ring)).isEqualTo(step.apply(vec));
        }
    }

    private static List<Double> after(DoubleVecLike container, Runnable change) {
        change.run();
        return container.asList();
    }

    @Test
    void streamDeliversNothingAfterAChange() {
        DoubleDeque ring = DoubleDeque.of(arrayOf(1, 2, 3));
        assertThatThrownBy(() -> ring.stream().forEach(_ -> ring.push(value(4))))
                .isInstanceOf(StaleBorrowException.class);
        assertThat(ring.len()).isEqualTo(4);
    }

    @Test
    void passOverAWrappedRingNoticesAChangeAtAnyStep() {
        List<BiConsumer<DoubleDeque, DoubleSupplier>> passes = List.of(
                (deque, step) -> deque.each(_ -> new DoubleVec().push(step.getAsDouble())),
                (deque, step) -> deque.forEach(_ -> new DoubleVec().push(step.getAsDouble())),
                (deque, step) -> deque.setAll(_ -> step.getAsDouble()),
                (deque, step) -> deque.replaceAll(_ -> step.getAsDouble()),
                (deque, step) -> deque.edit(slice -> slice.setAll(_ -> step.getAsDouble())));
        for (BiConsumer<DoubleDeque, DoubleSupplier> pass : passes) {
            for (int at = 0; at < 5; at++) {
                DoubleDeque deque = wrapped();
                int[] left = {at};
                DoubleSupplier step = () -> left[0]-- == 0 ? deque.pop() : value(0);
                assertThatThrownBy(() -> pass.accept(deque, step)).isInstanceOf(StaleBorrowException.class);
            }
        }
    }

    /// Their check of the index stands in for that of the move.
    @Test
    void popsRefuseAMovedContainerOfOneElement() {
        DoubleDeque deque = DoubleDeque.of(value(1));
        DoubleVec vec = DoubleVec.of(value(1));
        assertHolds(deque.move(), 1);
        assertHolds(vec.move(), 1);
        assertThatThrownBy(deque::popFront).isInstanceOf(UseAfterMoveException.class);
        assertThatThrownBy(vec::pop).isInstanceOf(UseAfterMoveException.class);
    }

    @Test
    void wrappedRingIsSerializedInOrder() throws Exception {
        DoubleDeque deque = DoubleDeque.of(arrayOf(1, 2, 3));
        deque.push(deque.popFront());
        assertHolds((DoubleDeque) Serialized.read(Serialized.bytes(deque)), 2, 3, 1);
    }

    @Test
    void contiguousElementsAreLentWithoutACopy() {
        DoubleDeque deque = DoubleDeque.withCapacity(3);
        deque.resize(3, value(0));
        assertThat(deque.capacity()).isEqualTo(3);
        deque.popFront();
        assertThat(deque.asSlice().array)
                .isSameAs(deque.asSlices().left().array)
                .isSameAs(deque.makeContiguous().array);
    }

    @Test
    void sliceThatOutlivesItsEditFollowsARotation() {
        DoubleDeque deque = DoubleDeque.withCapacity(8);
        deque.extend(DoubleBox.of(arrayOf(1, 2, 3, 4)));
        List<DoubleMutSlice> kept = new ArrayList<>();
        deque.edit(kept::add);
        deque.rotateLeft(1);
        kept.getFirst().set(0, value(0));
        assertHolds(kept.getFirst(), 0, 3, 4, 1);
        assertHolds(deque, 0, 3, 4, 1);
    }
}
