package dev.arraylike.kernel.extremes;

import static dev.arraylike.kernel.Lengths.FEW;
import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.jvm.VectorGate;
import dev.arraylike.kernel.lanes.DoubleLanes;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.search.DoubleSearch;

/// The minimum and maximum of a non-empty range, by the rules of `Math.min` and `Math.max`.
@Specialize
@Except(boolean.class)
@SuppressWarnings("cast") // Math returns an int for the narrow types.
public final class DoubleExtremes {
    private static final VectorGate VECTORS = new VectorGate();

    private DoubleExtremes() {}

    /// The maximum if `greatest` is set, otherwise the minimum.
    public static double find(boolean greatest, Object a, long i, long n) {
        if (n < FEW && a instanceof double[] x) {
            return few(greatest, x, (int) i, Lengths.few(n));
        }
        return ofMany(greatest, a, i, n);
    }

    /// The first index, relative to `i`, of what [#find] returns.
    public static long indexOf(boolean greatest, Object a, long i, long n) {
        if (n < FEW && a instanceof double[] x) {
            return scan(greatest, x, (int) i, Lengths.few(n));
        }
        long index = indexOfMany(greatest, a, i, n);
        VECTORS.worked(n);
        return index;
    }

    /// Returns the index of the extreme, relative to `i`. Unlike [#few], this uses a branch. A new extreme soon
    /// becomes rare, so the branch is well predicted and there is no dependency chain between iterations.
    private static int scan(boolean greatest, double[] x, int i, int n) {
        int at = i;
        double best = x[i];
        for (int k = i + 1; k < i + n; k++) {
            // The plain comparison rejects most elements. Values.same then handles NaN and signed zeros.
            if (!(greatest ? x[k] < best : x[k] > best) && !Values.same(pick(greatest, best, x[k]), best)) {
                best = x[k];
                at = k;
            }
        }
        return at - i;
    }

    /// Finds the chunk that holds the extreme, and then searches that chunk again for its index.
    private static long indexOfMany(boolean greatest, Object a, long i, long n) {
        if (!VECTORS.isOpen() && a instanceof double[] x) {
            return scan(greatest, x, (int) i, (int) n);
        }
        long bestStart = 0;
        double best = DoubleMemory.get(a, i);
        for (long done = 0; done < n; done += CHUNK) {
            double next = pick(greatest, best, chunk(greatest, a, i + done, DoubleScratch.chunk(n - done)));
            if (!Values.same(next, best)) {
                best = next;
                bestStart = done;
            }
        }
        return bestStart + DoubleSearch.indexOf(a, i + bestStart, DoubleScratch.chunk(n - bestStart), best);
    }

    private static double ofMany(boolean greatest, Object a, long i, long n) {
        double best = DoubleMemory.get(a, i);
        for (long done = 0; done < n; done += DoubleScratch.span(a, n - done)) {
            best = pick(greatest, best, chunk(greatest, a, i + done, DoubleScratch.span(a, n - done)));
        }
        VECTORS.worked(n);
        return best;
    }

    private static double chunk(boolean greatest, Object a, long i, int n) {
        if (VECTORS.isOpen() && n >= DoubleLanes.COUNT && DoubleVectorExtremes.PAYS) {
            Object x = DoubleScratch.forVectors(a, i, n);
            return DoubleVectorExtremes.find(greatest, x, DoubleScratch.start(x, a, i), n);
        }
        double[] x = DoubleScratch.stage(a, i, n);
        int start = DoubleScratch.offset(a, i);
        return (double) Values.canonical(x[start + scan(greatest, x, start, n)]);
    }

    private static double few(boolean greatest, double[] x, int i, int n) {
        double best = x[i];
        if (greatest) {
            for (int k = i + 1; k < i + n; k++) {
                best = (double) Math.max(best, x[k]);
            }
        } else {
            for (int k = i + 1; k < i + n; k++) {
                best = (double) Math.min(best, x[k]);
            }
        }
        return (double) Values.canonical(best);
    }

    private static double pick(boolean greatest, double x, double y) {
        return (double) Values.canonical(greatest ? Math.max(x, y) : Math.min(x, y));
    }
}
