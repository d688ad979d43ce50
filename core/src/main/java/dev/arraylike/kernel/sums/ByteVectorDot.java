package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.lanes.ByteLanes.SPECIES;
import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.arraylike.kernel.lanes.ByteLanes;
import dev.arraylike.kernel.lanes.IntLanes;
import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/// The dot product of two byte arrays. It is 1.2 to 1.3 times as fast as widening each byte to an `int`.
///
/// A `short` lane holds two bytes. After adding [#BIAS], the sum of their two products fits in the lane as an unsigned
/// value. That expression is written out twice, because the JIT might not inline a helper; see [DoubleVectorSums].
final class ByteVectorDot {
    private static final int STEP = ByteLanes.COUNT;

    /// The sum of this many products fits an `int`.
    private static final int MOST = 1 << 16;

    private static final short BIAS = 2 * 128 * 127;

    /// A vector loaded from index `n` of this array is a mask of the last `n` lanes.
    private static final byte[] LAST = new byte[2 * STEP];

    static {
        Arrays.fill(LAST, STEP, 2 * STEP, (byte) -1);
    }

    private ByteVectorDot() {}

    static boolean serves(long n) {
        return n >= STEP && n <= MOST;
    }

    static int of(byte[] x, int i, byte[] y, int j, int n) {
        int sum = whole(x, i, y, j, n & (2 * MOST - STEP));
        int rest = n & (STEP - 1);
        return rest == 0 ? sum : sum + last(x, i + n - STEP, y, j + n - STEP, rest);
    }

    private static int whole(byte[] x, int i, byte[] y, int j, int n) {
        IntVector pairs = IntVector.zero(IntLanes.SPECIES), upper = pairs;
        for (int k = 0; k < n; k += STEP) {
            ShortVector p = fromArray(SPECIES, x, i + k).reinterpretAsShorts();
            ShortVector q = fromArray(SPECIES, y, j + k).reinterpretAsShorts();
            IntVector next = p.lanewise(ASHR, 8)
                    .mul(q.lanewise(ASHR, 8))
                    .add(p.lanewise(LSHL, 8)
                            .lanewise(ASHR, 8)
                            .mul(q.lanewise(LSHL, 8).lanewise(ASHR, 8)))
                    .add(BIAS)
                    .reinterpretAsInts();
            pairs = pairs.add(next);
            upper = upper.add(next.lanewise(LSHR, Short.SIZE));
        }
        IntVector lower = pairs.sub(upper.lanewise(LSHL, Short.SIZE));
        return lower.add(upper).reduceLanes(ADD) - BIAS * (n / 2);
    }

    /// The dot product of the last `n` lanes of one vector.
    private static int last(byte[] x, int i, byte[] y, int j, int n) {
        ShortVector p =
                fromArray(SPECIES, x, i).and(fromArray(SPECIES, LAST, n)).reinterpretAsShorts();
        ShortVector q = fromArray(SPECIES, y, j).reinterpretAsShorts();
        IntVector pairs = p.lanewise(ASHR, 8)
                .mul(q.lanewise(ASHR, 8))
                .add(p.lanewise(LSHL, 8)
                        .lanewise(ASHR, 8)
                        .mul(q.lanewise(LSHL, 8).lanewise(ASHR, 8)))
                .add(BIAS)
                .reinterpretAsInts();
        return pairs.and(0xFFFF).add(pairs.lanewise(LSHR, Short.SIZE)).reduceLanes(ADD) - BIAS * (STEP / 2);
    }
}
