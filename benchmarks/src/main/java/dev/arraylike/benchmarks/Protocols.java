package dev.arraylike.benchmarks;

import dev.arraylike.ByteSlice;
import dev.arraylike.ByteVec;
import dev.arraylike.IntBox;
import dev.arraylike.IntDeque;
import dev.arraylike.io.ByteReader;
import dev.arraylike.io.ByteWriter;
import dev.arraylike.io.ShortBytes;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// A queue, and big-endian numbers in bytes, beside fastutil's queue and a heap `ByteBuffer`.
@State(Scope.Thread)
public class Protocols {
    private static final int RECORDS = 1000;

    private final IntDeque deque = IntDeque.copyOf(IntBox.zeros(100));
    private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
    private final byte[] bytes = new byte[RECORDS * (Integer.BYTES + Short.BYTES + Double.BYTES)];

    // Both are used again from call to call, as a program's buffer is.
    private final ByteVec written = new ByteVec();
    private final ByteBuffer buffer = ByteBuffer.allocate(bytes.length);

    @Setup
    public void setUp() {
        deque.each(queue::enqueue);
        new Random(1).nextBytes(bytes);
    }

    @Benchmark
    public int queueVec() {
        int sum = 0;
        for (int i = 0; i < RECORDS; i++) {
            deque.push(i);
            sum += deque.popFront();
        }
        return sum;
    }

    @Benchmark
    public int queueFastutil() {
        int sum = 0;
        for (int i = 0; i < RECORDS; i++) {
            queue.enqueue(i);
            sum += queue.dequeueInt();
        }
        return sum;
    }

    @Benchmark
    public long readVec() {
        ByteReader in = new ByteReader(ByteSlice.wrap(bytes), ByteOrder.BIG_ENDIAN);
        long sum = 0;
        while (in.hasRemaining()) {
            sum += in.readInt() + in.readShort() + Double.doubleToRawLongBits(in.readDouble());
        }
        return sum;
    }

    @Benchmark
    public long readByteBuffer() {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        long sum = 0;
        while (in.hasRemaining()) {
            sum += in.getInt() + in.getShort() + Double.doubleToRawLongBits(in.getDouble());
        }
        return sum;
    }

    @Benchmark
    public void writeVec() {
        written.clear();
        ByteWriter out = new ByteWriter(written, ByteOrder.BIG_ENDIAN);
        for (int i = 0; i < RECORDS; i++) {
            out.writeInt(i).writeShort((short) i).writeDouble(i);
        }
    }

    @Benchmark
    public void writeByteBuffer() {
        ByteBuffer out = buffer.clear();
        for (int i = 0; i < RECORDS; i++) {
            out.putInt(i).putShort((short) i).putDouble(i);
        }
    }

    @Benchmark
    public Object decodeVec() {
        return ShortBytes.decode(ByteSlice.wrap(bytes), ByteOrder.BIG_ENDIAN);
    }

    @Benchmark
    public Object decodeByteBuffer() {
        short[] decoded = new short[bytes.length / Short.BYTES];
        ByteBuffer.wrap(bytes).asShortBuffer().get(decoded);
        return decoded;
    }
}
