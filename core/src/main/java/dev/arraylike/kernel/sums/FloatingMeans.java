package dev.arraylike.kernel.sums;

import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.FloatScratch;

/// The means of the floating types. They are summed in `double`, and scaled down if needed, so that a finite mean never
/// overflows.
final class FloatingMeans {
    /// Small enough that the sum of any number of elements is finite. It is a power of two, so scaling is exact.
    private static final double SHRINK = 0x1p-64;

    private FloatingMeans() {}

    static double ofFloat(Object a, long i, long n) {
        double sum = 0;
        for (long done = 0; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            float[] x = FloatScratch.copyFirst(a, i + done, length);
            double[] wide = DoubleScratch.first(length);
            for (int k = 0; k < length; k++) {
                wide[k] = x[k];
            }
            sum += DoubleSums.sum(wide, 0, length);
        }
        return sum / (double) n;
    }

    static double ofDouble(Object a, long i, long n) {
        double sum = DoubleSums.sum(a, i, n);
        return Double.isFinite(sum) ? sum / (double) n : shrunkSum(a, i, n) / (double) n / SHRINK;
    }

    private static double shrunkSum(Object a, long i, long n) {
        double sum = 0;
        for (long done = 0; done < n; done += CHUNK) {
            int length = DoubleScratch.chunk(n - done);
            double[] x = DoubleScratch.copyFirst(a, i + done, length);
            for (int k = 0; k < length; k++) {
                x[k] *= SHRINK;
            }
            sum += DoubleSums.sum(x, 0, length);
        }
        return sum;
    }
}
