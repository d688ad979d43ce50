package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.lanes.ShortLanes.WIDENING;
import static dev.arraylike.kernel.lanes.ShortLanes.load;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.Outlined;
import dev.arraylike.kernel.lanes.LongLanes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/// [ShortSums] with vectors: each load is widened to a vector of `long`.
@Specialize(
        from = short.class,
        to = {char.class, int.class, long.class})
final class ShortVectorSums {
    private static final VectorSpecies<Long> WIDE = LongLanes.SPECIES;
    private static final int STEP = LongLanes.COUNT;
    /// Undoes the sign extension of an unsigned type.
    private static final long MASK = Short.MIN_VALUE >= 0 ? Short.MAX_VALUE : -1;

    /// Must not be `final`, or the JIT would inline the loop; see [Outlined].
    private static MethodHandle loop = Outlined.handle(MethodHandles.lookup(), "loop");

    private ShortVectorSums() {}

    /// With two lanes or few elements, widening costs more than it saves.
    static boolean pays(int n) {
        return STEP > 2 && n >= 256;
    }

    /// How many of `n` elements the vector loop can take. It leaves a margin, because a load may fetch more
    /// elements than an iteration uses.
    static int bound(int n) {
        return Math.max(0, n - (WIDENING.length() - STEP)) & -STEP;
    }

    static long of(Term term, Object a, long i, Object b, long j, int n) {
        try {
            return (long) loop.invokeExact(term, a, i, b, j, n);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// There are separate loops for one and two operands. [DoubleVectorSums] explains why.
    static long loop(Term term, Object a, long i, Object b, long j, int n) {
        LongVector sum = LongVector.zero(WIDE);
        if (term == Term.ELEMENT) {
            for (int k = 0; k < n; k += STEP) {
                sum = sum.add(((LongVector) load(WIDENING, a, i, k).castShape(WIDE, 0)).and(MASK));
            }
        } else {
            for (int k = 0; k < n; k += STEP) {
                LongVector x = ((LongVector) load(WIDENING, a, i, k).castShape(WIDE, 0)).and(MASK);
                LongVector y = ((LongVector) load(WIDENING, b, j, k).castShape(WIDE, 0)).and(MASK);
                LongVector difference = x.sub(y);
                sum = sum.add(term == Term.PRODUCT ? x.mul(y) : difference.mul(difference));
            }
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }
}
