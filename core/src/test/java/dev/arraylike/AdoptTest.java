package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdoptTest {
    private final AtomicInteger releases = new AtomicInteger();

    @Test
    void theLastCloseReleasesOnceAndEndsEveryAccess() {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment memory = arena.allocateFrom(ValueLayout.JAVA_INT, 1, 2, 3);
            IntArc first = IntArc.adopt(memory, releases::incrementAndGet);
            IntArc second = first.share();
            MemorySegment lent = second.asSlice().asSegment();
            first.close();
            memory.set(ValueLayout.JAVA_INT, 0, 10);
            assertThat(second.sum()).isEqualTo(15);
            assertThat(releases).hasValue(0);

            second.close();
            second.close();
            assertThat(releases).hasValue(1);
            assertThatThrownBy(() -> lent.get(ValueLayout.JAVA_INT, 0)).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void emptyMemoryIsReleasedToo() {
        IntArc.adopt(MemorySegment.NULL, releases::incrementAndGet).close();
        assertThat(releases).hasValue(1);
    }

    @Test
    void aReleaseThatFailsStillCloses() {
        IntArc arc = IntArc.adopt(MemorySegment.NULL, () -> {
            throw new IllegalStateException("expected by the test");
        });
        arc.close();
        assertThatThrownBy(arc::len).isInstanceOf(UseAfterCloseException.class);
    }

    @Test
    void whatIsRefusedIsNotReleased(@TempDir Path folder) throws IOException {
        try (IntOffHeapBox mapped = IntOffHeapBox.create(folder.resolve("ints"), 1)) {
            assertRefused(mapped.asSlice().asSegment(), "mapped file");
        }
        assertRefused(MemorySegment.ofArray(new int[1]), "on the heap");
        assertRefused(Arena.ofAuto().allocate(6), "6 bytes");
        assertThat(releases).hasValue(0);
    }

    private void assertRefused(MemorySegment memory, String cause) {
        assertThatThrownBy(() -> IntArc.adopt(memory, releases::incrementAndGet))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void memoryOfAnotherThreadIsRefused() {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment memory = arena.allocate(8, 8);
            assertThatThrownBy(CompletableFuture.runAsync(
                            () -> DoubleArc.adopt(memory, () -> {}), Thread::startVirtualThread)::join)
                    .hasCauseInstanceOf(WrongThreadException.class);
        }
    }
}
