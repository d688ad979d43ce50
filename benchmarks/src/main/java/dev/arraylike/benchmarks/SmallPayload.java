package dev.arraylike.benchmarks;

import dev.arraylike.annotation.SmallVec;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/// Builds one container of each length from 5 to 10 bytes. Each escapes, so the JIT cannot drop its allocation.
@SmallVec(name = "Payload", element = byte.class, inline = 16)
@State(Scope.Thread)
public class SmallPayload {
    private final int[] lengths = {5, 6, 7, 8, 9, 10};

    @Benchmark
    public void buildSmallVec(Blackhole escape) {
        for (int length : lengths) {
            Payload payload = new Payload();
            for (int i = 0; i < length; i++) {
                payload.push((byte) i);
            }
            escape.consume(payload);
        }
    }

    @Benchmark
    public void buildFastutil(Blackhole escape) {
        for (int length : lengths) {
            ByteArrayList payload = new ByteArrayList();
            for (int i = 0; i < length; i++) {
                payload.add((byte) i);
            }
            escape.consume(payload);
        }
    }
}
