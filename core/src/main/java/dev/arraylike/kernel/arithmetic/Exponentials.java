package dev.arraylike.kernel.arithmetic;

/// Computes `exp` and `log` of a block of doubles, with an error below one ulp.
///
/// Only addition, multiplication and division are used, and never fused multiply-add, so the bits are the same on every
/// machine. Tests pin those bits: do not reorder any arithmetic.
///
/// The work is split into short passes because C2 auto-vectorises only small loop bodies. It also does not vectorise a
/// loop that moves bits between a `double` and a `long` (JDK-8329077).
final class Exponentials {
    /// Five arrays of this length fit in the L1 cache.
    static final int BLOCK = 256;

    // ln 2 = LN2_HIGH + LN2_LOW. LN2_HIGH has 21 trailing zero bits, so its product with any exponent is exact.
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double LOG2_E = 0x1.71547652b82fep0;

    /// Adding this to a small number rounds it to an integer, which ends up in the low bits of the sum.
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

    /// Holds the inputs before a call of [#exp] or [#log], and the results after it.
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

    /// Writes `x` as `e ln 2 + r`, where `e` is an integer and `|r| <= ln 2 / 2`. The result is `2^e exp(r)`.
    void exp(int n) {
        reduce(values, exponents, arguments, n);
        polynomial(EXP_SERIES, arguments, series, n);
        finishExp(values, exponents, arguments, series, n);
        scale(values, exponents, n);
    }

    /// Computes `e` and `r`. Also replaces `x` by `x - e * LN2_HIGH`, which has no rounding error.
    private static void reduce(double[] x, double[] e, double[] r, int n) {
        for (int k = 0; k < n; k++) {
            double whole = x[k] * LOG2_E + ROUNDER - ROUNDER;
            double high = x[k] - whole * LN2_HIGH;
            e[k] = whole;
            x[k] = high;
            r[k] = high - whole * LN2_LOW;
        }
    }

    /// Adds the smallest terms first, to minimise rounding error.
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
            } else { // 2^e is not a normal double, though the result may be. For a huge e, x[k] is meaningless.
                x[k] = Double.isNaN(e[k]) ? Double.NaN : Math.scalb(Math.abs(e[k]) > 2000 ? 1 : x[k], (int) e[k]);
            }
        }
    }

    /// Writes `x` as `2^e (1 + f)`, where `1 + f` lies between `1 / sqrt(2)` and `sqrt(2)`. The result is
    /// `e ln 2 + 2 atanh(s)`, where `s = f / (2 + f)`.
    void log(int n) {
        split(values, exponents, n);
        quotients(values, quotients, arguments, n);
        polynomial(LOG_SERIES, arguments, series, n);
        correction(values, quotients, arguments, series, n);
        finishLog(values, exponents, series, n);
    }

    /// Computes `e`, and replaces `x` by `f`. For a special input, `e` is set to the infinite or NaN result, which
    /// the later passes preserve.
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

    /// Rewrites `2s` as `f - f²/2 + s f²/2`, so that the largest term, `f`, is exact. Stores `s f²/2` plus the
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
