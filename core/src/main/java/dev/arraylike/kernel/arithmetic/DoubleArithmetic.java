package dev.arraylike.kernel.arithmetic;

import static dev.arraylike.kernel.Lengths.FEW;
import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.jvm.VectorGate;
import dev.arraylike.kernel.lanes.DoubleLanes;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Segments;

/// Elementwise arithmetic in place. Integral types wrap, as Java's compound assignments do.
@Specialize
@Except(boolean.class)
public final class DoubleArithmetic {
    private static final VectorGate VECTORS = new VectorGate();

    private DoubleArithmetic() {}

    /// Updates `a` from `b`, as if `b` had been copied first.
    @SuppressWarnings("ReferenceEquality")
    public static void apply(Operation operation, Object a, long i, Object b, long j, long n, double factor) {
        if (n < FEW && a instanceof double[] x && b instanceof double[] y && (x != y || i <= j)) {
            DoubleScalarArithmetic.apply(operation, x, (int) i, y, (int) j, Lengths.few(n), factor);
        } else {
            many(operation, a, i, b, j, n, factor);
            VECTORS.worked(n);
        }
    }

    private static void many(Operation operation, Object a, long i, Object b, long j, long n, double factor) {
        if ((BYTES >= 4 || n >= CHUNK) && i == j && a instanceof double[] x && b instanceof double[] y) {
            // The JIT auto-vectorises these loops and aligns their stores, which the Vector API cannot do. Short ranges
            // of narrow types are excluded: there the scalar pre- and post-loops cost more than alignment gains.
            DoubleScalarArithmetic.apply(operation, x, (int) i, y, (int) i, (int) n, factor);
            return;
        }
        // Go backwards if going forwards would overwrite the source before reading it.
        if (Segments.address(a, i, BYTES) > Segments.address(b, j, BYTES)
                && Segments.mayOverlap(a, i, n, b, j, n, BYTES)) {
            for (long left = n; left > 0; left -= CHUNK) {
                int length = DoubleScratch.chunk(left);
                double[] source = DoubleScratch.copySecond(b, j + left - length, length);
                chunk(operation, a, i + left - length, source, 0, length, factor);
            }
        } else {
            boolean direct = VECTORS.isOpen() && DoubleScratch.isSafeForVectors(a) && DoubleScratch.isSafeForVectors(b);
            for (long done = 0; done < n; ) {
                int length = direct ? Lengths.part(n - done) : DoubleScratch.chunk(n - done);
                chunk(operation, a, i + done, b, j + done, length, factor);
                done += length;
            }
        }
    }

    private static void chunk(Operation operation, Object a, long i, Object b, long j, int n, double factor) {
        int whole = VECTORS.isOpen() ? n & -DoubleLanes.COUNT : 0;
        if (whole > 0) {
            Object x = DoubleScratch.forVectors(a, i, whole);
            Object y = operation == Operation.SCALE ? x : DoubleScratch.secondForVectors(b, j, whole);
            DoubleVectorArithmetic.apply(
                    operation, x, DoubleScratch.start(x, a, i), y, DoubleScratch.start(y, b, j), whole, factor);
            DoubleScratch.unstage(x, a, i, whole);
        }
        if (whole < n) {
            withoutVectors(operation, a, i + whole, b, j + whole, n - whole, factor);
        }
    }

    private static void withoutVectors(Operation operation, Object a, long i, Object b, long j, int n, double factor) {
        double[] x = DoubleScratch.stage(a, i, n);
        double[] y = operation == Operation.SCALE ? x : DoubleScratch.stageSecond(b, j, n);
        DoubleScalarArithmetic.apply(
                operation, x, DoubleScratch.offset(a, i), y, DoubleScratch.offset(b, j), n, factor);
        DoubleScratch.unstage(x, a, i, n);
    }
}
