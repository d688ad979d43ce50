package dev.arraylike.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/// Statistics by their definitions, in exact arithmetic where the values are finite.
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record StatsModel(double[] x) {
    private static final MathContext DIGITS = MathContext.DECIMAL128;

    static StatsModel of(List<?> boxed) {
        return new StatsModel(boxed.stream()
                .mapToDouble(element -> element instanceof Character c ? c : ((Number) element).doubleValue())
                .toArray());
    }

    /// In the order variance, sample deviation, norm, cosine with the reverse, median, and three quantiles.
    void assertAgrees(List<Number> actual) {
        if (Arrays.stream(x).anyMatch(Double::isNaN)) {
            assertThat(actual).allMatch(result -> Double.isNaN(result.doubleValue()));
            return;
        }
        double[] sorted = Arrays.stream(x).sorted().toArray();
        assertThat(actual.get(5)).isEqualTo(sorted[0]);
        assertThat(actual.get(7)).isEqualTo(sorted[x.length - 1]);
        if (!Arrays.stream(x).allMatch(Double::isFinite)) {
            assertThat(actual.get(0)).isEqualTo(Double.NaN);
            assertThat(actual.get(2)).isEqualTo(Double.POSITIVE_INFINITY);
            return;
        }
        BigDecimal mean = sum(this::at).divide(new BigDecimal(x.length), DIGITS);
        BigDecimal deviations = sum(i -> at(i).subtract(mean).pow(2, DIGITS));
        BigDecimal squares = sum(i -> at(i).pow(2, DIGITS));
        double largest = Math.max(-sorted[0], sorted[x.length - 1]);
        assertNear(
                actual.get(0),
                deviations.divide(new BigDecimal(x.length), DIGITS).doubleValue(),
                0);
        BigDecimal sampleVariance = deviations.divide(new BigDecimal(x.length - 1), DIGITS);
        assertNear(actual.get(1), sampleVariance.sqrt(DIGITS).doubleValue(), 0);
        assertNear(actual.get(2), squares.sqrt(DIGITS).doubleValue(), 0);
        if (squares.signum() > 0) {
            BigDecimal products = sum(i -> at(i).multiply(at(x.length - 1 - i), DIGITS));
            assertNear(actual.get(3), products.divide(squares, DIGITS).doubleValue(), 1);
        }
        assertNear(actual.get(4), quantile(sorted, 0.5), largest);
        assertNear(actual.get(6), quantile(sorted, 0.3), largest);
    }

    long[] histogram(int bins, double low, double high) {
        long[] counts = new long[bins];
        for (double value : x) {
            int bin = bins - 1;
            while (bin >= 0 && value < bin * ((high - low) / bins) + low) {
                bin--;
            }
            if (bin >= 0 && value <= high) {
                counts[bin]++;
            }
        }
        return counts;
    }

    private static double quantile(double[] sorted, double q) {
        double place = q * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] * (1 - (place - below)) + sorted[below + 1] * (place - below);
    }

    private BigDecimal at(int i) {
        return new BigDecimal(x[i], DIGITS);
    }

    private BigDecimal sum(IntFunction<BigDecimal> term) {
        return IntStream.range(0, x.length).mapToObj(term).reduce(BigDecimal.ZERO, (a, b) -> a.add(b, DIGITS));
    }

    private static void assertNear(Number actual, double expected, double scale) {
        assertThat(actual.doubleValue())
                .isCloseTo(expected, within(Math.min(1e300, 1e-13 * Math.max(scale, Math.abs(expected)))));
    }
}
