package dev.arraylike.kernel;

import static dev.arraylike.kernel.DoubleLanes.COUNT;
import static dev.arraylike.kernel.DoubleLanes.SPECIES;
import static dev.arraylike.kernel.DoubleLanes.load;

import dev.arraylike.annotation.Specialize;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/// [DoubleExtremes] with vectors, over at least one vector's worth of elements.
///
/// A vector `min` with Java's rules for NaN and the zeros takes six instructions on x86. Comparing the bits as
/// integers takes three, and leaves three candidates: the greatest signed and the greatest unsigned pattern are the
/// largest magnitude of each sign, or a NaN, and the least signed one is the smallest magnitude if there is only one
/// sign.
@Specialize(to = float.class)
final class DoubleVectorExtremes {
    private DoubleVectorExtremes() {}

    static double find(boolean greatest, Object a, long i, int n) {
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
