package dev.arraylike.kernel.extremes;

import static dev.arraylike.kernel.lanes.ShortLanes.COUNT;
import static dev.arraylike.kernel.lanes.ShortLanes.SPECIES;
import static dev.arraylike.kernel.lanes.ShortLanes.load;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.Outlined;
import dev.arraylike.kernel.lanes.ShortLanes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.VectorOperators;

/// [ShortExtremes] with vectors, over at least one vector's worth of elements.
@Specialize(from = short.class)
@Except({boolean.class, float.class, double.class})
@SuppressWarnings("cast") // The casts narrow some of the types.
final class ShortVectorExtremes {
    /// Flipping the top bit of an unsigned type lets it compare as signed.
    private static final short BIAS = (short) (Short.MIN_VALUE >= 0 ? 1 << (Short.SIZE - 1) : 0);

    /// Below 512 bits, x86 has no instruction for the minimum of 64-bit lanes. Emulating it is slower than the
    /// scalar loop.
    static final boolean PAYS = Short.SIZE < Long.SIZE || COUNT >= 8;

    /// Must not be `final`, or the JIT would inline the loop; see [Outlined].
    private static MethodHandle loop = Outlined.handle(MethodHandles.lookup(), "loop");

    private ShortVectorExtremes() {}

    static short find(boolean greatest, Object a, long i, int n) {
        try {
            return (short) loop.invokeExact(greatest, a, i, n);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// Flipping every bit reverses the order, so the same loop finds the minimum or the maximum.
    static short loop(boolean greatest, Object a, long i, int n) {
        short flip = (short) (greatest ? ~BIAS : BIAS);
        var flips = ShortLanes.broadcast(flip);
        var least = load(SPECIES, a, i, n - COUNT).lanewise(VectorOperators.XOR, flips);
        var other = least; // Alternate between two accumulators, to shorten the dependency chain.
        for (int k = 0; k < n - COUNT; k += COUNT) {
            var next = least.min(load(SPECIES, a, i, k).lanewise(VectorOperators.XOR, flips));
            least = other;
            other = next;
        }
        return (short) (least.min(other).reduceLanes(VectorOperators.MIN) ^ flip);
    }
}
