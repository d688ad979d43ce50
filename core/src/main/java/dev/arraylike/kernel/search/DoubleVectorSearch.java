package dev.arraylike.kernel.search;

import static dev.arraylike.kernel.lanes.DoubleLanes.COUNT;
import static dev.arraylike.kernel.lanes.DoubleLanes.SPECIES;
import static dev.arraylike.kernel.lanes.DoubleLanes.load;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.jvm.Outlined;
import dev.arraylike.kernel.lanes.DoubleLanes;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/// [DoubleSearch] with vectors, over at least one vector's worth of elements. The last load may overlap the previous
/// load.
///
/// It compares bits, so `-0.0` and `0.0` are different.
@Specialize
final class DoubleVectorSearch {
    /// On x86 the JIT does not support two-lane masks, and emulates them with objects.
    static final boolean PAYS = COUNT > 2;

    /// Must not be `final`, or the JIT would inline the loop; see [Outlined].
    private static MethodHandle firstLoop = Outlined.handle(MethodHandles.lookup(), "firstLoop");

    /// Must not be `final`, or the JIT would inline the loop; see [Outlined].
    private static MethodHandle lastLoop = Outlined.handle(MethodHandles.lookup(), "lastLoop");

    /// Must not be `final`, or the JIT would inline the loop; see [Outlined].
    private static MethodHandle tallyLoop = Outlined.handle(MethodHandles.lookup(), "tallyLoop");

    private DoubleVectorSearch() {}

    static int first(Object a, long i, int n, double value) {
        try {
            return (int) firstLoop.invokeExact(a, i, n, value);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    static int firstLoop(Object a, long i, int n, double value) {
        var wanted = DoubleLanes.broadcast(value).viewAsIntegralLanes();
        int k = 0;
        for (; k < (n & -2 * COUNT); k += 2 * COUNT) { // One branch for two vectors.
            var found = load(SPECIES, a, i, k).viewAsIntegralLanes().eq(wanted);
            if (found.or(load(SPECIES, a, i + COUNT, k).viewAsIntegralLanes().eq(wanted))
                    .anyTrue()) {
                break;
            }
        }
        for (; k < n; k += COUNT) {
            int start = Math.min(k, n - COUNT);
            int lane =
                    load(SPECIES, a, i, start).viewAsIntegralLanes().eq(wanted).firstTrue();
            if (lane < COUNT) {
                return start + lane;
            }
        }
        return -1;
    }

    static int last(Object a, long i, int n, double value) {
        try {
            return (int) lastLoop.invokeExact(a, i, n, value);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    static int lastLoop(Object a, long i, int n, double value) {
        var wanted = DoubleLanes.broadcast(value).viewAsIntegralLanes();
        int k = n - COUNT;
        while (k > 0 && !load(SPECIES, a, i, k).viewAsIntegralLanes().eq(wanted).anyTrue()) {
            k -= COUNT;
        }
        k = Math.max(k, 0);
        int lane = load(SPECIES, a, i, k).viewAsIntegralLanes().eq(wanted).lastTrue();
        return lane >= 0 ? k + lane : -1;
    }

    static int tally(Object a, long i, int n, double value) {
        try {
            return (int) tallyLoop.invokeExact(a, i, n, value);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    static int tallyLoop(Object a, long i, int n, double value) {
        var wanted = DoubleLanes.broadcast(value).viewAsIntegralLanes();
        int whole = n & -COUNT;
        int count = 0;
        for (int k = 0; k < whole; k += COUNT) {
            count += load(SPECIES, a, i, k).viewAsIntegralLanes().eq(wanted).trueCount();
        }
        for (int k = whole; k < n; k++) {
            count += Values.same(DoubleMemory.get(a, i + k), value) ? 1 : 0;
        }
        return count;
    }
}
