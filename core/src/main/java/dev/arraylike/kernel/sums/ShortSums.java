package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.Lengths.FEW;
import static dev.arraylike.kernel.memory.ShortScratch.CHUNK;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.jvm.VectorGate;
import dev.arraylike.kernel.memory.ShortScratch;

/// Integral sums, computed in `long`. They wrap on overflow, so the order of additions does not matter.
@Specialize(from = short.class)
@Except({boolean.class, float.class, double.class})
public final class ShortSums {
    private static final VectorGate VECTORS = new VectorGate();

    private ShortSums() {}

    /// The sum of the elements.
    public static long sum(Object a, long i, long n) {
        return n < FEW ? ShortRunningSums.sum(a, i, Lengths.few(n)) : many(Term.ELEMENT, a, i, a, i, n);
    }

    /// The sum of the products.
    public static long dot(Object a, long i, Object b, long j, long n) {
        if (Short.BYTES == 1
                && VECTORS.isOpen()
                && ByteVectorDot.serves(n)
                && a instanceof byte[] x
                && b instanceof byte[] y) {
            return ByteVectorDot.of(x, (int) i, y, (int) j, (int) n);
        }
        return n < FEW ? ShortRunningSums.dot(a, i, b, j, Lengths.few(n)) : many(Term.PRODUCT, a, i, b, j, n);
    }

    /// The sum of the squared differences.
    public static long squaredDistance(Object a, long i, Object b, long j, long n) {
        return n < FEW
                ? ShortRunningSums.squaredDistance(a, i, b, j, Lengths.few(n))
                : many(Term.SQUARED_DIFFERENCE, a, i, b, j, n);
    }

    /// The mean of at least one element. It is right even where the sum overflows.
    static double mean(Object a, long i, long n) {
        if (Short.SIZE < Long.SIZE && n <= Integer.MAX_VALUE) {
            return sum(a, i, n) / (double) n;
        }
        long low = 0; // high and low form a 128-bit sum.
        long high = 0;
        for (long done = 0; done < n; done += CHUNK) {
            int length = ShortScratch.chunk(n - done);
            short[] x = ShortScratch.stage(a, i + done, length);
            int p = ShortScratch.offset(a, i + done);
            long wrapped = 0;
            long upper = 0; // The sum of the elements' upper 32 bits, which cannot overflow.
            for (int k = 0; k < length; k++) {
                long element = x[p + k];
                wrapped += element;
                upper += element >> Integer.SIZE;
            }
            low += wrapped;
            high += (upper >> Integer.SIZE)
                    + (Long.compareUnsigned(wrapped, upper << Integer.SIZE) < 0 ? 1 : 0)
                    + (Long.compareUnsigned(low, wrapped) < 0 ? 1 : 0);
        }
        return ((high + (low >>> 63)) * 0x1p64 + (double) low) / (double) n;
    }

    private static long many(Term term, Object a, long i, Object b, long j, long n) {
        if (Short.SIZE == Long.SIZE && a instanceof short[] && b instanceof short[]) {
            // 64-bit elements need no widening, so the JIT auto-vectorises the plain loop.
            return ShortRunningSums.of(term, a, i, b, j, (int) n);
        }
        long sum = chunk(term, a, i, b, j, ShortScratch.chunk(n));
        for (long done = CHUNK; done < n; done += CHUNK) {
            sum += chunk(term, a, i + done, b, j + done, ShortScratch.chunk(n - done));
        }
        VECTORS.worked(n);
        return sum;
    }

    private static long chunk(Term term, Object a, long i, Object b, long j, int n) {
        if (VECTORS.isOpen() && ShortVectorSums.pays(n)) {
            Object x = ShortScratch.forVectors(a, i, n);
            Object y = term == Term.ELEMENT ? x : ShortScratch.secondForVectors(b, j, n);
            long p = ShortScratch.start(x, a, i);
            long q = ShortScratch.start(y, b, j);
            int whole = ShortVectorSums.bound(n);
            return ShortVectorSums.of(term, x, p, y, q, whole)
                    + ShortRunningSums.of(term, x, p + whole, y, q + whole, n - whole);
        }
        short[] x = ShortScratch.stage(a, i, n);
        short[] y = term == Term.ELEMENT ? x : ShortScratch.stageSecond(b, j, n);
        return ShortRunningSums.of(term, x, ShortScratch.offset(a, i), y, ShortScratch.offset(b, j), n);
    }
}
