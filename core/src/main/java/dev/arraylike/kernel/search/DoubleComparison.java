package dev.arraylike.kernel.search;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Segments;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;

/// Equality, hashing and order of whole ranges.
@Specialize
public final class DoubleComparison {
    private static final boolean HASH_IS_INTRINSIC =
            List.of(byte.class, short.class, char.class, int.class).contains(double.class);

    /// `31^CHUNK`, which is the hash code of a chunk of zeros. Appending a chunk multiplies the hash code so far by
    /// this.
    private static final int CHUNK_FACTOR = Arrays.hashCode(new byte[CHUNK]);

    private DoubleComparison() {}

    /// The first index at which ranges of `n` and `m` elements differ, or -1. If one is a prefix of the other,
    /// returns the length of the prefix.
    public static long mismatch(Object a, long i, long n, Object b, long j, long m) {
        long found = firstDifference(a, i, b, j, Math.min(n, m));
        return found < 0 && n != m ? Math.min(n, m) : found;
    }

    /// Compares ranges of `n` and `m` elements in dictionary order.
    public static int compare(Object a, long i, long n, Object b, long j, long m) {
        long at = firstDifference(a, i, b, j, Math.min(n, m));
        return at < 0 ? Long.compare(n, m) : Double.compare(DoubleMemory.get(a, i + at), DoubleMemory.get(b, j + at));
    }

    /// The first index at which the ranges differ, or -1.
    ///
    /// Elements beyond the first 2 GB of an array are copied to scratch arrays and compared there. In JDK 25,
    /// `Arrays.mismatch` computes a range's byte offset as an `int`. Past 2 GB that overflows, and it reads outside
    /// the array.
    private static long firstDifference(Object a, long i, Object b, long j, long n) {
        if (a instanceof double[] x && b instanceof double[] y && (Math.max(i, j) + n) * BYTES <= Integer.MAX_VALUE) {
            return Arrays.mismatch(x, (int) i, (int) (i + n), y, (int) j, (int) (j + n));
        }
        for (long done = equalBytes(a, i, b, j, n) / BYTES; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            boolean far = (Math.max(i, j) + done + length) * DoubleMemory.BYTES > Integer.MAX_VALUE;
            double[] x = far ? DoubleScratch.copyFirst(a, i + done, length) : DoubleScratch.stage(a, i + done, length);
            double[] y = far
                    ? DoubleScratch.copySecond(b, j + done, length)
                    : DoubleScratch.stageSecond(b, j + done, length);
            int p = far ? 0 : DoubleScratch.offset(a, i + done);
            int q = far ? 0 : DoubleScratch.offset(b, j + done);
            int found = Arrays.mismatch(x, p, p + length, y, q, q + length);
            if (found >= 0) {
                return done + found;
            }
        }
        return -1;
    }

    /// How many bytes are known to be equal without a copy.
    private static long equalBytes(Object a, long i, Object b, long j, long n) {
        return a instanceof MemorySegment x && b instanceof MemorySegment y
                ? Segments.equalBytes(x, i * BYTES, y, j * BYTES, n * BYTES)
                : 0;
    }

    /// What `Arrays.hashCode` would return.
    public static int hash(Object a, long i, long n) {
        if (a instanceof double[] whole && whole.length == n) {
            return Arrays.hashCode(whole);
        }
        if (HASH_IS_INTRINSIC && n >= Lengths.FEW) {
            return hashOfCopies(a, i, n);
        }
        int hash = 1;
        for (long done = 0; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            double[] x = DoubleScratch.stage(a, i + done, length);
            int p = DoubleScratch.offset(a, i + done);
            for (int k = p; k < p + length; k++) {
                hash = 31 * hash + Double.hashCode(x[k]);
            }
        }
        return hash;
    }

    /// Hashes a range with the vectorised `Arrays.hashCode` intrinsic. The intrinsic takes only whole arrays, so
    /// this copies each chunk to the scratch array, which it fills exactly. `Arrays.hashCode` starts each chunk
    /// from 1, which `hash - 1` cancels. Despite the copies, this is three to nine times as fast as a plain loop.
    static int hashOfCopies(Object a, long i, long n) {
        int hash = Arrays.hashCode(DoubleMemory.toArray(a, i, (int) (n % CHUNK)));
        for (long done = n % CHUNK; done < n; done += CHUNK) {
            hash = (hash - 1) * CHUNK_FACTOR + Arrays.hashCode(DoubleScratch.copyFirst(a, i + done, CHUNK));
        }
        return hash;
    }

    /// Whether the range is in ascending order.
    public static boolean isSorted(Object a, long i, long n) {
        for (long done = 0; done < n - 1; done += CHUNK - 1) { // Consecutive chunks overlap by one element.
            int length = DoubleScratch.chunk(n - done);

            double[] x = DoubleScratch.stage(a, i + done, length);
            int p = DoubleScratch.offset(a, i + done);
            if (endOfAscent(x, p, p + length) < p + length) {
                return false;
            }
        }
        return true;
    }

    /// The first index after `from` whose element sorts before the previous element, or `to` if there is none.
    ///
    /// A plain `<=` is three times as fast as comparing ranks, so ranks are compared only for signed zeros and NaN.
    public static int endOfAscent(double[] x, int from, int to) {
        int end = endOfPlainAscent(x, from, to);
        if (Values.spansTwoZeros(x[from], x[end - 1])) { // The ranks of -0.0 and 0.0 are -1 and 0.
            int zeros = (int) Bisection.partitionPoint(from, end, k -> Values.rank(x[(int) k]) < -1);
            int positives = (int) Bisection.partitionPoint(zeros, end, k -> Values.rank(x[(int) k]) <= 0);
            int found = endOfExactAscent(x, zeros, positives);
            if (found < positives) {
                return found;
            }
        }
        return end < to && Values.isNaN(x[end]) ? endOfExactAscent(x, end, to) : end;
    }

    private static int endOfPlainAscent(double[] x, int from, int to) {
        double last = x[from];
        for (int k = from + 1; k < to; k++) {
            double next = x[k];
            if (!Values.atMost(last, next)) {
                return k;
            }
            last = next;
        }
        return to;
    }

    private static int endOfExactAscent(double[] x, int from, int to) {
        for (int k = from + 1; k < to; k++) {
            if (Values.rank(x[k - 1]) > Values.rank(x[k])) {
                return k;
            }
        }
        return to;
    }
}
