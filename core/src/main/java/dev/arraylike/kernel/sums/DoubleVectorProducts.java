package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.sums.DoubleSums.BLOCK;
import static dev.arraylike.kernel.sums.DoubleSums.COLUMNS;
import static dev.arraylike.kernel.sums.DoubleSums.TALL;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.lanes.DoubleLanes;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/// The commonest blocks of [DoubleSums]: two arrays, in vectors that hold a whole row or two.
///
/// The general loops serve every term and storage, and the JIT compiles them once for all that a program uses. Telling
/// those apart costs a call six nanoseconds, which is over a third of its time up to 256 elements.
@Specialize(to = float.class)
final class DoubleVectorProducts {
    private static final VectorSpecies<Double> SPECIES = DoubleVectorSums.SPECIES;
    private static final int PAIR = 2 * COLUMNS;

    private DoubleVectorProducts() {}

    static boolean serves(Object a, Object b, long n) {
        if (n < Lengths.FEW || !(a instanceof double[] && b instanceof double[])) {
            return false;
        }
        return n < TALL ? DoubleLanes.COUNT >= COLUMNS : DoubleLanes.COUNT >= PAIR && n < BLOCK + COLUMNS;
    }

    /// The masks round down to whole vectors, and bound the loops for the reason that [Lengths#few] gives.
    static double dot(double[] x, int i, double[] y, int j, int n) {
        double rows =
                n < TALL ? lowDot(x, i, y, j, n & (TALL - COLUMNS)) : tallDot(x, i, y, j, n & (2 * BLOCK - COLUMNS));
        int rest = n & (COLUMNS - 1);
        return rest == 0 ? rows : rows + DoubleRunningSums.dot(x, i + n - rest, y, j + n - rest, rest);
    }

    static double squaredDistance(double[] x, int i, double[] y, int j, int n) {
        double rows = n < TALL
                ? lowDistance(x, i, y, j, n & (TALL - COLUMNS))
                : tallDistance(x, i, y, j, n & (2 * BLOCK - COLUMNS));
        int rest = n & (COLUMNS - 1);
        return rest == 0 ? rows : rows + DoubleRunningSums.squaredDistance(x, i + n - rest, y, j + n - rest, rest);
    }

    private static double lowDot(double[] x, int i, double[] y, int j, int n) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int k = 0; k < n; k += COLUMNS) {
            sum = sum.add(fromArray(SPECIES, x, i + k).mul(fromArray(SPECIES, y, j + k)));
        }
        return DoubleVectorSums.addColumns(sum, sum, sum, sum);
    }

    private static double lowDistance(double[] x, int i, double[] y, int j, int n) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int k = 0; k < n; k += COLUMNS) {
            DoubleVector difference = fromArray(SPECIES, x, i + k).sub(fromArray(SPECIES, y, j + k));
            sum = sum.add(difference.mul(difference));
        }
        return DoubleVectorSums.addColumns(sum, sum, sum, sum);
    }

    private static double tallDot(double[] x, int i, double[] y, int j, int n) {
        VectorSpecies<Double> pair = DoubleVectorRowPairs.SPECIES;
        DoubleVector p = DoubleVector.zero(pair), q = p;
        int odd = n & COLUMNS;
        if (odd != 0) {
            q = DoubleVectorRowPairs.afterZeros(fromArray(pair, x, i).mul(fromArray(pair, y, j)));
        }
        for (int k = 0; k < (n & (2 * BLOCK - PAIR)); k += PAIR) {
            DoubleVector next = p.add(fromArray(pair, x, i + odd + k).mul(fromArray(pair, y, j + odd + k)));
            p = q;
            q = next;
        }
        return DoubleVectorRowPairs.addColumns(p.add(q));
    }

    private static double tallDistance(double[] x, int i, double[] y, int j, int n) {
        VectorSpecies<Double> pair = DoubleVectorRowPairs.SPECIES;
        DoubleVector p = DoubleVector.zero(pair), q = p;
        int odd = n & COLUMNS;
        if (odd != 0) {
            DoubleVector difference = fromArray(pair, x, i).sub(fromArray(pair, y, j));
            q = DoubleVectorRowPairs.afterZeros(difference.mul(difference));
        }
        for (int k = 0; k < (n & (2 * BLOCK - PAIR)); k += PAIR) {
            DoubleVector difference = fromArray(pair, x, i + odd + k).sub(fromArray(pair, y, j + odd + k));
            DoubleVector next = p.add(difference.mul(difference));
            p = q;
            q = next;
        }
        return DoubleVectorRowPairs.addColumns(p.add(q));
    }
}
