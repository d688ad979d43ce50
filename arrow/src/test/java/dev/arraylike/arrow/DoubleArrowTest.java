package dev.arraylike.arrow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleSlice;
import dev.arraylike.OffHeap;
import dev.arraylike.UseAfterCloseException;
import dev.arraylike.UseAfterMoveException;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.OutOfMemoryException;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowStreamReader;
import org.apache.arrow.vector.ipc.ArrowStreamWriter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Specialize
@Except(boolean.class)
class DoubleArrowTest {
    private final RootAllocator allocator = new RootAllocator();

    @AfterEach
    void nothingIsHeld() {
        assertThat(allocator.getAllocatedMemory()).isZero();
        assertThat(OffHeap.liveBytes()).isZero();
        allocator.close();
    }

    @SuppressWarnings("cast")
    private static double value(int index) {
        return (double) (index % 100);
    }

    private static DoubleBox values(int from, int to) {
        return DoubleBox.fromFn(to - from, i -> value(from + i));
    }

    private Float8Vector vectorOf(int count) {
        Float8Vector vector = new Float8Vector("prices", allocator);
        for (int i = 0; i < count; i++) {
            vector.setSafe(i, value(i));
        }
        vector.setValueCount(count);
        return vector;
    }

    private static void assertHolds(Float8Vector vector, DoubleBox expected) {
        assertThat(vector.getNullCount()).isZero();
        assertThat(DoubleBox.fromFn(vector.getValueCount(), vector::get).toArray())
                .isEqualTo(expected.toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 8, 9, 5000})
    void aBorrowIsTheVectorsOwnMemory(int count) {
        try (Float8Vector vector = vectorOf(count);
                DoubleArc arc = DoubleArrow.borrow(vector)) {
            assertThat(arc.toArray()).isEqualTo(values(0, count).toArray());
            assertThat(arc.asSlice().asSegment().address()).isEqualTo(vector.getDataBufferAddress());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 20", "3, 11", "8, 8", "20, 0"})
    void aSlicedVectorIsBorrowedFromItsOffset(int from, int count) {
        try (Float8Vector whole = vectorOf(20);
                Float8Vector part = new Float8Vector("part", allocator)) {
            whole.makeTransferPair(part).splitAndTransfer(from, count);
            try (DoubleArc arc = DoubleArrow.borrow(part)) {
                assertThat(arc.toArray()).isEqualTo(values(from, from + count).toArray());
                assertThat(arc.asSlice().asSegment().address()).isEqualTo(part.getDataBufferAddress());
            }
        }
    }

    @Test
    void aBorrowOutlivesGrowthAndCloseAndThrowsAfterItsOwn() {
        DoubleArc arc;
        try (Float8Vector vector = vectorOf(10)) {
            arc = DoubleArrow.borrow(vector);
            vector.reAlloc();
            vector.set(0, value(9));
        }
        DoubleArc shared = arc.share();
        arc.close();
        assertThatThrownBy(arc::len).isInstanceOf(UseAfterCloseException.class);
        try (Float8Vector reuse = vectorOf(10);
                shared) {
            reuse.set(1, value(9));
            assertThat(shared.toArray()).isEqualTo(values(0, 10).toArray());
        }
    }

    @Test
    void nullsAreRefused() {
        try (Float8Vector vector = vectorOf(20)) {
            vector.setNull(11);
            vector.setNull(15);
            assertThatThrownBy(() -> DoubleArrow.borrow(vector))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("'prices' has a null at index 11, and 2 in all");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 8, 9, 5000})
    void anExportIsTheBoxsOwnMemoryAndSurvivesIpc(int count) throws IOException {
        DoubleOffHeapBox box = DoubleOffHeapBox.copyOf(values(0, count));
        long address = box.asSlice().asSegment().address();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Float8Vector vector = DoubleArrow.export(box, "prices", allocator);
        try (VectorSchemaRoot root = VectorSchemaRoot.of(vector);
                ArrowStreamWriter writer = new ArrowStreamWriter(root, null, bytes)) {
            assertThat(vector.getDataBufferAddress()).isEqualTo(address);
            assertThatThrownBy(box::len).isInstanceOf(UseAfterMoveException.class);
            writer.writeBatch();
        }
        try (ArrowStreamReader reader =
                new ArrowStreamReader(new ByteArrayInputStream(bytes.toByteArray()), allocator)) {
            assertThat(reader.loadNextBatch()).isTrue();
            assertHolds((Float8Vector) reader.getVectorSchemaRoot().getVector("prices"), values(0, count));
        }
    }

    @Test
    void anExportSurvivesATransferAndABorrow() {
        try (BufferAllocator other = allocator.newChildAllocator("other", 0, Long.MAX_VALUE);
                Float8Vector target = new Float8Vector("target", other)) {
            try (BufferAllocator first = allocator.newChildAllocator("first", 0, Long.MAX_VALUE);
                    Float8Vector source = DoubleArrow.export(DoubleOffHeapBox.copyOf(values(0, 30)), "source", first)) {
                source.makeTransferPair(target).transfer();
            }
            assertHolds(target, values(0, 30));
            try (DoubleArc arc = DoubleArrow.borrow(target)) {
                target.clear();
                assertThat(arc.toArray()).isEqualTo(values(0, 30).toArray());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void anExportCanGrow(int count) {
        try (Float8Vector vector = DoubleArrow.export(DoubleOffHeapBox.copyOf(values(0, count)), "prices", allocator)) {
            for (int i = count; i < 200; i++) {
                vector.setSafe(i, value(i));
            }
            vector.setValueCount(200);
            assertHolds(vector, values(0, 200));
        }
    }

    /// The second limit has room for the values, but not for their validity bits.
    @ParameterizedTest
    @ValueSource(ints = {10, 1000 * Double.BYTES})
    void anAllocatorsLimitConsumesNothing(int limit) {
        allocator.setLimit(limit);
        assertRefused(DoubleOffHeapBox.zeros(1000), OutOfMemoryException.class, "");
    }

    @Test
    void aConfinedOrMappedBoxIsRefusedAndKept(@TempDir Path folder) throws IOException {
        assertRefused(DoubleOffHeapBox.confined(1000), IllegalArgumentException.class, "confined");
        assertRefused(
                DoubleOffHeapBox.create(folder.resolve("values"), 1000), IllegalArgumentException.class, "mapped file");
    }

    private void assertRefused(DoubleOffHeapBox box, Class<?> exception, String cause) {
        try (box) {
            box.copyFrom(values(0, 1000));
            DoubleSlice borrow = box.asSlice();
            assertThatThrownBy(() -> DoubleArrow.export(box, "prices", allocator))
                    .isInstanceOf(exception)
                    .hasMessageContaining(cause);
            assertThat(borrow.toArray()).isEqualTo(values(0, 1000).toArray());
        }
    }
}
