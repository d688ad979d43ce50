package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.IntBox;
import dev.arraylike.annotation.Columns;
import dev.arraylike.numeric.SortKeys;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.List;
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

    @Test
    void permuteMovesEveryColumnOrNone() {
        List<Sample> rows = List.of(new Sample((byte) 1, 2), new Sample((byte) 0, 1), new Sample((byte) 1, 0));
        SampleVec heap = new SampleVec();
        try (SampleOffHeapVec offHeap = new SampleOffHeapVec()) {
            heap.asList().addAll(rows);
            offHeap.asList().addAll(rows);
            for (IntBox bad : List.of(IntBox.of(1, 0, 0), IntBox.of(1, 0, 3), IntBox.of(1, 0))) {
                assertThatThrownBy(() -> heap.permute(bad)).isInstanceOf(IllegalArgumentException.class);
                assertThatThrownBy(() -> offHeap.permute(bad)).isInstanceOf(IllegalArgumentException.class);
            }
            assertThat(heap.asList()).isEqualTo(offHeap.asList()).isEqualTo(rows);

            heap.permute(SortKeys.argSort(heap.tagColumn(), heap.valueColumn()));
            assertThat(heap.asList()).containsExactly(rows.get(1), rows.get(2), rows.get(0));
            offHeap.permute(offHeap.valueColumn()); // The order is itself one of the columns.
            assertThat(offHeap.asList()).isEqualTo(rows.reversed());
        }
    }
}
