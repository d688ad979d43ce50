package dev.arraylike.kernel.arithmetic;

/// Computes `exp` and `log` of a block of doubles, with an error below one ulp.
///
/// Only addition, multiplication and division are used, with no fused operation, so the bits are the same on every
/// machine. They are pinned by tests: do not reorder anything. The work is cut into short passes because C2 vectorises
/// only a small loop, and no loop that moves bits between a `double` and a `long` (JDK-8329077).
final class Exponentials {
    /// Five arrays of this length stay in the processor's first-level cache.
    static final int BLOCK = 256;

    // ln 2 in two parts. The first has 21 trailing zeros, so its product with any exponent is exact.
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double LOG2_E = 0x1.71547652b82fep0;

    /// Adding this rounds a small number to a whole one, which is then in the low bits of the sum.
    private static final double ROUNDER = 0x1.8p52;

    private static final int MANTISSA_BITS = 52;
    private static final long SQRT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

    private static final long LEAST_NORMAL = Double.doubleToRawLongBits(Double.MIN_NORMAL);
    private static final long INFINITY = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    /// The Taylor series of `(exp(r) - 1 - r) / r²`: 1/2!, 1/3! and so on.
    private static final double[] EXP_SERIES = new double[12];

    /// The Taylor series of `(2 atanh(s) - 2s) / s³`, in powers of `s²`: 2/3, 2/5 and so on.
    private static final double[] LOG_SERIES = new double[12];

    static {
        double factorial = 1;
        for (int k = 0; k < EXP_SERIES.length; k++) {
            factorial *= k + 2;
            EXP_SERIES[k] = 1 / factorial;
            LOG_SERIES[k] = 2.0 / (2 * k + 3);
        }
    }

    /// The arguments, and then the results.
    final double[] values;

    private final double[] exponents;
    private final double[] arguments;
    private final double[] series;
    private final double[] quotients;

    Exponentials(int length) {
        values = new double[length];
        exponents = new double[length];
        arguments = new double[length];
        series = new double[length];
        quotients = new double[length];
    }

    /// With `x = e ln 2 + r`, where `e` is whole and `|r| <= ln 2 / 2`, the result is `2^e exp(r)`.
    void exp(int n) {
        reduce(values, exponents, arguments, n);
        polynomial(EXP_SERIES, arguments, series, n);
        finishExp(values, exponents, arguments, series, n);
        scale(values, exponents, n);
    }

    /// Finds `e` and `r`. It leaves `r` in `x` too, without the low part of `e ln 2`, and so without rounding.
    private static void reduce(double[] x, double[] e, double[] r, int n) {
        for (int k = 0; k < n; k++) {
            double whole = x[k] * LOG2_E + ROUNDER - ROUNDER;
            double high = x[k] - whole * LN2_HIGH;
            e[k] = whole;
            x[k] = high;
            r[k] = high - whole * LN2_LOW;
        }
    }

    /// Adds from the smallest term up, which loses the least.
    private static void finishExp(double[] x, double[] e, double[] r, double[] p, int n) {
        for (int k = 0; k < n; k++) {
            x[k] = 1 + (x[k] + (r[k] * r[k] * p[k] - e[k] * LN2_LOW));
        }
    }

    private static void scale(double[] x, double[] e, int n) {
        for (int k = 0; k < n; k++) {
            if (Math.abs(e[k]) < Double.MAX_EXPONENT) {
                x[k] *= Double.longBitsToDouble(
                        Double.doubleToRawLongBits(e[k] + (ROUNDER + Double.MAX_EXPONENT)) << MANTISSA_BITS);
            } else { // 2^e is no normal number, though the result may be. For a huge e, x[k] is meaningless.
                x[k] = Double.isNaN(e[k]) ? Double.NaN : Math.scalb(Math.abs(e[k]) > 2000 ? 1 : x[k], (int) e[k]);
            }
        }
    }

    /// With `x = 2^e (1 + f)`, where `1 + f` is within a factor of the root of 2 from 1, the result is
    /// `e ln 2 + 2 atanh(s)`, where `s = f / (2 + f)`.
    void log(int n) {
        split(values, exponents, n);
        quotients(values, quotients, arguments, n);
        polynomial(LOG_SERIES, arguments, series, n);
        correction(values, quotients, arguments, series, n);
        finishLog(values, exponents, series, n);
    }

    /// Finds `e`, and leaves `f` in `x`. The later passes carry an `e` that is infinite or NaN through to the
    /// result.
    private static void split(double[] x, double[] e, int n) {
        for (int k = 0; k < n; k++) {
            long bits = Double.doubleToRawLongBits(x[k]);
            if (bits >= LEAST_NORMAL && bits < INFINITY) {
                splitNormal(bits, x, e, k);
            } else if (bits > 0 && bits < LEAST_NORMAL) {
                splitNormal(Double.doubleToRawLongBits(x[k] * 0x1p64), x, e, k);
                e[k] -= 64;
            } else {
                e[k] = x[k] == 0 ? Double.NEGATIVE_INFINITY : x[k] > 0 ? Double.POSITIVE_INFINITY : Double.NaN;
                x[k] = 0;
            }
        }
    }

    private static void splitNormal(long bits, double[] f, double[] e, int k) {
        long exponent = (bits - SQRT_HALF) >> MANTISSA_BITS;
        f[k] = Double.longBitsToDouble(bits - (exponent << MANTISSA_BITS)) - 1;
        e[k] = (double) exponent;
    }

    private static void quotients(double[] f, double[] s, double[] squares, int n) {
        for (int k = 0; k < n; k++) {
            s[k] = f[k] / (2 + f[k]);
            squares[k] = s[k] * s[k];
        }
    }

    /// `2s` is `f - f²/2 + s f²/2`. In this form the largest term, `f`, is exact. This leaves the last term and the
    /// series in `p`.
    private static void correction(double[] f, double[] s, double[] squares, double[] p, int n) {
        for (int k = 0; k < n; k++) {
            p[k] = s[k] * (0.5 * f[k] * f[k] + squares[k] * p[k]);
        }
    }

    private static void finishLog(double[] f, double[] e, double[] p, int n) {
        for (int k = 0; k < n; k++) {
            f[k] = e[k] * LN2_HIGH + (f[k] + (p[k] + e[k] * LN2_LOW - 0.5 * f[k] * f[k]));
        }
    }

    /// Horner's rule, in two passes of six coefficients.
    private static void polynomial(double[] c, double[] x, double[] p, int n) {
        double c0 = c[0], c1 = c[1], c2 = c[2], c3 = c[3], c4 = c[4], c5 = c[5];
        double c6 = c[6], c7 = c[7], c8 = c[8], c9 = c[9], c10 = c[10], c11 = c[11];
        for (int k = 0; k < n; k++) {
            double t = x[k];
            p[k] = c6 + t * (c7 + t * (c8 + t * (c9 + t * (c10 + t * c11))));
        }
        for (int k = 0; k < n; k++) {
            double t = x[k];
            p[k] = c0 + t * (c1 + t * (c2 + t * (c3 + t * (c4 + t * (c5 + t * p[k])))));
        }
    }
}
