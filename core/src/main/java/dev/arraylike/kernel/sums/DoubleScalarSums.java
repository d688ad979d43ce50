package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.sums.DoubleSums.COLUMNS;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleScratch;

/// Sums one block of [DoubleSums] without vectors. Every loop keeps eight independent accumulators, so that the
/// additions do not form one dependency chain.
@Specialize(to = float.class)
final class DoubleScalarSums {
    private DoubleScalarSums() {}

    static double block(Term term, Object a, long i, Object b, long j, int n) {
        double[] x = DoubleScratch.stage(a, i, n);
        double[] y = term == Term.ELEMENT ? x : DoubleScratch.stageSecond(b, j, n);
        int p = DoubleScratch.offset(a, i);
        int q = DoubleScratch.offset(b, j);
        if (n < DoubleSums.TALL) {
            return low(term, x, p, y, q, n);
        }
        return (twoColumns(term, x, p, y, q, n) + twoColumns(term, x, p + 2, y, q + 2, n))
                + (twoColumns(term, x, p + 4, y, q + 4, n) + twoColumns(term, x, p + 6, y, q + 6, n));
    }

    private static double low(Term term, double[] x, int i, double[] y, int j, int n) {
        double c0 = 0, c1 = 0, c2 = 0, c3 = 0, c4 = 0, c5 = 0, c6 = 0, c7 = 0;
        for (int k = 0; k < n; k += COLUMNS) {
            if (term == Term.ELEMENT) {
                c0 += x[i + k];
                c1 += x[i + k + 1];
                c2 += x[i + k + 2];
                c3 += x[i + k + 3];
                c4 += x[i + k + 4];
                c5 += x[i + k + 5];
                c6 += x[i + k + 6];
                c7 += x[i + k + 7];
            } else if (term == Term.PRODUCT) {
                c0 += x[i + k] * y[j + k];
                c1 += x[i + k + 1] * y[j + k + 1];
                c2 += x[i + k + 2] * y[j + k + 2];
                c3 += x[i + k + 3] * y[j + k + 3];
                c4 += x[i + k + 4] * y[j + k + 4];
                c5 += x[i + k + 5] * y[j + k + 5];
                c6 += x[i + k + 6] * y[j + k + 6];
                c7 += x[i + k + 7] * y[j + k + 7];
            } else {
                c0 += square(x[i + k] - y[j + k]);
                c1 += square(x[i + k + 1] - y[j + k + 1]);
                c2 += square(x[i + k + 2] - y[j + k + 2]);
                c3 += square(x[i + k + 3] - y[j + k + 3]);
                c4 += square(x[i + k + 4] - y[j + k + 4]);
                c5 += square(x[i + k + 5] - y[j + k + 5]);
                c6 += square(x[i + k + 6] - y[j + k + 6]);
                c7 += square(x[i + k + 7] - y[j + k + 7]);
            }
        }
        return ((c0 + c1) + (c2 + c3)) + ((c4 + c5) + (c6 + c7));
    }

    /// The partial sums rotate through the variables, as in [DoubleVectorSums].
    private static double twoColumns(Term term, double[] x, int i, double[] y, int j, int n) {
        double p0 = 0, p1 = 0, p2 = 0, p3 = 0, q0 = 0, q1 = 0, q2 = 0, q3 = 0;
        for (int k = 0; k < n; k += COLUMNS) {
            double p;
            double q;
            if (term == Term.ELEMENT) {
                p = p0 + x[i + k];
                q = q0 + x[i + k + 1];
            } else if (term == Term.PRODUCT) {
                p = p0 + x[i + k] * y[j + k];
                q = q0 + x[i + k + 1] * y[j + k + 1];
            } else {
                p = p0 + square(x[i + k] - y[j + k]);
                q = q0 + square(x[i + k + 1] - y[j + k + 1]);
            }
            p0 = p1;
            p1 = p2;
            p2 = p3;
            p3 = p;
            q0 = q1;
            q1 = q2;
            q2 = q3;
            q3 = q;
        }
        return ((p0 + p2) + (p1 + p3)) + ((q0 + q2) + (q1 + q3));
    }

    private static double square(double value) {
        return value * value;
    }
}
