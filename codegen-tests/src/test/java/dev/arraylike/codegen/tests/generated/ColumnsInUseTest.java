package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Columns;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ColumnsInUseTest {
    private static final int ROWS = 1 << 21;

    @Columns(offHeap = true)
    record Sample(byte tag, int value) {}

    @Test
    void growthThatCannotFreeAColumnLosesNoRow() throws Exception {
        try (SampleOffHeapVec rows = SampleOffHeapVec.withCapacity(ROWS)) {
            for (int i = 0; i < ROWS; i++) {
                rows.push((byte) 1, i);
            }
            Pipe pipe = Pipe.open();
            try (Pipe.SourceChannel source = pipe.source();
                    Pipe.SinkChannel sink = pipe.sink()) {
                // The column is larger than the pipe, so the write that has begun holds its memory.
                ByteBuffer tags = rows.tagColumn().asBuffer();
                FutureTask<Integer> write = new FutureTask<>(() -> sink.write(tags));
                Thread.ofPlatform().start(write);
                ByteBuffer received = ByteBuffer.allocate(ROWS);
                source.read(received.limit(1));

                assertThatThrownBy(() -> rows.reserve(1)).isInstanceOf(IllegalStateException.class);

                received.limit(ROWS);
                while (received.hasRemaining()) {
                    source.read(received);
                }
                assertThat(write.get()).isEqualTo(ROWS);
            }
            assertThat(rows.len()).isEqualTo(ROWS);
            assertThat(rows.last()).isEqualTo(new Sample((byte) 1, ROWS - 1));
        }
    }
}
