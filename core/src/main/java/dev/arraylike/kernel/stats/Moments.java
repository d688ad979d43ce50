package dev.arraylike.kernel.stats;

import static dev.arraylike.kernel.memory.DoubleScratch.CHUNK;

import dev.arraylike.kernel.Values;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Range;
import dev.arraylike.kernel.sums.DoubleSums;
import java.util.Arrays;

/// Sums of squares and products. Each chunk is added in a fixed order, and the chunks from left to right, so the bits
/// are the same on every storage and at every vector width.
public final class Moments {
    /// A sum of squares below `SMALL` or above `LARGE` may have lost terms to underflow or overflow.
    private static final double SMALL = 0x1p-900;

    private static final double LARGE = 0x1p1000;

    /// The factor that brings the squares of such elements back into range. It is a power of two, so scaling is
    /// exact.
    private static final double RESCALE = 0x1p600;

    private Moments() {}

    /// The sum of the squared distances from `mean`, divided by `divisor`.
    public static double variance(Range x, double mean, double divisor) {
        double variance = squaresAbout(x, mean) / divisor;
        return variance == Double.POSITIVE_INFINITY
                ? scaledSquaresAbout(x, mean, 1 / RESCALE) / divisor * RESCALE * RESCALE
                : variance;
    }

    /// The square root of the variance. It may be a normal number even if the variance overflows or underflows.
    public static double std(Range x, double mean, double divisor) {
        double variance = squaresAbout(x, mean) / divisor;
        double scale = variance == Double.POSITIVE_INFINITY ? 1 / RESCALE : variance < Double.MIN_NORMAL ? RESCALE : 1;
        return Math.sqrt(scale == 1 ? variance : scaledSquaresAbout(x, mean, scale) / divisor) / scale;
    }

    /// Scales down before subtracting, or scales up after it, so that neither step overflows.
    private static double scaledSquaresAbout(Range x, double centre, double scale) {
        double before = Math.min(scale, 1);
        double after = Math.max(scale, 1);
        double sum = 0;
        for (long done = 0; done < x.len(); done += CHUNK) {
            int n = DoubleScratch.chunk(x.len() - done);
            double[] distances = DoubleScratch.second(n);
            System.arraycopy(
                    Widening.chunk(x, done, n, before, false), Widening.start(x, done, before), distances, 0, n);
            for (int k = 0; k < n; k++) {
                distances[k] = (distances[k] - centre * before) * after;
            }
            sum += DoubleSums.dot(distances, 0, distances, 0, n);
        }
        return sum;
    }

    private static double squaresAbout(Range x, double centre) {
        int most = DoubleScratch.chunk(x.len());
        double[] centres = DoubleScratch.second(most);
        Arrays.fill(centres, 0, most, centre);
        double sum = 0;
        for (long done = 0; done < x.len(); done += CHUNK) {
            int n = DoubleScratch.chunk(x.len() - done);
            sum += DoubleSums.squaredDistance(
                    Widening.chunk(x, done, n, 1, false), Widening.start(x, done, 1), centres, 0, n);
        }
        return sum;
    }

    /// The Euclidean norm.
    public static double norm(Range x) {
        double squares = squares(x, 1);
        double scale = scaleFor(squares);
        return Math.sqrt(scale == 1 ? squares : squares(x, scale)) / scale;
    }

    /// The cosine of the angle between two ranges of equal length.
    public static double cosine(Range x, Range y) {
        Products sums = products(x, 1, y, 1);
        double xScale = scaleFor(sums.xx);
        double yScale = scaleFor(sums.yy);
        if (xScale != 1 || yScale != 1) {
            sums = products(x, xScale, y, yScale);
        }
        return Values.canonical(Math.clamp(sums.xy / (Math.sqrt(sums.xx) * Math.sqrt(sums.yy)), -1, 1));
    }

    private static double scaleFor(double squares) {
        return squares < SMALL ? RESCALE : squares > LARGE ? 1 / RESCALE : 1;
    }

    private static double squares(Range x, double scale) {
        double sum = 0;
        for (long done = 0; done < x.len(); done += CHUNK) {
            int n = DoubleScratch.chunk(x.len() - done);
            double[] a = Widening.chunk(x, done, n, scale, false);
            int p = Widening.start(x, done, scale);
            sum += DoubleSums.dot(a, p, a, p, n);
        }
        return sum;
    }

    private static Products products(Range x, double xScale, Range y, double yScale) {
        Products sums = new Products();
        for (long done = 0; done < x.len(); done += CHUNK) {
            int n = DoubleScratch.chunk(x.len() - done);
            double[] b = Widening.chunk(y, done, n, yScale, true);
            double[] a = Widening.chunk(x, done, n, xScale, false);
            sums.add(a, Widening.start(x, done, xScale), b, Widening.start(y, done, yScale), n);
        }
        Products.VECTORS.worked(x.len());
        return sums;
    }
}
