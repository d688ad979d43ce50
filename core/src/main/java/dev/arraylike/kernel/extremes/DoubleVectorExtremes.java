package dev.arraylike.kernel.extremes;

import static dev.arraylike.kernel.lanes.DoubleLanes.COUNT;
import static dev.arraylike.kernel.lanes.DoubleLanes.SPECIES;
import static dev.arraylike.kernel.lanes.DoubleLanes.load;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.jvm.Outlined;
import dev.arraylike.kernel.search.DoubleSearch;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/// [DoubleExtremes] with vectors, over at least one vector's worth of elements.
@Specialize(to = float.class)
final class DoubleVectorExtremes {
    /// With only two lanes, the scalar loop is just as fast.
    static final boolean PAYS = COUNT > 2;

    /// Must not be `final`, or the JIT would inline the loop; see [Outlined].
    private static MethodHandle loop = Outlined.handle(MethodHandles.lookup(), "loop");

    private DoubleVectorExtremes() {}

    static double find(boolean greatest, Object a, long i, int n) {
        try {
            return (double) loop.invokeExact(greatest, a, i, n);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// Eight-byte elements are compared by bits only in 512-bit vectors. Below that width, x86 has no instruction
    /// for the minimum of 64-bit integer lanes.
    static double loop(boolean greatest, Object a, long i, int n) {
        return Double.SIZE < Long.SIZE || COUNT >= 8 ? byBits(greatest, a, i, n) : byValue(greatest, a, i, n);
    }

    /// A plain comparison skips NaN and treats `-0.0` and `0.0` as equal. So this searches for those afterwards, if
    /// they could change the result. The running sum only serves to detect that there may be a NaN.
    private static double byValue(boolean greatest, Object a, long i, int n) {
        DoubleVector b0 = load(SPECIES, a, i, n - COUNT), b1 = b0, b2 = b0, b3 = b0, s0 = b0, s1 = b0;
        for (int k = 0; k < n - COUNT; k += COUNT) {
            DoubleVector x = load(SPECIES, a, i, k);
            DoubleVector next = b0.blend(x, greatest ? b0.lt(x) : x.lt(b0));
            DoubleVector sum = s0.add(x);
            b0 = b1;
            b1 = b2;
            b2 = b3;
            b3 = next;
            s0 = s1;
            s1 = sum;
        }
        double best = greatest
                ? b0.max(b1).max(b2.max(b3)).reduceLanes(VectorOperators.MAX)
                : b0.min(b1).min(b2.min(b3)).reduceLanes(VectorOperators.MIN);
        if (Double.isNaN(s0.add(s1).reduceLanes(VectorOperators.ADD))
                && DoubleSearch.indexOf(a, i, n, Double.NaN) >= 0) {
            return Double.NaN;
        }
        double zero = greatest ? 0f : -0f;
        return best == 0 && DoubleSearch.indexOf(a, i, n, zero) >= 0 ? zero : best;
    }

    /// Compares the bits as integers, which takes three instructions on x86. A vector `min` with Java's rules for
    /// NaN and signed zeros takes six.
    ///
    /// The result is one of three candidates. The signed maximum and the unsigned maximum are the largest magnitude
    /// of each sign, or a NaN. The signed minimum is the smallest magnitude, if all elements have the same sign.
    private static double byBits(boolean greatest, Object a, long i, int n) {
        var low = load(SPECIES, a, i, n - COUNT).viewAsIntegralLanes();
        var high = low;
        var unsignedHigh = low;
        // Alternate between two sets of accumulators, to shorten the dependency chains.
        var otherLow = low;
        var otherHigh = low;
        var otherUnsignedHigh = low;
        for (int k = 0; k < n - COUNT; k += COUNT) {
            var bits = load(SPECIES, a, i, k).viewAsIntegralLanes();
            var nextLow = low.min(bits);
            var nextHigh = high.max(bits);
            var nextUnsignedHigh = unsignedHigh.lanewise(VectorOperators.UMAX, bits);
            low = otherLow;
            high = otherHigh;
            unsignedHigh = otherUnsignedHigh;
            otherLow = nextLow;
            otherHigh = nextHigh;
            otherUnsignedHigh = nextUnsignedHigh;
        }
        DoubleVector x = low.min(otherLow).viewAsFloatingLanes();
        DoubleVector y = high.max(otherHigh).viewAsFloatingLanes();
        DoubleVector z =
                unsignedHigh.lanewise(VectorOperators.UMAX, otherUnsignedHigh).viewAsFloatingLanes();
        return Values.canonical(
                greatest
                        ? x.max(y).max(z).reduceLanes(VectorOperators.MAX)
                        : x.min(y).min(z).reduceLanes(VectorOperators.MIN));
    }
}
