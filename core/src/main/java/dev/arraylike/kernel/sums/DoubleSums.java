package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.Lengths.FEW;
import static dev.arraylike.kernel.Values.canonical;

import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.jvm.VectorGate;
import dev.arraylike.kernel.memory.DoubleScratch;

/// Floating-point sums with a fixed order of additions, so that the bits are the same on every storage and at every
/// vector width.
///
/// The order, which is part of the library's contract, depends only on the number of terms:
///
/// 1. Fewer than [Lengths#FEW] terms are added from left to right.
/// 2. Otherwise the last `n % 8` terms are added from left to right, and their sum is added to the sum of the rest.
/// 3. More than [#BLOCK] terms are split at the largest power of two below their number, and the two sums are added.
/// 4. A block is laid out in rows of 8 columns. In a *low* block, of fewer than [#TALL] terms, each column is added
///    from top to bottom. In a *tall* block, row `r` goes to partial sum `r % 4` of its column, and the column's sum is
///    `(p0 + p2) + (p1 + p3)`.
/// 5. The columns are added as `((c0 + c1) + (c2 + c3)) + ((c4 + c5) + (c6 + c7))`.
///
/// The 32 partial sums of a tall block keep wide vectors busy. A scalar loop needs four passes to compute them, so a
/// low block has only 8.
@Specialize(to = float.class)
public final class DoubleSums {
    static final int COLUMNS = 8;
    static final int TALL = 256;
    static final int BLOCK = 2048;

    private static final VectorGate VECTORS = new VectorGate();

    private DoubleSums() {}

    /// The sum of the elements.
    public static double sum(Object a, long i, long n) {
        return canonical(n < FEW ? DoubleRunningSums.sum(a, i, Lengths.few(n)) : many(Term.ELEMENT, a, i, a, i, n));
    }

    /// The sum of the products.
    public static double dot(Object a, long i, Object b, long j, long n) {
        return canonical(
                n < FEW ? DoubleRunningSums.dot(a, i, b, j, Lengths.few(n)) : many(Term.PRODUCT, a, i, b, j, n));
    }

    /// The sum of the squared differences.
    public static double squaredDistance(Object a, long i, Object b, long j, long n) {
        return canonical(
                n < FEW
                        ? DoubleRunningSums.squaredDistance(a, i, b, j, Lengths.few(n))
                        : many(Term.SQUARED_DIFFERENCE, a, i, b, j, n));
    }

    /// The mean of at least one element.
    static @Keep double mean(Object a, long i, long n) {
        return FloatingMeans.ofDouble(a, i, n);
    }

    private static double many(Term term, Object a, long i, Object b, long j, long n) {
        long whole = n & -COLUMNS;
        double sum = whole <= BLOCK ? block(term, a, i, b, j, (int) whole) : blocks(term, a, i, b, j, whole);
        VECTORS.worked(n);
        return whole == n ? sum : sum + DoubleRunningSums.of(term, a, i + whole, b, j + whole, (int) n & (COLUMNS - 1));
    }

    private static double blocks(Term term, Object a, long i, Object b, long j, long n) {
        if (n <= BLOCK) {
            return block(term, a, i, b, j, (int) n);
        }
        long left = Long.highestOneBit(n - 1);
        return blocks(term, a, i, b, j, left) + blocks(term, a, i + left, b, j + left, n - left);
    }

    private static double block(Term term, Object a, long i, Object b, long j, int n) {
        if (!VECTORS.isOpen()) {
            return DoubleScalarSums.block(term, a, i, b, j, n);
        }
        Object x = DoubleScratch.forVectors(a, i, n);
        Object y = term == Term.ELEMENT ? x : DoubleScratch.secondForVectors(b, j, n);
        long p = DoubleScratch.start(x, a, i);
        long q = DoubleScratch.start(y, b, j);
        return n < TALL // The mask proves to the JIT that the loop is short; see Lengths.few.
                ? DoubleVectorSums.low(term, x, p, y, q, n & (TALL - 1))
                : DoubleVectorSums.tall(term, x, p, y, q, n);
    }
}
