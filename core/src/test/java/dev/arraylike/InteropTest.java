package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.internal.offheap.NativeBlock;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.ShortBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InteropTest extends LeakChecked {
    @Test
    @SuppressWarnings("restricted")
    void cLibraryReadsAndWritesAnOffHeapSlice() throws Throwable {
        Linker linker = Linker.nativeLinker();
        MethodHandle memset = linker.downcallHandle(
                linker.defaultLookup().findOrThrow("memset"),
                FunctionDescriptor.of(
                        ValueLayout.ADDRESS, ValueLayout.ADDRESS, ValueLayout.JAVA_INT, ValueLayout.JAVA_LONG));
        MethodHandle strlen = linker.downcallHandle(
                linker.defaultLookup().findOrThrow("strlen"),
                FunctionDescriptor.of(ValueLayout.JAVA_LONG, ValueLayout.ADDRESS));
        try (ByteOffHeapBox text = ByteOffHeapBox.zeros(6)) {
            MemorySegment middle = text.mutSlice(1, 4).asSegment();
            assertThat(((MemorySegment) memset.invokeExact(middle, (int) 'x', 3L)).address())
                    .isEqualTo(middle.address());
            assertThat(text.toArray()).containsExactly(0, 'x', 'x', 'x', 0, 0);
            assertThat((long) strlen.invokeExact(text.slice(2, 6).asSegment())).isEqualTo(2);
        }
    }

    @Test
    void heapSegmentMayStartInsideAnElement() {
        MemorySegment misaligned =
                MemorySegment.ofArray(new double[] {1.1, 2.2}).asSlice(3, Double.BYTES);
        assertThat(DoubleSlice.wrap(misaligned).toArray())
                .containsExactly(misaligned.get(ValueLayout.JAVA_DOUBLE_UNALIGNED, 0));
    }

    @Test
    void growthThatFailsAfterAllocatingLeaksNothing() {
        NativeBlock confined = Limits.allocate(1, Long.BYTES, true);
        assertThatThrownBy(CompletableFuture.runAsync(() -> Limits.reallocate(confined, 1, 4, Long.BYTES, false))::join)
                .hasCauseInstanceOf(WrongThreadException.class);
        assertThat(bytesHeld()).isEqualTo(Long.BYTES);
        confined.free();
    }

    @Test
    void segmentThrowsOnceItsOwnerIsClosed() {
        IntOffHeapBox box = IntOffHeapBox.zeros(1);
        MemorySegment segment = box.asSlice().asSegment();
        box.close();
        assertThatThrownBy(() -> segment.get(ValueLayout.JAVA_INT, 0)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void whatCannotBeSharedIsRefusedWithTheReason() {
        ByteOrder foreign =
                ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        assertThatThrownBy(() ->
                        IntSlice.wrap(ByteBuffer.allocate(8).order(foreign).asIntBuffer()))
                .hasMessageContaining("Copy the elements");
        assertThatThrownBy(() -> IntSlice.wrap(MemorySegment.ofArray(new byte[6])))
                .hasMessageContaining("6 bytes");
        assertThatThrownBy(() -> BooleanBox.of(true).asSlice().asSegment()).hasMessageContaining("BooleanOffHeapBox");
    }

    @Test
    void streamValueThatDoesNotFitIsRefused() {
        assertThat(ByteVec.fromStream(IntStream.of(-128, 127)).toArray()).containsExactly(-128, 127);
        assertThatThrownBy(() -> ByteVec.fromStream(IntStream.of(128))).hasMessageContaining("128 does not fit a byte");
        assertThatThrownBy(() -> ShortVec.fromStream(IntStream.of(40_000))).hasMessageContaining("short");
        assertThatThrownBy(() -> CharOffHeapVec.fromStream(IntStream.of(1, -1))).hasMessageContaining("char");
    }

    @Test
    void bufferWithNothingToBorrowIsRefused() {
        assertThatThrownBy(() -> CharSlice.wrap(CharBuffer.wrap("abc")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Copy the elements");
    }

    @Test
    void adviceOfARefusalKeepsTheValues() {
        ShortBuffer bigEndian = ByteBuffer.wrap(new byte[] {1, 2}).asShortBuffer();
        assertThatThrownBy(() -> ShortSlice.wrap(bigEndian))
                .hasMessageEndingWith("buffer.get(array), and then wrap the array.");
        short[] array = new short[1];
        bigEndian.get(array);
        assertThat(ShortSlice.wrap(array).first()).isEqualTo((short) 0x0102);

        MemorySegment readOnly = MemorySegment.ofArray(new int[] {7}).asReadOnly();
        assertThatThrownBy(() -> IntMutSlice.wrap(readOnly)).hasMessageEndingWith("Use IntSlice.wrap.");
        IntSlice slice = IntSlice.wrap(readOnly);
        assertThatThrownBy(slice::asBuffer).hasMessageEndingWith("Use asSegment(), or detach() the slice first.");
        assertThat(slice.asSegment().get(ValueLayout.JAVA_INT, 0)).isEqualTo(7);
        assertThat(slice.detach().asBuffer().get()).isEqualTo(7);

        try (BooleanOffHeapBox flags = BooleanOffHeapBox.copyOf(BooleanBox.of(true))) {
            assertThat(flags.asSlice().asSegment().get(ValueLayout.JAVA_BOOLEAN, 0))
                    .isTrue();
        }
    }
}
