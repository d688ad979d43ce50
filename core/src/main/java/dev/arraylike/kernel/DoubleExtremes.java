package dev.arraylike.kernel;

import static dev.arraylike.kernel.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Specialize;

/// The least and the greatest of at least one element, as `Math.min` and `Math.max` choose them.
@Specialize(to = {byte.class, short.class, char.class, int.class, long.class, float.class})
@SuppressWarnings("cast") // Math returns an int for the narrow types.
public final class DoubleExtremes {
    private static final int FEW = 32;

    private DoubleExtremes() {}

    /// The greatest element, or else the least.
    public static double find(boolean greatest, Object a, long i, long n) {
        return n < FEW && a instanceof double[] x ? scalar(greatest, x, (int) i, (int) n) : ofMany(greatest, a, i, n);
    }

    /// The first index, relative to `i`, of what [#find] returns. Only the chunk that holds it is read twice.
    public static long indexOf(boolean greatest, Object a, long i, long n) {
        long bestStart = 0;
        double best = find(greatest, a, i, DoubleScratch.chunk(n));
        for (long done = CHUNK; done < n; done += CHUNK) {
            double next = pick(greatest, best, chunk(greatest, a, i + done, DoubleScratch.chunk(n - done)));
            if (!Values.same(next, best)) {
                best = next;
                bestStart = done;
            }
        }
        return bestStart + DoubleSearch.indexOf(a, i + bestStart, DoubleScratch.chunk(n - bestStart), best);
    }

    private static double ofMany(boolean greatest, Object a, long i, long n) {
        double best = chunk(greatest, a, i, DoubleScratch.chunk(n));
        for (long done = CHUNK; done < n; done += CHUNK) {
            best = pick(greatest, best, chunk(greatest, a, i + done, DoubleScratch.chunk(n - done)));
        }
        return best;
    }

    private static double chunk(boolean greatest, Object a, long i, int n) {
        return VectorSupport.ENABLED && n >= DoubleLanes.COUNT
                ? DoubleVectorExtremes.find(greatest, a, i, n)
                : scalar(greatest, DoubleScratch.stage(a, i, n), DoubleScratch.offset(a, i), n);
    }

    private static double scalar(boolean greatest, double[] x, int i, int n) {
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
