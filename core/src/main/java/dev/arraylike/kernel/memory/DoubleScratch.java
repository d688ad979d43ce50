package dev.arraylike.kernel.memory;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;

/// Two scratch arrays per thread. They let a scalar loop over arrays work on a segment too, by copying (*staging*) it a
/// chunk at a time.
///
/// A kernel must not run the user's code while it uses these arrays, unless it got them from [#take]. That code could
/// call another kernel, which would overwrite them.
@Specialize
public final class DoubleScratch {
    /// The most elements that are staged at once.
    public static final int CHUNK = 2048;

    // Weak, so that an idle thread keeps no array. A busy thread allocates a new one after each collection.
    private static final ThreadLocal<WeakReference<double[]>> FIRST = new ThreadLocal<>();
    private static final ThreadLocal<WeakReference<double[]>> SECOND = new ThreadLocal<>();

    private static final WeakReference<double[]> TAKEN = new WeakReference<>(new double[0]);

    private DoubleScratch() {}

    /// The length of the next chunk.
    public static int chunk(long remaining) {
        return (int) Math.min(remaining, CHUNK);
    }

    /// As [#chunk] for a segment. An array needs no staging, so its limit is only [Lengths#PART], which keeps loop
    /// counters from overflowing.
    public static int span(Object a, long remaining) {
        return a instanceof double[] ? Lengths.part(remaining) : chunk(remaining);
    }

    /// Returns an array that holds the `n` elements: `a` itself if it is an array, otherwise a copy. The elements
    /// start at [#offset].
    public static double[] stage(Object a, long i, int n) {
        return a instanceof double[] array ? array : copyFirst(a, i, n);
    }

    /// As [#stage], for a second operand.
    public static double[] stageSecond(Object b, long j, int n) {
        return b instanceof double[] array ? array : copySecond(b, j, n);
    }

    /// Returns `a` itself if the Vector API may access it (see [MappedMemory]), otherwise a copy. The elements
    /// start at [#start].
    public static Object forVectors(Object a, long i, int n) {
        return isSafeForVectors(a) ? a : copyFirst(a, i, n);
    }

    /// As [#forVectors], for a second operand.
    public static Object secondForVectors(Object b, long j, int n) {
        return isSafeForVectors(b) ? b : copySecond(b, j, n);
    }

    /// The index in `staged` of element `i` of `a`. `staged` is either `a` or a copy.
    @SuppressWarnings("ReferenceEquality")
    public static long start(Object staged, Object a, long i) {
        return staged == a ? i : 0;
    }

    /// Whether [#forVectors] makes no copy. If so, the range may be longer than a chunk.
    public static boolean isSafeForVectors(Object a) {
        return a instanceof double[] || !MappedMemory.mayBeMapped((MemorySegment) a);
    }

    /// Copies the elements to the start of the first scratch array, and returns it.
    public static double[] copyFirst(Object a, long i, int n) {
        return copyInto(first(n), a, i, n);
    }

    /// Copies the elements to the start of the second scratch array, and returns it.
    public static double[] copySecond(Object b, long j, int n) {
        return copyInto(second(n), b, j, n);
    }

    /// The index of element `i` in the array that [#stage] returns.
    public static int offset(Object a, long i) {
        return a instanceof double[] ? (int) i : 0;
    }

    /// Writes a staged array back, if it is a copy.
    @SuppressWarnings("ReferenceEquality")
    public static void unstage(Object staged, Object a, long i, int n) {
        if (staged != a) {
            DoubleMemory.copy(staged, 0, a, i, n);
        }
    }

    /// The array for a first operand, with room for `n` elements.
    public static double[] first(int n) {
        return reserve(FIRST, n);
    }

    /// As [#first], for a second operand.
    public static double[] second(int n) {
        return reserve(SECOND, n);
    }

    /// Removes the first or the second scratch array from this thread's cache, and returns it with room for `n`
    /// elements. The caller may then run the user's code, because a nested kernel gets a different array. Pass the
    /// array to [#giveBack] afterwards.
    public static double[] take(boolean second, int n) {
        ThreadLocal<WeakReference<double[]>> slot = second ? SECOND : FIRST;
        double[] scratch = reserve(slot, n);
        slot.set(TAKEN);
        return scratch;
    }

    /// Lets this thread reuse what [#take] returned.
    public static void giveBack(boolean second, double[] scratch) {
        (second ? SECOND : FIRST).set(new WeakReference<>(scratch));
    }

    private static double[] copyInto(double[] scratch, Object a, long i, int n) {
        DoubleMemory.copy(a, i, scratch, 0, n);
        return scratch;
    }

    /// Grows on demand, so that a virtual thread with short inputs allocates little.
    private static double[] reserve(ThreadLocal<WeakReference<double[]>> slot, int n) {
        WeakReference<double[]> kept = slot.get();
        double[] scratch = kept == null ? null : kept.get();
        if (scratch == null || scratch.length < n) {
            scratch = new double[chunk(2L * n)];
            slot.set(new WeakReference<>(scratch));
        }
        return scratch;
    }
}
