package dev.arraylike.kernel.memory;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;

/// Lets a scalar loop over arrays serve segments too, a chunk at a time, through two arrays per thread.
///
/// A kernel that uses these must not run the user's code, which could call another kernel.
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

    /// As [#chunk], but far more of an array, which needs no staging. The limit keeps loops from overflowing.
    public static int span(Object a, long remaining) {
        return a instanceof double[] ? Lengths.part(remaining) : chunk(remaining);
    }

    /// An array that holds the `n` elements from [#offset]: the storage itself, or else a copy.
    public static double[] stage(Object a, long i, int n) {
        return a instanceof double[] array ? array : copyFirst(a, i, n);
    }

    /// As [#stage], for a second operand.
    public static double[] stageSecond(Object b, long j, int n) {
        return b instanceof double[] array ? array : copySecond(b, j, n);
    }

    /// The storage itself if [MappedMemory] lets vectors touch it, and otherwise a copy. The elements start at
    /// [#start].
    public static Object forVectors(Object a, long i, int n) {
        return isSafeForVectors(a) ? a : copyFirst(a, i, n);
    }

    /// As [#forVectors], for a second operand.
    public static Object secondForVectors(Object b, long j, int n) {
        return isSafeForVectors(b) ? b : copySecond(b, j, n);
    }

    /// Where the elements that `a` has at `i` start in `staged`, which is `a` or a copy.
    @SuppressWarnings("ReferenceEquality")
    public static long start(Object staged, Object a, long i) {
        return staged == a ? i : 0;
    }

    /// Whether [#forVectors] needs no copy, so that a range of any length will do.
    public static boolean isSafeForVectors(Object a) {
        return a instanceof double[] || !MappedMemory.mayBeMapped((MemorySegment) a);
    }

    /// A copy of a first operand, from index 0.
    public static double[] copyFirst(Object a, long i, int n) {
        return copyInto(first(n), a, i, n);
    }

    /// A copy of a second operand, from index 0.
    public static double[] copySecond(Object b, long j, int n) {
        return copyInto(second(n), b, j, n);
    }

    /// Where the elements start in their staged array.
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

    /// Takes the array for a first or a second operand away from this thread, with room for `n` elements. The
    /// caller may run the user's code, which gets another array if it calls a kernel. Pass it to [#giveBack]
    /// afterwards.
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
