package dev.arraylike.benchmarks;

import dev.arraylike.FloatBox;
import dev.arraylike.FloatOffHeapBox;
import dev.arraylike.numeric.FloatExponentials;
import dev.arraylike.numeric.FloatMapping;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Elementwise passes over 4,096 floats, in a program that has used many other lambdas.
@State(Scope.Thread)
public class Lambdas {
    private final SplittableRandom random = new SplittableRandom(1);
    private final float[] a =
            FloatBox.fromFn(4096, _ -> random.nextFloat(0.1f, 9)).intoArray();
    private final float[] out = a.clone();
    private final FloatBox source = FloatBox.adopt(a);
    private final FloatBox target = FloatBox.adopt(out);
    private final FloatOffHeapBox offHeap = FloatOffHeapBox.of(a);

    @Setup
    public void setUp() {
        FloatCrowd.gather();
    }

    @Benchmark
    public void replaceAllVec() {
        target.replaceAll(x -> 1 - x);
    }

    @Benchmark
    public void replaceAllRaw() {
        for (int i = 0; i < out.length; i++) {
            out[i] = 1 - out[i];
        }
    }

    @Benchmark
    public void zipVec() {
        FloatMapping.zip(source, target, target, (x, y) -> x - y);
    }

    @Benchmark
    public void zipOffHeap() {
        FloatMapping.zip(source, offHeap, offHeap, (x, y) -> x - y);
    }

    @Benchmark
    public void zipRaw() {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] - out[i];
        }
    }

    @Benchmark
    public void expVec() {
        target.copyFrom(source);
        FloatExponentials.exp(target);
    }

    @Benchmark
    public void expRaw() {
        for (int i = 0; i < out.length; i++) {
            out[i] = (float) Math.exp(a[i]);
        }
    }

    @Benchmark
    public void logVec() {
        target.copyFrom(source);
        FloatExponentials.log(target);
    }

    @Benchmark
    public void logRaw() {
        for (int i = 0; i < out.length; i++) {
            out[i] = (float) Math.log(a[i]);
        }
    }
}
