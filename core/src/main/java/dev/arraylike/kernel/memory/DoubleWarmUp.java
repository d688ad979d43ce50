package dev.arraylike.kernel.memory;

import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;

import dev.arraylike.annotation.Specialize;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/// Warms up the JDK's segment accessors, once, before any container uses a segment.
///
/// If a slice's `get` is already hot from use on the heap, it is recompiled as soon as it first meets a segment. The
/// JIT does not inline a JDK accessor that has run fewer than a thousand times by then. The call stays permanently, and
/// makes loops up to two hundred times slower, on and off the heap.
@Specialize
public final class DoubleWarmUp {
    private static final int ROUNDS = 3000;
    private static volatile boolean done;

    private DoubleWarmUp() {}

    /// Warms up if needed, and returns `segment`. The first call takes about 5 ms.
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
