package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.memory.DoubleMemory.get;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.annotation.Wide;

/// Plain left-to-right sums, for a short input or for the leftover elements of a long input. The integral types also
/// use them for a long input when no vector loop applies.
@Specialize
@Except(boolean.class)
@SuppressWarnings("cast") // The casts widen the integral types.
final class DoubleRunningSums {
    private DoubleRunningSums() {}

    static @Wide double of(Term term, Object a, long i, Object b, long j, int n) {
        if (term == Term.ELEMENT) {
            return sum(a, i, n);
        }
        return term == Term.PRODUCT ? dot(a, i, b, j, n) : squaredDistance(a, i, b, j, n);
    }

    static @Wide double sum(Object a, long i, int n) {
        if (!(a instanceof double[] x)) {
            return offHeap(Term.ELEMENT, a, i, a, i, n);
        }
        @Wide double sum = 0;
        for (int k = 0; k < n; k++) {
            sum += x[(int) i + k];
        }
        return sum;
    }

    static @Wide double dot(Object a, long i, Object b, long j, int n) {
        if (!(a instanceof double[] x && b instanceof double[] y)) {
            return offHeap(Term.PRODUCT, a, i, b, j, n);
        }
        @Wide double sum = 0;
        for (int k = 0; k < n; k++) {
            sum += (@Wide double) x[(int) i + k] * y[(int) j + k];
        }
        return sum;
    }

    static @Wide double squaredDistance(Object a, long i, Object b, long j, int n) {
        if (!(a instanceof double[] x && b instanceof double[] y)) {
            return offHeap(Term.SQUARED_DIFFERENCE, a, i, b, j, n);
        }
        @Wide double sum = 0;
        for (int k = 0; k < n; k++) {
            @Wide double difference = (@Wide double) x[(int) i + k] - y[(int) j + k];
            sum += difference * difference;
        }
        return sum;
    }

    /// Reads segments directly, without staging, because it gets only a few elements. A floating-point sum leaves
    /// fewer than eight over, and copying them would double the time of a short `dot`.
    private static @Wide double offHeap(Term term, Object a, long i, Object b, long j, int n) {
        @Wide double sum = 0;
        for (int k = 0; k < n; k++) {
            @Wide double x = get(a, i + k);
            @Wide double y = get(b, j + k);
            sum += term == Term.ELEMENT ? x : term == Term.PRODUCT ? x * y : (x - y) * (x - y);
        }
        return sum;
    }
}
