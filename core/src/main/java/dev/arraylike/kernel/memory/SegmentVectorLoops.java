package dev.arraylike.kernel.memory;

import static jdk.incubator.vector.LongVector.fromMemorySegment;

import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.jvm.Outlined;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.ByteOrder;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/// [Segments] with vectors, over at least one vector's worth of memory that is not mapped.
final class SegmentVectorLoops {
    private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_PREFERRED;
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();
    private static final int STEP = SPECIES.vectorByteSize();

    private static MethodHandle fillLoop = Outlined.handle(MethodHandles.lookup(), "fillLoop");

    private static MethodHandle equalLoop = Outlined.handle(MethodHandles.lookup(), "equalLoop");

    private SegmentVectorLoops() {}

    /// The JIT has no masks of two lanes on x86, and emulates them with objects.
    static boolean serves(long bytes) {
        return SPECIES.length() > 2 && bytes >= STEP && bytes <= Lengths.PART;
    }

    static void fill(MemorySegment a, long offset, int bytes, long word, int elementBytes) {
        try {
            fillLoop.invokeExact(a, offset, bytes, word, elementBytes);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// The vectors at the ends overlap the aligned ones between them.
    static void fillLoop(MemorySegment a, long offset, int bytes, long word, int elementBytes) {
        LongVector words = LongVector.broadcast(SPECIES, word);
        int head = (int) -(a.address() + offset) & (STEP - elementBytes);
        words.intoMemorySegment(a, offset, ORDER);
        for (int k = 0; k < ((bytes - head) & -STEP); k += STEP) {
            words.intoMemorySegment(a, offset + head + k, ORDER);
        }
        words.intoMemorySegment(a, offset + bytes - STEP, ORDER);
    }

    /// How many leading bytes are equal, or up to a vector less.
    static int equalBytes(MemorySegment a, long i, MemorySegment b, long j, int bytes) {
        try {
            return (int) equalLoop.invokeExact(a, i, b, j, bytes);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    static int equalLoop(MemorySegment a, long i, MemorySegment b, long j, int bytes) {
        int k = 0;
        for (; k < (bytes & -STEP); k += STEP) {
            if (fromMemorySegment(SPECIES, a, i + k, ORDER)
                    .compare(VectorOperators.NE, fromMemorySegment(SPECIES, b, j + k, ORDER))
                    .anyTrue()) {
                return k;
            }
        }
        k = bytes - STEP;
        return fromMemorySegment(SPECIES, a, i + k, ORDER)
                        .compare(VectorOperators.NE, fromMemorySegment(SPECIES, b, j + k, ORDER))
                        .anyTrue()
                ? k
                : bytes;
    }
}
