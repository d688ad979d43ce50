package dev.arraylike;

import static java.lang.ref.Reference.reachabilityFence;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

class CleanerTest extends LeakChecked {
    private static void collectUntilFreed() throws InterruptedException {
        for (int round = 0; round < 200 && bytesHeld() > 0; round++) {
            collect();
        }
        assertThat(bytesHeld()).isZero();
    }

    private static void collect() throws InterruptedException {
        System.gc();
        Thread.sleep(10);
    }

    @Test
    void forgottenOwnersAreFreedThoughDeadHandlesRemain() throws InterruptedException {
        LongOffHeapVec moved = LongOffHeapVec.of(1, 2);
        moved.move().push(3);
        LongArc closed = LongOffHeapBox.zeros(9).intoArc();
        closed.share();
        closed.close();
        assertThat(bytesHeld()).isPositive();
        collectUntilFreed();
        reachabilityFence(moved);
        reachabilityFence(closed);
    }

    @Test
    void whateverIsBorrowedKeepsTheMemory() throws InterruptedException {
        List<LongSupplier> borrows = new ArrayList<>();
        borrowFromForgottenOwners(borrows);
        for (int round = 0; round < 5; round++) {
            collect();
        }
        assertThat(borrows).allMatch(borrow -> borrow.getAsLong() == 7);
        borrows.clear();
        collectUntilFreed();
    }

    private static void borrowFromForgottenOwners(List<LongSupplier> borrows) {
        borrows.add(LongOffHeapVec.of(6, 7).slice(1, 2)::first);
        borrows.add(LongOffHeapVec.of(7).iterator()::nextLong);
        borrows.add(LongOffHeapVec.of(7).stream()::sum);
        borrows.add(LongOffHeapVec.of(7).asSlice().asBuffer()::get);
        MemorySegment segment = LongOffHeapVec.of(7).asSlice().asSegment();
        borrows.add(() -> segment.get(ValueLayout.JAVA_LONG, 0));
        borrows.add(LongSlice.wrap(LongOffHeapBox.of(7).asSlice().asBuffer())::sum);
        borrows.add(LongMutSlice.wrap(
                LongOffHeapBox.of(6, 7).asMutSlice().asBuffer().position(1))::sum);
        borrows.add(LongSlice.wrap(LongOffHeapBox.of(6, 7).asSlice().asSegment().asSlice(8))::sum);
        borrows.add(LongSlice.wrap(LongOffHeapBox.of(7).asSlice().asSegment()).asBuffer()::get);
        MemorySegment lentAgain =
                LongSlice.wrap(LongOffHeapBox.of(7).asSlice().asBuffer()).asSegment();
        borrows.add(() -> lentAgain.get(ValueLayout.JAVA_LONG, 0));
        LongOffHeapVec moved = LongOffHeapVec.of(7);
        borrows.add(moved.asSlice().asBuffer()::get);
        moved.move();
    }

    /// Once compiled, nothing but the operation's own fence refers to the owner.
    @Test
    void runningOperationKeepsTheMemory() throws Exception {
        AtomicBoolean done = new AtomicBoolean();
        Thread collector = Thread.ofPlatform().start(() -> {
            for (int round = 0; round < 2000 && !done.get(); round++) {
                System.gc();
                java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
            }
        });
        try {
            IntBox ones = IntBox.filled(50_000, 1);
            for (int round = 0; round < 1000; round++) {
                assertThat(IntOffHeapBox.copyOf(ones).dot(IntOffHeapBox.copyOf(ones)))
                        .isEqualTo(50_000);
            }
        } finally {
            done.set(true);
            collector.join();
        }
        collectUntilFreed();
    }
}
