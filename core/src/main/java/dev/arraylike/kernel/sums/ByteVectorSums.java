package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.lanes.ByteLanes.ORDER;

import dev.arraylike.kernel.lanes.IntLanes;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/// [ByteSums] with vectors. The sum of a chunk fits in an `int`, so this adds in `int` lanes. A vector has twice as
/// many of those as of the `long` lanes that the wider types need.
///
/// The loads are inlined by hand, and there are separate loops for one and two operands. [DoubleVectorSums] explains
/// why.
final class ByteVectorSums {
    private static final VectorSpecies<Integer> WIDE = IntLanes.SPECIES;
    private static final int STEP = IntLanes.COUNT;

    private static final VectorSpecies<Byte> NARROW =
            VectorSpecies.of(byte.class, VectorShape.forBitSize(Math.max(STEP, 8) * Byte.SIZE));

    private ByteVectorSums() {}

    /// The smallest vector has eight bytes, so this needs at least eight `int` lanes to widen them into.
    static boolean pays(int n) {
        return STEP >= 8 && n >= STEP;
    }

    /// How many of `n` elements the vector loop can take.
    static int bound(int n) {
        return n & -STEP;
    }

    static long of(Term term, Object a, long i, Object b, long j, int n) {
        IntVector sum = IntVector.zero(WIDE);
        if (term == Term.ELEMENT) {
            for (int k = 0; k < n; k += STEP) {
                ByteVector first = a instanceof byte[] array
                        ? ByteVector.fromArray(NARROW, array, (int) i + k)
                        : ByteVector.fromMemorySegment(NARROW, (MemorySegment) a, i + k, ORDER);
                sum = sum.add((IntVector) first.convertShape(VectorOperators.B2I, WIDE, 0));
            }
        } else {
            for (int k = 0; k < n; k += STEP) {
                ByteVector first = a instanceof byte[] array
                        ? ByteVector.fromArray(NARROW, array, (int) i + k)
                        : ByteVector.fromMemorySegment(NARROW, (MemorySegment) a, i + k, ORDER);
                ByteVector second = b instanceof byte[] array
                        ? ByteVector.fromArray(NARROW, array, (int) j + k)
                        : ByteVector.fromMemorySegment(NARROW, (MemorySegment) b, j + k, ORDER);
                IntVector x = (IntVector) first.convertShape(VectorOperators.B2I, WIDE, 0);
                IntVector y = (IntVector) second.convertShape(VectorOperators.B2I, WIDE, 0);
                IntVector difference = x.sub(y);
                sum = sum.add(term == Term.PRODUCT ? x.mul(y) : difference.mul(difference));
            }
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }
}
