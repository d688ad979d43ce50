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
    /// With two lanes, scanning is as fast.
    static final boolean PAYS = COUNT > 2;

    private static MethodHandle loop = Outlined.handle(MethodHandles.lookup(), "loop");

    private DoubleVectorExtremes() {}

    static double find(boolean greatest, Object a, long i, int n) {
        try {
            return (double) loop.invokeExact(greatest, a, i, n);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// Below 512 bits, x86 has no minimum of 64-bit integer lanes.
    static double loop(boolean greatest, Object a, long i, int n) {
        return Double.SIZE < Long.SIZE || COUNT >= 8 ? byBits(greatest, a, i, n) : byValue(greatest, a, i, n);
    }

    /// A plain comparison passes over NaN and cannot tell the zeros apart, so those are looked for afterwards,
    /// where they may matter. The sum is there to show whether there may be a NaN.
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

    /// A vector `min` with Java's rules for NaN and the zeros takes six instructions on x86. Comparing the bits
    /// as integers takes three, and leaves three candidates: the greatest signed and the greatest unsigned
    /// pattern are the largest magnitude of each sign, or a NaN, and the least signed one is the smallest
    /// magnitude if there is only one sign.
    private static double byBits(boolean greatest, Object a, long i, int n) {
        var low = load(SPECIES, a, i, n - COUNT).viewAsIntegralLanes();
        var high = low;
        var unsignedHigh = low;
        // Two of each take turns, so that none waits for its own last result.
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
