package dev.arraylike.testkit.engine;

import dev.arraylike.annotation.Specialize;
import java.util.SplittableRandom;

/// Turns [Codes] into floating elements.
@Specialize(to = float.class)
public final class DoubleElements {
    private static final double[] EDGES = {
        -0f,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Float.intBitsToFloat(0x7fc01234), // NaNs with other payloads, and with the other sign.
        Float.intBitsToFloat(0xffc00001),
        Double.MIN_VALUE,
        -Double.MIN_VALUE,
        Math.nextDown(Double.MIN_NORMAL),
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Math.nextDown(Double.MAX_VALUE),
        0
    };

    private DoubleElements() {}

    /// The element for a code. A `tame` one is finite and moderate, so that a sum of many is not just NaN.
    public static double decode(int code, boolean tame) {
        if (code < Codes.SMALL || (tame && code < Codes.EDGES_END)) {
            return Codes.small(code);
        }
        if (code < Codes.EDGES_END) {
            return EDGES[(code - Codes.SMALL) % EDGES.length];
        }
        SplittableRandom random = Codes.random(code);
        int exponent = tame || code % 4 != 0
                ? random.nextInt(-4, 12)
                : random.nextInt(Double.MIN_EXPONENT, Double.MAX_EXPONENT);
        return Math.scalb(random.nextDouble(-1, 1), exponent);
    }
}
