package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.lanes.DoubleLanes.ORDER;
import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.sums.DoubleSums.COLUMNS;

import dev.arraylike.annotation.Specialize;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/// Sums a tall block of [DoubleSums] when a vector holds two rows, as a 512-bit vector of floats does. It alternates
/// between two accumulators. With an even number of rows, one holds the partial sums `p0` and `p1` of every column, and
/// the other holds `p2` and `p3`. For an odd number, see [#afterZeros].
///
/// The loads are inlined by hand, and there are separate loops for one and two operands. [DoubleVectorSums] explains
/// why.
@Specialize(to = float.class)
final class DoubleVectorRowPairs {
    private static final int WIDTH = 2 * COLUMNS;
    static final VectorSpecies<Double> SPECIES =
            VectorSpecies.of(double.class, VectorShape.forBitSize(WIDTH * Double.SIZE));
    private static final VectorShuffle<Double> SWAP_LANES = SPECIES.shuffleFromOp(lane -> lane ^ 1);
    private static final VectorShuffle<Double> SWAP_ROWS = SPECIES.shuffleFromOp(lane -> lane ^ COLUMNS);
    private static final VectorMask<Double> SECOND_ROW =
            SPECIES.indexInRange(0, COLUMNS).not();

    private DoubleVectorRowPairs() {}

    static double tall(Term term, Object a, long i, Object b, long j, int n) {
        DoubleVector p = DoubleVector.zero(SPECIES), q = p;
        int odd = n & COLUMNS;
        if (odd != 0) {
            DoubleVector x = a instanceof double[] array
                    ? DoubleVector.fromArray(SPECIES, array, (int) i)
                    : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) a, i * BYTES, ORDER);
            if (term != Term.ELEMENT) {
                DoubleVector y = b instanceof double[] array
                        ? DoubleVector.fromArray(SPECIES, array, (int) j)
                        : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) b, j * BYTES, ORDER);
                DoubleVector difference = x.sub(y);
                x = term == Term.PRODUCT ? x.mul(y) : difference.mul(difference);
            }
            q = afterZeros(x);
        }
        if (term == Term.ELEMENT) {
            for (int k = odd; k < n; k += WIDTH) {
                DoubleVector x = a instanceof double[] array
                        ? DoubleVector.fromArray(SPECIES, array, (int) i + k)
                        : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) a, i * BYTES + k * BYTES, ORDER);
                DoubleVector next = p.add(x);
                p = q;
                q = next;
            }
        } else {
            for (int k = odd; k < n; k += WIDTH) {
                DoubleVector x = a instanceof double[] array
                        ? DoubleVector.fromArray(SPECIES, array, (int) i + k)
                        : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) a, i * BYTES + k * BYTES, ORDER);
                DoubleVector y = b instanceof double[] array
                        ? DoubleVector.fromArray(SPECIES, array, (int) j + k)
                        : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) b, j * BYTES + k * BYTES, ORDER);
                DoubleVector difference = x.sub(y);
                DoubleVector next = p.add(term == Term.PRODUCT ? x.mul(y) : difference.mul(difference));
                p = q;
                q = next;
            }
        }
        return addColumns(p.add(q));
    }

    /// Returns a row of zeros followed by the first of `rows`, so that an odd number of rows fills whole vectors.
    /// One accumulator then holds `p3` and `p0`, and the other `p1` and `p2`. The final sum has the same bits.
    static DoubleVector afterZeros(DoubleVector rows) {
        return DoubleVector.zero(SPECIES).add(rows.rearrange(SWAP_ROWS), SECOND_ROW);
    }

    static double addColumns(DoubleVector rows) {
        DoubleVector sum = rows.add(rows.rearrange(SWAP_ROWS));
        sum = sum.add(sum.rearrange(SWAP_LANES));
        return sum.lane(0) + sum.lane(2) + (sum.lane(4) + sum.lane(6));
    }
}
