package dev.arraylike.benchmarks;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleBox;
import dev.arraylike.io.DoubleNpy;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/// Reads, writes and maps a `.npy` file in the page cache, beside a bare channel that moves the same bytes to or from
/// a heap array, a megabyte at a time. Neither side forces its writes to the device.
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class NpyFiles {
    private static final int STEP = 1 << 20;

    @Param("33554432")
    public int size;

    private Path input;
    private Path output;
    private DoubleBox data;
    private byte[] bytes;

    @Setup
    public void setUp() throws IOException {
        Path folder = Files.createTempDirectory("arraylike");
        input = folder.resolve("in.npy");
        output = folder.resolve("out.npy");
        data = DoubleBox.fromFn(size, i -> i);
        DoubleNpy.write(input, data);
        bytes = Files.readAllBytes(input);
    }

    @TearDown
    public void tearDown() throws IOException {
        Files.delete(input);
        Files.delete(input.resolveSibling(""));
    }

    @Benchmark
    public Object readNpy() throws IOException {
        return DoubleNpy.read(input);
    }

    @Benchmark
    public byte[] readChannel() throws IOException {
        try (FileChannel channel = FileChannel.open(input)) {
            byte[] all = new byte[(int) channel.size()];
            for (int at = 0; at < all.length; ) {
                at += channel.read(ByteBuffer.wrap(all, at, Math.min(STEP, all.length - at)));
            }
            return all;
        }
    }

    @Benchmark
    public void writeNpy() throws IOException {
        DoubleNpy.write(output, data);
        Files.delete(output);
    }

    @Benchmark
    public void writeChannel() throws IOException {
        try (FileChannel channel = FileChannel.open(output, CREATE_NEW, WRITE)) {
            for (int at = 0; at < bytes.length; ) {
                at += channel.write(ByteBuffer.wrap(bytes, at, Math.min(STEP, bytes.length - at)));
            }
        }
        Files.delete(output);
    }

    @Benchmark
    public long mapNpy() throws IOException {
        try (DoubleArc mapped = DoubleNpy.map(input).data()) {
            return mapped.longLen();
        }
    }
}
