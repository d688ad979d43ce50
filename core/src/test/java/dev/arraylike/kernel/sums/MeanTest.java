package dev.arraylike.kernel.sums;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSamples;
import dev.arraylike.FloatBox;
import dev.arraylike.FloatSamples;
import dev.arraylike.IntBox;
import dev.arraylike.LongBox;
import dev.arraylike.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
class MeanTest {
    private static void assertFloatMean(double expected, float... elements) {
        FloatSamples.slices(elements)
                .forEach(slice -> assertThat((Object) slice.mean()).isEqualTo(expected));
    }

    private static void assertMean(double expected, double... elements) {
        DoubleSamples.slices(elements)
                .forEach(slice -> assertThat((Object) slice.mean()).isEqualTo(expected));
    }

    @Test
    void floatsAreAddedInDoublePrecision() {
        assertFloatMean(3e38f, 3e38f, 3e38f);
        assertFloatMean(0.6, 1e8f, 1, 1, 1, -1e8f);
        assertFloatMean(Float.MIN_VALUE / 2.0, Float.MIN_VALUE, 0);
    }

    @Test
    void doublesNearTheirLimitsDoNotOverflow() {
        assertMean(0x1.8p1022, 0x1p1023, 0x1p1023, 0x1p1023, 0);
        assertMean(0, Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);
        assertMean(Double.NEGATIVE_INFINITY, Double.MAX_VALUE, Double.MAX_VALUE, Double.NEGATIVE_INFINITY);
        assertMean(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        assertMean(Double.NaN, 1, Double.NaN);
    }

    @Test
    void meanOfOneValueIsThatValue() {
        for (int n : Samples.boundaryLengths()) {
            for (double x : new double[] {0.1, -0.7, -0.0, Double.MAX_VALUE, Double.MIN_VALUE}) {
                assertMean(x, DoubleBox.filled(n + 1, x).intoArray());
            }
            assertFloatMean(0.1f, FloatBox.filled(n + 1, 0.1f).intoArray());
            for (long x : new long[] {Long.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE / 3, (1L << 53) + 1}) {
                assertThat(LongBox.filled(n + 1, x).mean()).isEqualTo((double) x);
            }
        }
        assertThat(IntBox.filled(5_000_001, Integer.MAX_VALUE).mean()).isEqualTo(Integer.MAX_VALUE);
    }

    @Test
    void longsCancelExactly() {
        assertThat(LongBox.of(Long.MAX_VALUE, Long.MAX_VALUE, Long.MIN_VALUE, Long.MIN_VALUE)
                        .mean())
                .isEqualTo(-0.5);
    }
}
