package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.ByteArrayLike;
import dev.arraylike.ByteArrayVec;
import dev.arraylike.ByteBox;
import dev.arraylike.ByteDeque;
import dev.arraylike.ByteOffHeapVec;
import dev.arraylike.ByteSamples;
import dev.arraylike.ByteSlice;
import dev.arraylike.ByteVec;
import dev.arraylike.ByteVecLike;
import dev.arraylike.CapacityException;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.UseAfterCloseException;
import dev.arraylike.UseAfterMoveException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BytesTest {
    private static final List<ByteOrder> ORDERS = List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);

    @Test
    void writerAndReaderAgreeWithAByteBuffer() {
        Random random = new Random(5);
        for (ByteOrder order : ORDERS) {
            try (ByteOffHeapVec offHeap = new ByteOffHeapVec()) {
                for (ByteVecLike target :
                        List.of(new ByteVec(), ByteArrayVec.withCapacity(2000), new ByteDeque(), offHeap)) {
                    long[] values = random.longs(40).toArray();
                    ByteBuffer expected = ByteBuffer.allocate(40 * 39).order(order);
                    ByteWriter writer = new ByteWriter(target, order);
                    for (long x : values) {
                        expected.put((byte) (x < 0 ? 1 : 0))
                                .put((byte) x)
                                .put((byte) x)
                                .putShort((short) x)
                                .putShort((short) x)
                                .putChar((char) x)
                                .putInt((int) x)
                                .putInt((int) x)
                                .putLong(x)
                                .putFloat((float) x)
                                .putDouble((double) x)
                                .put(new byte[2]);
                        writer.writeBoolean(x < 0)
                                .writeByte((byte) x)
                                .writeUnsignedByte((int) x & 0xff)
                                .writeShort((short) x)
                                .writeUnsignedShort((int) x & 0xffff)
                                .writeChar((char) x)
                                .writeInt((int) x)
                                .writeUnsignedInt(x & 0xffff_ffffL)
                                .writeLong(x)
                                .writeFloat((float) x)
                                .writeDouble((double) x)
                                .writeSlice(ByteBox.zeros(2));
                    }
                    assertThat(target.toArray()).isEqualTo(expected.array());
                    ByteSamples.slices(expected.array())
                            .forEach(bytes -> assertReads(new ByteReader(bytes, order), values));
                }
            }
        }
    }

    private static void assertReads(ByteReader in, long[] values) {
        for (long x : values) {
            assertThat(List.of(
                            in.readBoolean(),
                            in.readByte(),
                            in.readUnsignedByte(),
                            in.readShort(),
                            in.readUnsignedShort(),
                            in.readChar(),
                            in.readInt(),
                            in.readUnsignedInt(),
                            in.readLong(),
                            in.readFloat(),
                            in.readDouble(),
                            in.readSlice(2)))
                    .isEqualTo(List.of(
                            x < 0,
                            (byte) x,
                            (int) x & 0xff,
                            (short) x,
                            (int) x & 0xffff,
                            (char) x,
                            (int) x,
                            x & 0xffff_ffffL,
                            x,
                            (float) x,
                            (double) x,
                            ByteBox.zeros(2)));
        }
        assertThat(in.hasRemaining()).isFalse();
    }

    @Test
    void refusedCallsChangeNothing() {
        ByteArrayVec bytes = ByteArrayVec.withCapacity(5);
        ByteWriter writer = new ByteWriter(bytes, ByteOrder.BIG_ENDIAN).writeInt(0x01020304);
        ByteReader reader = new ByteReader(bytes.asSlice(), ByteOrder.BIG_ENDIAN);
        assertThatThrownBy(() -> writer.writeShort(1)).isInstanceOf(CapacityException.class);
        assertThatThrownBy(() -> writer.writeByte(200)).hasMessage("200 is no signed byte, which lies in [-128, 127]");
        assertThatThrownBy(() -> writer.writeUnsignedInt(-1)).hasMessageContaining("no unsigned int");
        reader.skip(1);
        assertThatThrownBy(reader::readInt)
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessage("cannot read 4 bytes at position 1: only 3 remain");
        assertThatThrownBy(() -> reader.skip(Long.MAX_VALUE)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> reader.readSlice(-1)).isInstanceOf(IllegalArgumentException.class);
        assertThat(List.of(reader.position(), reader.remaining(), reader.readUnsignedShort()))
                .containsExactly(1, 3, 0x0203);
        writer.writeByte(5);
        assertThatThrownBy(reader::readByte).isInstanceOf(StaleBorrowException.class);
        bytes.move();
        assertThatThrownBy(() -> writer.writeInt(1)).isInstanceOf(UseAfterMoveException.class);
    }

    @Test
    void writerToAnOffHeapVecKeepsItsRules() {
        ByteWriter writer;
        try (ByteOffHeapVec bytes = ByteOffHeapVec.confined(8)) {
            writer = new ByteWriter(bytes, ByteOrder.BIG_ENDIAN).writeInt(1);
            assertThatThrownBy(
                            CompletableFuture.runAsync(() -> writer.writeInt(2), task -> new Thread(task).start())
                                    ::join)
                    .hasCauseInstanceOf(WrongThreadException.class);
            ByteSlice earlier = bytes.asSlice();
            writer.writeInt(3);
            assertThat(earlier.isStale()).isTrue();
            assertThat(bytes.toArray()).containsExactly(0, 0, 0, 1, 0, 0, 0, 3);
            assertThat(bytes.capacity()).isEqualTo(8);
        }
        assertThatThrownBy(() -> writer.writeShort(1)).isInstanceOf(UseAfterCloseException.class);
    }

    @Test
    void streamsCarryEveryByte() throws IOException {
        byte[] data = ByteSamples.random(new Random(6), 20_000);
        for (ByteArrayLike source : ByteSamples.storages(data)) {
            ByteVec copy = new ByteVec();
            InputStream in = ByteIo.inputStream(source);
            OutputStream out = ByteIo.outputStream(copy);
            out.write(in.read());
            in.transferTo(out);
            assertThat(copy.toArray()).isEqualTo(data);
            assertThat(List.of(in.read(), in.read(new byte[1]), in.read(new byte[0]), in.available()))
                    .containsExactly(-1, -1, 0, 0);
            InputStream again = ByteIo.inputStream(source);
            assertThat(again.skip(-1) + again.skip(19_999)).isEqualTo(19_999);
            assertThat(ByteIo.readAll(again).toArray()).containsExactly(data[19_999]);
        }
    }
}
