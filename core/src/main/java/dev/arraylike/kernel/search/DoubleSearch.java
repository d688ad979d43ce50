package dev.arraylike.kernel.search;

import static dev.arraylike.kernel.Lengths.FEW;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.jvm.VectorGate;
import dev.arraylike.kernel.lanes.DoubleLanes;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;
import java.util.Arrays;

/// Finds and counts a value. A returned index is relative to `i`, and is -1 if the value is absent.
@Specialize
public final class DoubleSearch {
    private static final VectorGate VECTORS = new VectorGate();

    private DoubleSearch() {}

    /// The first index of `value`.
    public static long indexOf(Object a, long i, long n, double value) {
        if (n < FEW && a instanceof double[] x) {
            return first(x, (int) i, Lengths.few(n), value);
        }
        long index = firstOfMany(a, i, n, value);
        VECTORS.worked(index < 0 ? n : index + 1);
        return index;
    }

    /// The last index of `value`.
    public static long lastIndexOf(Object a, long i, long n, double value) {
        if (n < FEW && a instanceof double[] x) {
            return last(x, (int) i, Lengths.few(n), value);
        }
        long index = lastOfMany(a, i, n, value);
        VECTORS.worked(n - index);
        return index;
    }

    /// How often `value` occurs.
    public static long count(Object a, long i, long n, double value) {
        if (n < FEW && a instanceof double[] x) {
            return tally(x, (int) i, Lengths.few(n), value);
        }
        return countOfMany(a, i, n, value);
    }

    /// Searches sorted elements as `Arrays.binarySearch` does.
    public static long bisect(Object a, long i, long n, double key) {
        return a instanceof double[] x ? bisectIn(x, i, n, key) : bisectIn(a, i, n, key);
    }

    @Except(boolean.class)
    private static long bisectIn(double[] x, long i, long n, double key) {
        int found = Arrays.binarySearch(x, (int) i, (int) (i + n), key);
        return found >= 0 ? found - i : found + i;
    }

    private static long bisectIn(Object a, long i, long n, double key) {
        return Bisection.search(n, k -> Double.compare(DoubleMemory.get(a, i + k), key));
    }

    private static long firstOfMany(Object a, long i, long n, double value) {
        for (long done = 0; done < n; done += DoubleScratch.span(a, n - done)) {
            int length = DoubleScratch.span(a, n - done);
            int found = firstOfChunk(a, i + done, length, value);
            if (found >= 0) {
                return done + found;
            }
        }
        return -1;
    }

    private static int firstOfChunk(Object a, long i, int n, double value) {
        if (useVectors(n, value)) {
            Object x = DoubleScratch.forVectors(a, i, n);
            return DoubleVectorSearch.first(x, DoubleScratch.start(x, a, i), n, value);
        }
        return first(DoubleScratch.stage(a, i, n), DoubleScratch.offset(a, i), n, value);
    }

    private static long lastOfMany(Object a, long i, long n, double value) {
        for (long left = n; left > 0; left -= DoubleScratch.span(a, left)) {
            int length = DoubleScratch.span(a, left);
            long start = i + left - length;
            int found = lastOfChunk(a, start, length, value);
            if (found >= 0) {
                return left - length + found;
            }
        }
        return -1;
    }

    private static int lastOfChunk(Object a, long i, int n, double value) {
        if (useVectors(n, value)) {
            Object x = DoubleScratch.forVectors(a, i, n);
            return DoubleVectorSearch.last(x, DoubleScratch.start(x, a, i), n, value);
        }
        return last(DoubleScratch.stage(a, i, n), DoubleScratch.offset(a, i), n, value);
    }

    private static long countOfMany(Object a, long i, long n, double value) {
        long count = 0;
        for (long done = 0; done < n; done += DoubleScratch.span(a, n - done)) {
            int length = DoubleScratch.span(a, n - done);
            count += tallyOfChunk(a, i + done, length, value);
        }
        VECTORS.worked(n);
        return count;
    }

    private static int tallyOfChunk(Object a, long i, int n, double value) {
        if (useVectors(n, value)) {
            Object x = DoubleScratch.forVectors(a, i, n);
            return DoubleVectorSearch.tally(x, DoubleScratch.start(x, a, i), n, value);
        }
        return tally(DoubleScratch.stage(a, i, n), DoubleScratch.offset(a, i), n, value);
    }

    private static boolean useVectors(int n, double value) {
        return VECTORS.isOpen() && DoubleVectorSearch.PAYS && n >= DoubleLanes.COUNT && !Values.isNaN(value);
    }

    private static int first(double[] x, int i, int n, double value) {
        for (int k = 0; k < n; k++) {
            if (Values.same(x[i + k], value)) {
                return k;
            }
        }
        return -1;
    }

    private static int last(double[] x, int i, int n, double value) {
        for (int k = i + n - 1; k >= i; k--) {
            if (Values.same(x[k], value)) {
                return k - i;
            }
        }
        return -1;
    }

    private static int tally(double[] x, int i, int n, double value) {
        int count = 0;
        for (int k = 0; k < n; k++) {
            count += Values.same(x[i + k], value) ? 1 : 0;
        }
        return count;
    }
}
