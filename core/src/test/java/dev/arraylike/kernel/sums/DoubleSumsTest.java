package dev.arraylike.kernel.sums;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleSlice;
import dev.arraylike.Samples;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/// Compares the kernels with the documented order of additions, written here in the plainest way. Every run, scalar
/// or vector, has to match it to the bit.
@Tag("kernel")
@Specialize(to = float.class)
class DoubleSumsTest {
    private final Random random = new Random(1);

    @Test
    void everyStorageAddsInTheDocumentedOrder() {
        for (int len : Samples.boundaryLengths()) {
            assertOrder(DoubleSamples.random(random, len), DoubleSamples.random(random, len));
        }
    }

    /// The interpreter emulates vectors. Only a hot kernel runs the machine's own instructions.
    @Test
    void compiledKernelsGiveTheSameBits() {
        for (int len : new int[] {45, 299}) {
            double[] x = DoubleSamples.random(random, len);
            double[] y = DoubleSamples.random(random, len);
            double expected = reference(DoubleBox.fromFn(len, i -> x[i] * y[i]).intoArray());
            DoubleSlice offHeap = DoubleSamples.slices(y).getLast();
            int wrong = 0;
            for (int round = 0; round < 100_000; round++) {
                wrong += DoubleSlice.wrap(x).dot(offHeap) == expected ? 0 : 1;
            }
            assertThat(wrong).isZero();
        }
    }

    @Test
    void specialValuesGiveTheSameBits() {
        double[] specials = {
            Double.NaN, -Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MAX_VALUE
        };
        for (int len : new int[] {2, 31, 40, 300, 2100}) {
            double[] zeros = DoubleBox.filled(len, -0f).intoArray();
            assertOrder(zeros, zeros);
            for (double special : specials) {
                double[] x = DoubleSamples.random(random, len);
                x[random.nextInt(len)] = special;
                x[random.nextInt(len)] = specials[random.nextInt(specials.length)];
                assertOrder(x, DoubleSamples.random(random, len));
            }
        }
    }

    @Test
    void infinityIsNotTurnedIntoNaN() {
        assertThat(DoubleBox.of(Double.POSITIVE_INFINITY, 1).sum()).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void longSumsStayAccurate() {
        assertThat(DoubleBox.filled(1 << 22, 0.1f).mean()).isBetween(0.099999, 0.100001);
    }

    private static void assertOrder(double[] x, double[] y) {
        double sum = reference(x);
        double dot = reference(DoubleBox.fromFn(x.length, i -> x[i] * y[i]).intoArray());
        double distance = reference(
                DoubleBox.fromFn(x.length, i -> (x[i] - y[i]) * (x[i] - y[i])).intoArray());
        List<DoubleMutSlice> others = DoubleSamples.slices(y);
        for (DoubleSlice a : DoubleSamples.slices(x)) {
            assertSameBits(a.sum(), sum, x.length);
            for (DoubleSlice b : others) {
                assertSameBits(a.dot(b), dot, x.length);
                assertSameBits(a.squaredDistance(b), distance, x.length);
            }
        }
    }

    private static void assertSameBits(double actual, double expected, int len) {
        assertThat(rawBits(actual))
                .as("length %d", len)
                .isEqualTo(rawBits(Double.isNaN(expected) ? Double.NaN : expected));
    }

    @Keep
    private static long rawBits(double value) {
        return Double.doubleToRawLongBits(value);
    }

    private static double reference(double[] terms) {
        int whole = terms.length < 32 ? 0 : terms.length / 8 * 8;
        double rest = 0;
        for (int i = whole; i < terms.length; i++) {
            rest += terms[i];
        }
        return pairwise(Arrays.copyOf(terms, whole)) + rest;
    }

    private static double pairwise(double[] terms) {
        int n = terms.length;
        if (n > 2048) {
            int left = 2048;
            while (2 * left < n) {
                left *= 2;
            }
            return pairwise(Arrays.copyOf(terms, left)) + pairwise(Arrays.copyOfRange(terms, left, n));
        }
        double[] p = new double[32];
        for (int i = 0; i < n; i++) {
            p[i % (n < 256 ? 8 : 32)] += terms[i];
        }
        double[] c = new double[8];
        for (int i = 0; i < 8; i++) {
            c[i] = (p[i] + p[i + 16]) + (p[i + 8] + p[i + 24]);
        }
        return ((c[0] + c[1]) + (c[2] + c[3])) + ((c[4] + c[5]) + (c[6] + c[7]));
    }
}
