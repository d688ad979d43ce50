package dev.arraylike;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.value;
import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Specialize;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleOffHeapTest extends LeakChecked {
    @Test
    void memoryIsAlignedZeroedAndCounted() {
        try (DoubleOffHeapBox box = DoubleOffHeapBox.zeros(1001)) {
            assertThat(box.asSlice().asSegment().address() % 64).isZero();
            assertThat(box.toArray()).isEqualTo(new double[1001]);
            assertThat(bytesHeld()).isEqualTo(1001 * BYTES);
        }
    }

    @Test
    void conversionsKeepTheSameMemory() {
        DoubleOffHeapVec vec = DoubleOffHeapVec.of(arrayOf(1, 2));
        long address = vec.asSlice().asSegment().address();
        try (DoubleArc arc = vec.move().intoBox().move().intoVec().intoBox().intoArc()) {
            assertThat(arc.asSlice().asSegment().address()).isEqualTo(address);
            assertHolds(arc, 1, 2);
            assertThat(arc.get(1L)).isEqualTo(value(2));
        }
    }

    @Test
    void capacityIsWhatWasAskedForAndOldBlocksAreFreed() {
        try (DoubleOffHeapVec vec = DoubleOffHeapVec.withCapacity(3)) {
            assertThat(vec.capacity()).isEqualTo(3);
            vec.extend(DoubleBox.of(arrayOf(1, 2, 4)));
            vec.reserveExact(2);
            assertThat(vec.capacity()).isEqualTo(5);
            vec.reserve(10_000);
            assertThat(bytesHeld()).isEqualTo(10_003 * BYTES);
            try (DoubleOffHeapBox box = vec.intoBox()) {
                assertHolds(box, 1, 2, 4);
                assertThat(bytesHeld()).isEqualTo(3 * BYTES);
            }
        }
    }

    @Test
    void failedAllocationLeavesContentsAndBorrowsIntact() {
        try (DoubleOffHeapVec vec = DoubleOffHeapVec.of(arrayOf(1, 2))) {
            DoubleSlice slice = vec.asSlice();
            for (long impossible : new long[] {1L << 58, Long.MAX_VALUE - 2, Long.MAX_VALUE}) {
                assertThatThrownBy(() -> vec.reserve(impossible)).isInstanceOf(CapacityException.class);
                assertThatThrownBy(() -> vec.reserveExact(impossible)).isInstanceOf(CapacityException.class);
                assertThatThrownBy(() -> DoubleOffHeapBox.zeros(impossible)).isInstanceOf(CapacityException.class);
            }
            assertHolds(slice, 1, 2);
        }
        assertThatThrownBy(() -> DoubleOffHeapBox.zeros(-1)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void sharedOwnerWorksAndClosesOnAnyThread() {
        DoubleOffHeapVec vec = DoubleOffHeapVec.of(arrayOf(1));
        CompletableFuture.runAsync(() -> vec.push(value(2))).join();
        assertHolds(vec, 1, 2);
        CompletableFuture.runAsync(vec::close).join();
    }

    @Test
    void confinedOwnerRefusesOtherThreadsAndStillWorks() throws Exception {
        try (DoubleOffHeapBox box = DoubleOffHeapBox.confined(2);
                DoubleOffHeapVec vec = DoubleOffHeapVec.confined();
                ExecutorService other = Executors.newSingleThreadExecutor()) {
            DoubleSlice empty = vec.asSlice();
            List<Runnable> calls = List.of(
                    box::close,
                    () -> box.get(0),
                    box::move,
                    box::intoArc,
                    vec::close,
                    () -> vec.push(value(1)),
                    vec::clear,
                    vec::move,
                    () -> vec.reserve(0),
                    () -> DoubleOffHeapBox.copyOf(box),
                    () -> DoubleVec.of(arrayOf(1)).insertAll(0, box));
            for (Runnable call : calls) {
                assertThatThrownBy(other.submit(call)::get).hasCauseInstanceOf(WrongThreadException.class);
            }
            assertThat(other.submit(box::toString).get()).contains("unreadable");
            assertThat(empty.isStale()).isFalse();
            vec.extend(box);
            assertThat(vec.toArray()).isEqualTo(new double[2]);
            assertThatThrownBy(other.submit(() -> vec.get(0))::get).hasCauseInstanceOf(WrongThreadException.class);
        }
    }

    @Test
    void confinedBoxBecomesAnArcThatAnyThreadCanRead() {
        DoubleOffHeapBox box = DoubleOffHeapBox.confined(1);
        box.set(0, value(7));
        try (DoubleArc arc = box.intoArc()) {
            CompletableFuture.runAsync(() -> assertHolds(arc, 7)).join();
        }
    }

    @Test
    void failedFactoryLeaksNothing() {
        assertThatThrownBy(() -> DoubleOffHeapVec.fromFn(10, i -> value(1 / (5 - i))))
                .isInstanceOf(ArithmeticException.class);
        assertThat(bytesHeld()).isZero();
    }

    @Test
    void factoriesFillTheBoxAndLeakNothingIfTheGeneratorThrows() {
        try (DoubleOffHeapBox listed = DoubleOffHeapBox.of(arrayOf(1, 2));
                DoubleOffHeapBox filled = DoubleOffHeapBox.filled(2, value(3));
                DoubleOffHeapBox computed = DoubleOffHeapBox.fromFn(3, i -> value(i))) {
            assertHolds(listed, 1, 2);
            assertHolds(filled, 3, 3);
            assertHolds(computed, 0, 1, 2);
        }
        assertThatThrownBy(() -> DoubleOffHeapBox.fromFn(3, i -> value(1 / i))).isInstanceOf(ArithmeticException.class);
        assertThat(bytesHeld()).isZero();
    }

    @Test
    void claimLengthensAsPushesWould() {
        DoubleOffHeapVec vec = DoubleOffHeapVec.withCapacity(20);
        try (vec) {
            vec.resize(16, DoubleSamples.value(1));
            DoubleSlice earlier = vec.asSlice();
            assertThat(List.of(vec.claim(4), vec.longLen(), vec.capacity())).containsExactly(16L, 20L, 20L);
            assertThat(earlier.isStale()).isTrue();
            assertThat(vec.claim(100)).isEqualTo(20);
            assertThat(vec.capacity()).isGreaterThanOrEqualTo(120);
            vec.set(0, DoubleSamples.value(2));
            assertThat(vec.swapRemove(0L)).isEqualTo(DoubleSamples.value(2));
        }
        assertThatThrownBy(() -> vec.claim(1)).isInstanceOf(UseAfterCloseException.class);
    }
}
