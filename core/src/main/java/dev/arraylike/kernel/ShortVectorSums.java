package dev.arraylike.kernel;

import static dev.arraylike.kernel.ShortLanes.WIDENING;
import static dev.arraylike.kernel.ShortLanes.load;

import dev.arraylike.annotation.Specialize;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/// [ShortSums] with vectors: each load is widened to a vector of `long`.
@Specialize(
        from = short.class,
        to = {byte.class, char.class, int.class, long.class})
final class ShortVectorSums {
    private static final VectorSpecies<Long> WIDE = LongLanes.SPECIES;
    private static final int STEP = LongLanes.COUNT;
    /// Undoes the sign extension of an unsigned type.
    private static final long MASK = Short.MIN_VALUE >= 0 ? Short.MAX_VALUE : -1;

    /// With two lanes, widening costs more than it saves.
    static final boolean PAYS = STEP > 2;

    private ShortVectorSums() {}

    /// How many of `n` elements the vector loop can take. A load may fetch more than a step uses.
    static int bound(int n) {
        return Math.max(0, n - (WIDENING.length() - STEP)) & -STEP;
    }

    static long of(Term term, Object a, long i, Object b, long j, int n) {
        LongVector sum = LongVector.zero(WIDE);
        for (int k = 0; k < n; k += STEP) {
            LongVector x = ((LongVector) load(WIDENING, a, i, k).castShape(WIDE, 0)).and(MASK);
            if (term != Term.ELEMENT) {
                LongVector y = ((LongVector) load(WIDENING, b, j, k).castShape(WIDE, 0)).and(MASK);
                LongVector difference = x.sub(y);
                x = term == Term.PRODUCT ? x.mul(y) : difference.mul(difference);
            }
            sum = sum.add(x);
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }
}
