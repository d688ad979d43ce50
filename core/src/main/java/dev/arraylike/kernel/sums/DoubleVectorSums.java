package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.lanes.DoubleLanes.ORDER;
import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.sums.DoubleSums.COLUMNS;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.lanes.DoubleLanes;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/// Sums one block of [DoubleSums] with vectors of 2, 4 or 8 lanes.
///
/// The partial sums rotate through their variables, one step per iteration. The moves disappear once the loop is
/// unrolled.
///
/// The loads are inlined by hand. The JIT always inlines the Vector API itself, but stops inlining helpers once its
/// inlining budget is used up. A helper that is not inlined boxes every vector that it returns. With no helpers, these
/// loops need not be `Outlined`.
///
/// Long loops over one operand and over two are separate. The JIT hoists at most three invariant tests out of a loop.
/// If a test of the storage type remains, it speculates on the outcome, and may deoptimise and recompile the loop a
/// hundred times.
@Specialize(to = float.class)
final class DoubleVectorSums {
    private static final int WIDTH = Math.min(COLUMNS, DoubleLanes.COUNT);
    static final VectorSpecies<Double> SPECIES =
            VectorSpecies.of(double.class, VectorShape.forBitSize(WIDTH * Double.SIZE));
    private static final VectorShuffle<Double> SWAP_LANES = SPECIES.shuffleFromOp(lane -> (lane ^ 1) % WIDTH);
    private static final VectorShuffle<Double> SWAP_PAIRS = SPECIES.shuffleFromOp(lane -> (lane ^ 2) % WIDTH);
    private static final VectorShuffle<Double> SWAP_FOURS = SPECIES.shuffleFromOp(lane -> (lane ^ 4) % WIDTH);

    private DoubleVectorSums() {}

    /// Sums a low block. A row takes one, two or four vectors, and the loop rotates through that many accumulators.
    static double low(Term term, Object a, long i, Object b, long j, int n) {
        DoubleVector c0 = DoubleVector.zero(SPECIES), c1 = c0, c2 = c0, c3 = c0;
        for (int k = 0; k < n; k += WIDTH) {
            DoubleVector x = a instanceof double[] array
                    ? DoubleVector.fromArray(SPECIES, array, (int) i + k)
                    : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) a, i * BYTES + k * BYTES, ORDER);
            if (term != Term.ELEMENT) {
                DoubleVector y = b instanceof double[] array
                        ? DoubleVector.fromArray(SPECIES, array, (int) j + k)
                        : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) b, j * BYTES + k * BYTES, ORDER);
                DoubleVector difference = x.sub(y);
                x = term == Term.PRODUCT ? x.mul(y) : difference.mul(difference);
            }
            DoubleVector next = c0.add(x);
            c0 = WIDTH == 8 ? next : c1;
            c1 = WIDTH == 4 ? next : c2;
            c2 = c3;
            c3 = next;
        }
        return addColumns(c0, c1, c2, c3);
    }

    /// Split from [#low] so that the JIT can inline that method. It does not inline a method of more than 325 bytes
    /// of bytecode.
    static double addColumns(DoubleVector c0, DoubleVector c1, DoubleVector c2, DoubleVector c3) {
        if (WIDTH == 2) {
            return (c0.lane(0) + c0.lane(1) + (c1.lane(0) + c1.lane(1)))
                    + (c2.lane(0) + c2.lane(1) + (c3.lane(0) + c3.lane(1)));
        }
        c0 = c0.add(c0.rearrange(SWAP_LANES));
        c0 = c0.add(c0.rearrange(SWAP_PAIRS));
        if (WIDTH == 8) {
            return c0.add(c0.rearrange(SWAP_FOURS)).lane(0);
        }
        c1 = c1.add(c1.rearrange(SWAP_LANES));
        c1 = c1.add(c1.rearrange(SWAP_PAIRS));
        return c0.add(c1).lane(0);
    }

    /// Sums a tall block. Narrow vectors make several passes, each over a few columns.
    static double tall(Term term, Object a, long i, Object b, long j, int n) {
        if (DoubleLanes.COUNT >= 2 * COLUMNS) {
            return DoubleVectorRowPairs.tall(term, a, i, b, j, n);
        }
        return switch (WIDTH) {
            case 8 -> columns(term, a, i, b, j, n);
            case 4 -> columns(term, a, i, b, j, n) + columns(term, a, i + 4, b, j + 4, n);
            default ->
                (columns(term, a, i, b, j, n) + columns(term, a, i + 2, b, j + 2, n))
                        + (columns(term, a, i + 4, b, j + 4, n) + columns(term, a, i + 6, b, j + 6, n));
        };
    }

    private static double columns(Term term, Object a, long i, Object b, long j, int n) {
        DoubleVector p0 = DoubleVector.zero(SPECIES), p1 = p0, p2 = p0, p3 = p0;
        if (term == Term.ELEMENT) {
            for (int k = 0; k < n; k += COLUMNS) {
                DoubleVector x = a instanceof double[] array
                        ? DoubleVector.fromArray(SPECIES, array, (int) i + k)
                        : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) a, i * BYTES + k * BYTES, ORDER);
                DoubleVector next = p0.add(x);
                p0 = p1;
                p1 = p2;
                p2 = p3;
                p3 = next;
            }
        } else if (term == Term.PRODUCT) {
            for (int k = 0; k < n; k += COLUMNS) {
                DoubleVector x = a instanceof double[] array
                        ? DoubleVector.fromArray(SPECIES, array, (int) i + k)
                        : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) a, i * BYTES + k * BYTES, ORDER);
                DoubleVector y = b instanceof double[] array
                        ? DoubleVector.fromArray(SPECIES, array, (int) j + k)
                        : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) b, j * BYTES + k * BYTES, ORDER);
                DoubleVector next = p0.add(x.mul(y));
                p0 = p1;
                p1 = p2;
                p2 = p3;
                p3 = next;
            }
        } else {
            for (int k = 0; k < n; k += COLUMNS) {
                DoubleVector x = a instanceof double[] array
                        ? DoubleVector.fromArray(SPECIES, array, (int) i + k)
                        : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) a, i * BYTES + k * BYTES, ORDER);
                DoubleVector y = b instanceof double[] array
                        ? DoubleVector.fromArray(SPECIES, array, (int) j + k)
                        : DoubleVector.fromMemorySegment(SPECIES, (MemorySegment) b, j * BYTES + k * BYTES, ORDER);
                DoubleVector difference = x.sub(y);
                DoubleVector next = p0.add(difference.mul(difference));
                p0 = p1;
                p1 = p2;
                p2 = p3;
                p3 = next;
            }
        }
        // This gives the same bits whichever partial sum the rotation has left in p0.
        DoubleVector sum = p0.add(p2).add(p1.add(p3));
        sum = sum.add(sum.rearrange(SWAP_LANES));
        if (WIDTH > 2) {
            sum = sum.add(sum.rearrange(SWAP_PAIRS));
        }
        if (WIDTH > 4) {
            sum = sum.add(sum.rearrange(SWAP_FOURS));
        }
        return sum.lane(0);
    }
}
