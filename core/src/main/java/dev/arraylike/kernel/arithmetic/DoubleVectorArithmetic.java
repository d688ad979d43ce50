package dev.arraylike.kernel.arithmetic;

import static dev.arraylike.kernel.lanes.DoubleLanes.COUNT;
import static dev.arraylike.kernel.lanes.DoubleLanes.SPECIES;
import static dev.arraylike.kernel.lanes.DoubleLanes.load;
import static dev.arraylike.kernel.lanes.DoubleLanes.loadNative;
import static dev.arraylike.kernel.lanes.DoubleLanes.store;
import static dev.arraylike.kernel.lanes.DoubleLanes.storeNative;
import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.Outlined;
import dev.arraylike.kernel.lanes.DoubleLanes;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.stream.Stream;

/// [DoubleArithmetic] with vectors. Each operation has a loop of its own, since together they would use up the JIT's
/// budget for inlining, as [Outlined] explains.
@Specialize
@Except(boolean.class)
final class DoubleVectorArithmetic {
    private static final MethodHandle[] LOOPS = loops("");

    /// Once both storages have been seen, C2 may hoist an array's checks out of a loop over two segments, and then
    /// discard that code a hundred times. These loops have no branch for arrays.
    private static final MethodHandle[] NATIVE_LOOPS = loops("Native");

    private static final int ALIGNED_FROM = 16 * COUNT;

    private DoubleVectorArithmetic() {}

    /// In the order of [Operation].
    private static MethodHandle[] loops(String suffix) {
        return Stream.of("add", "subtract", "multiply", "scale", "addScaled")
                .map(name -> Outlined.handle(MethodHandles.lookup(), name + suffix))
                .toArray(MethodHandle[]::new);
    }

    /// Updates at least the elements that fill whole vectors, of which there is one or more, and returns how many.
    @SuppressWarnings("EnumOrdinal")
    static int apply(Operation operation, Object a, long i, Object b, long j, int n, double factor) {
        int whole = n & -COUNT;
        try {
            if (a instanceof MemorySegment x && b instanceof MemorySegment y) {
                aligned(NATIVE_LOOPS[operation.ordinal()], x, i, y, j, n, factor);
                return n;
            }
            LOOPS[operation.ordinal()].invokeExact(a, i, b, j, whole, factor);
            return whole;
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// A store across two cache lines costs twice as much. Each end gets one more vector, and what that shares with
    /// the aligned ones is put back.
    private static void aligned(
            MethodHandle loop, MemorySegment a, long i, MemorySegment b, long j, int n, double factor)
            throws Throwable {
        int head = n < ALIGNED_FROM ? 0 : (int) -(a.address() / BYTES + i) & (COUNT - 1);
        int end = head + ((n - head) & -COUNT);
        if (head > 0) {
            var kept = loadNative(a, i, head);
            loop.invokeExact(a, i, b, j, COUNT, factor);
            storeNative(kept, a, i, head);
        }
        loop.invokeExact(a, i + head, b, j + head, end - head, factor);
        if (end < n) {
            var kept = loadNative(a, i, end - COUNT);
            loop.invokeExact(a, i + n - COUNT, b, j + n - COUNT, COUNT, factor);
            storeNative(kept, a, i, end - COUNT);
        }
    }

    static void add(Object a, long i, Object b, long j, int n, double factor) {
        for (int k = 0; k < n; k += COUNT) {
            store(load(SPECIES, a, i, k).add(load(SPECIES, b, j, k)), a, i, k);
        }
    }

    static void subtract(Object a, long i, Object b, long j, int n, double factor) {
        for (int k = 0; k < n; k += COUNT) {
            store(load(SPECIES, a, i, k).sub(load(SPECIES, b, j, k)), a, i, k);
        }
    }

    static void multiply(Object a, long i, Object b, long j, int n, double factor) {
        for (int k = 0; k < n; k += COUNT) {
            store(load(SPECIES, a, i, k).mul(load(SPECIES, b, j, k)), a, i, k);
        }
    }

    static void scale(Object a, long i, Object b, long j, int n, double factor) {
        var factors = DoubleLanes.broadcast(factor);
        for (int k = 0; k < n; k += COUNT) {
            store(load(SPECIES, a, i, k).mul(factors), a, i, k);
        }
    }

    static void addScaled(Object a, long i, Object b, long j, int n, double factor) {
        var factors = DoubleLanes.broadcast(factor);
        for (int k = 0; k < n; k += COUNT) {
            store(load(SPECIES, a, i, k).add(load(SPECIES, b, j, k).mul(factors)), a, i, k);
        }
    }

    static void addNative(MemorySegment a, long i, MemorySegment b, long j, int n, double factor) {
        for (int k = 0; k < n; k += COUNT) {
            storeNative(loadNative(a, i, k).add(loadNative(b, j, k)), a, i, k);
        }
    }

    static void subtractNative(MemorySegment a, long i, MemorySegment b, long j, int n, double factor) {
        for (int k = 0; k < n; k += COUNT) {
            storeNative(loadNative(a, i, k).sub(loadNative(b, j, k)), a, i, k);
        }
    }

    static void multiplyNative(MemorySegment a, long i, MemorySegment b, long j, int n, double factor) {
        for (int k = 0; k < n; k += COUNT) {
            storeNative(loadNative(a, i, k).mul(loadNative(b, j, k)), a, i, k);
        }
    }

    static void scaleNative(MemorySegment a, long i, MemorySegment b, long j, int n, double factor) {
        var factors = DoubleLanes.broadcast(factor);
        for (int k = 0; k < n; k += COUNT) {
            storeNative(loadNative(a, i, k).mul(factors), a, i, k);
        }
    }

    static void addScaledNative(MemorySegment a, long i, MemorySegment b, long j, int n, double factor) {
        var factors = DoubleLanes.broadcast(factor);
        for (int k = 0; k < n; k += COUNT) {
            storeNative(loadNative(a, i, k).add(loadNative(b, j, k).mul(factors)), a, i, k);
        }
    }
}
