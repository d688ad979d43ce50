package dev.arraylike.benchmarks;

import dev.arraylike.FloatBox;
import dev.arraylike.ShortArc;
import dev.arraylike.ShortBox;
import dev.arraylike.io.HalfNpy;
import dev.arraylike.io.NpyArray;
import dev.arraylike.numeric.HalfCasts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/// Decodes half floats from the heap and from a mapped file, beside a plain loop between two arrays.
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class HalfFloats {
    @Param("1000000")
    public int size;

    private short[] halves;
    private float[] floats;
    private Path file;
    private NpyArray<ShortArc> mapped;

    @Setup
    public void setUp() throws IOException {
        Random random = new Random(1);
        halves =
                HalfCasts.encode(FloatBox.fromFn(size, _ -> random.nextFloat())).intoArray();
        floats = new float[size];
        file = Files.createTempFile("halves", ".npy");
        HalfNpy.write(file, ShortBox.of(halves));
        mapped = HalfNpy.map(file);
    }

    @TearDown
    public void tearDown() throws IOException {
        mapped.close();
        Files.delete(file);
    }

    @Benchmark
    public void decodeVec() {
        HalfCasts.decode(ShortBox.adopt(halves), FloatBox.adopt(floats));
    }

    @Benchmark
    public void decodeMapped() {
        HalfCasts.decode(mapped.data(), FloatBox.adopt(floats));
    }

    @Benchmark
    public void decodeRaw() {
        for (int i = 0; i < halves.length; i++) {
            floats[i] = Float.float16ToFloat(halves[i]);
        }
    }
}
