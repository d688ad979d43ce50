package dev.arraylike.numeric;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.CapacityException;
import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayVec;
import dev.arraylike.DoubleDeque;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleVec;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleBinaryHeapTest {
    private static final DoubleComparator DESCENDING = (a, b) -> Double.compare(b, a);

    private static final List<BiConsumer<DoubleVec, DoubleComparator>> BY_COMPARATOR = List.of(
            DoubleBinaryHeap::heapify,
            DoubleBinaryHeap::pop,
            (heap, order) -> DoubleBinaryHeap.push(heap, value(1), order));

    private final Random random = new Random(29);

    @Test
    void actsAsAPriorityQueueInEveryGrowableContainer() {
        for (double[] values : DoubleSamples.awkwardArrays()) {
            DoubleDeque ring = DoubleDeque.withCapacity(values.length + 1);
            ring.pushFront(value(0)); // Starts at the end of its array, so that it wraps.
            try (DoubleOffHeapVec offHeap = new DoubleOffHeapVec()) {
                for (DoubleVecLike heap :
                        List.of(new DoubleVec(), DoubleArrayVec.withCapacity(values.length), ring, offHeap)) {
                    compare(heap, values, false);
                    compare(heap, values, true);
                }
            }
        }
    }

    private void compare(DoubleVecLike heap, double[] values, boolean descending) {
        PriorityQueue<Double> model =
                new PriorityQueue<>(descending ? Comparator.<Double>reverseOrder() : Comparator.<Double>naturalOrder());
        model.addAll(heap.asList());
        DoubleVec popped = new DoubleVec();
        DoubleVec expected = new DoubleVec();
        int next = 0;
        while (next < values.length || !model.isEmpty()) {
            if (next < values.length && (model.isEmpty() || random.nextInt(3) > 0)) {
                model.add(values[next]);
                if (descending) {
                    DoubleBinaryHeap.push(heap, values[next++], DESCENDING);
                } else {
                    DoubleBinaryHeap.push(heap, values[next++]);
                }
            } else {
                expected.push(model.remove());
                popped.push(descending ? DoubleBinaryHeap.pop(heap, DESCENDING) : DoubleBinaryHeap.pop(heap));
            }
        }
        assertThat(popped.asList()).isEqualTo(expected.asList());
        assertThat(heap.len()).isZero();
    }

    @Test
    void heapifyPutsNoChildBeforeItsParentInAnyStorage() {
        for (double[] values : DoubleSamples.awkwardArrays()) {
            for (DoubleArrayLike elements : DoubleSamples.storages(values)) {
                DoubleBinaryHeap.heapify(elements);
                assertHeap(elements, Double::compare);
                DoubleBinaryHeap.heapify(elements, DESCENDING);
                assertHeap(elements, DESCENDING);
                assertThat(sorted(elements)).isEqualTo(sorted(DoubleVec.of(values)));
            }
        }
    }

    private static void assertHeap(DoubleArrayLike heap, DoubleComparator order) {
        int child = 1;
        while (child < heap.len() && order.compare(heap.get((child - 1) / 2), heap.get(child)) <= 0) {
            child++;
        }
        assertThat(child).isGreaterThanOrEqualTo(heap.len());
    }

    private static List<Double> sorted(DoubleArrayLike elements) {
        DoubleVec copy = elements.toVec();
        copy.sort();
        return copy.asList();
    }

    @Test
    void comparatorThatThrowsLosesNoElement() {
        double[] values = DoubleSamples.random(random, 63);
        for (BiConsumer<DoubleVec, DoubleComparator> operation : BY_COMPARATOR) {
            for (int allowed = 0; allowed < 4; allowed++) {
                int[] left = {allowed};
                DoubleVec heap = DoubleVec.of(values);
                assertThatThrownBy(() -> operation.accept(heap, (_, _) -> -Math.ceilDiv(1, left[0]--)))
                        .isInstanceOf(ArithmeticException.class);
                assertThat(sorted(heap)).isEqualTo(sorted(DoubleVec.of(values)));
            }
        }
    }

    @Test
    void comparatorThatChangesTheLengthIsCaught() {
        for (BiConsumer<DoubleVec, DoubleComparator> operation : BY_COMPARATOR) {
            DoubleVec heap = DoubleVec.of(arrayOf(0, 1, 2, 3));
            assertThatThrownBy(() -> operation.accept(heap, (_, _) -> Double.hashCode(heap.pop())))
                    .isInstanceOf(StaleBorrowException.class);
            assertHolds(heap, 0, 1, 2);
        }
    }

    @Test
    void emptyOrFullHeapRefusesAndIsUnchanged() {
        DoubleArrayVec heap = DoubleArrayVec.withCapacity(1);
        assertThatThrownBy(() -> DoubleBinaryHeap.pop(heap))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageContaining("empty");
        DoubleBinaryHeap.push(heap, value(1));
        assertThatThrownBy(() -> DoubleBinaryHeap.push(heap, value(0))).isInstanceOf(CapacityException.class);
        for (BiConsumer<DoubleVec, DoubleComparator> operation : BY_COMPARATOR) {
            assertThatThrownBy(() -> operation.accept(new DoubleVec(), null)).hasMessage("order");
        }
        assertHolds(heap, 1);
    }
}
