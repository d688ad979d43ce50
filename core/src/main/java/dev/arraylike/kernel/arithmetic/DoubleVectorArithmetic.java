package dev.arraylike.kernel.arithmetic;

import static dev.arraylike.kernel.lanes.DoubleLanes.COUNT;
import static dev.arraylike.kernel.lanes.DoubleLanes.SPECIES;
import static dev.arraylike.kernel.lanes.DoubleLanes.load;
import static dev.arraylike.kernel.lanes.DoubleLanes.store;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.Outlined;
import dev.arraylike.kernel.lanes.DoubleLanes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.stream.Stream;

/// [DoubleArithmetic] with vectors. Each operation is a separate method, because together they would exhaust the JIT's
/// inlining budget; see [Outlined].
@Specialize
@Except(boolean.class)
final class DoubleVectorArithmetic {
    /// Indexed by the ordinal of an [Operation]. The JIT does not treat an array element as a constant, so it does
    /// not inline these handles.
    private static final MethodHandle[] LOOPS = Stream.of("add", "subtract", "multiply", "scale", "addScaled")
            .map(name -> Outlined.handle(MethodHandles.lookup(), name))
            .toArray(MethodHandle[]::new);

    private DoubleVectorArithmetic() {}

    /// Updates `n` elements. `n` must be a multiple of the number of lanes.
    @SuppressWarnings("EnumOrdinal")
    static void apply(Operation operation, Object a, long i, Object b, long j, int n, double factor) {
        try {
            LOOPS[operation.ordinal()].invokeExact(a, i, b, j, n, factor);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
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
}
