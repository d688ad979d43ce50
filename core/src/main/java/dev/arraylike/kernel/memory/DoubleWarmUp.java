package dev.arraylike.kernel.memory;

import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;

import dev.arraylike.annotation.Specialize;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/// Has the JVM profile its own segment access, once, before a container makes one.
///
/// A slice's `get` that is hot from the heap is recompiled as soon as it first meets a segment. If the JDK's accessor
/// has by then run fewer than a thousand times, the JIT leaves it as a call, for good, and loops over either storage
/// run two hundred times slower.
@Specialize
public final class DoubleWarmUp {
    private static final int ROUNDS = 3000;
    private static volatile boolean done;

    private DoubleWarmUp() {}

    /// Returns `segment`, now ready for use. Takes about five milliseconds the first time.
    public static MemorySegment before(MemorySegment segment) {
        if (!done) {
            MemorySegment element = Arena.global().allocate(LAYOUT);
            for (int round = 0; round < ROUNDS; round++) {
                element.set(LAYOUT, 0, element.get(LAYOUT, 0));
            }
            done = true;
        }
        return segment;
    }
}
