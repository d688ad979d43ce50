package dev.arraylike.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSamples;
import dev.arraylike.FloatArrayLike;
import dev.arraylike.FloatBox;
import dev.arraylike.FloatSamples;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
class ExponentialsTest {
    private static final double[] SPECIAL = {
        0,
        -0.0,
        1,
        -1,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.longBitsToDouble(0xfff8_0000_0000_0001L),
        1e300,
        -1e300,
        1e10,
        -1e10,
        1400,
        -1400
    };

    /// Around overflow, underflow and the subnormals of both types, and the places where the reductions change
    /// step.
    private static double[] arguments() {
        Random random = new Random(1);
        DoubleStream edges = DoubleStream.of(
                        709.782712893384,
                        -745.1332191019411,
                        -708.3964185322641,
                        88.72283905206835,
                        -103.97207708399179,
                        Double.MIN_VALUE,
                        Double.MIN_NORMAL,
                        Float.MIN_VALUE,
                        Float.MIN_NORMAL,
                        1,
                        Math.sqrt(2),
                        Math.sqrt(0.5),
                        0.34657359027997264)
                .flatMap(edge ->
                        DoubleStream.of(Math.nextDown(edge), edge, Math.nextUp(edge), edge * 0.9999, edge * 1.0001));
        DoubleStream drawn = DoubleStream.generate(() -> switch (random.nextInt(5)) {
                    case 0 -> random.nextDouble(-760, 720);
                    case 1 -> random.nextDouble(-110, 95);
                    case 2 -> Double.longBitsToDouble(random.nextLong() >>> (1 + random.nextInt(2) * 11));
                    case 3 -> 1 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(50));
                    default -> Math.scalb(random.nextDouble(-2, 2), -random.nextInt(60));
                })
                .limit(40_000);
        return DoubleStream.concat(DoubleStream.concat(Arrays.stream(SPECIAL), edges), drawn)
                .toArray();
    }

    @Test
    void expIsWithinAnUlpOfStrictMathAndKeepsItsBits() {
        check(DoubleExponentials::exp, StrictMath::exp, 787_032_997);
        checkFloats(FloatExponentials::exp, StrictMath::exp, -1_140_473_850);
    }

    @Test
    void logIsWithinAnUlpOfStrictMathAndKeepsItsBits() {
        check(DoubleExponentials::log, StrictMath::log, -1_699_991_672);
        checkFloats(FloatExponentials::log, StrictMath::log, -1_476_011_028);
    }

    private static void check(Consumer<DoubleArrayLike> ours, DoubleUnaryOperator strict, int pinned) {
        double[] x = arguments();
        for (DoubleArrayLike stored : DoubleSamples.storages(x)) {
            ours.accept(stored);
            assertThat(Arrays.hashCode(stored.stream()
                            .mapToLong(Double::doubleToRawLongBits)
                            .toArray()))
                    .isEqualTo(pinned);
        }
        DoubleBox results = DoubleBox.of(x);
        ours.accept(results);
        for (int i = 0; i < x.length; i++) {
            double expected = strict.applyAsDouble(x[i]);
            long ulps = Math.abs(Double.doubleToLongBits(results.get(i)) - Double.doubleToLongBits(expected));
            if (ulps > (isSpecial(expected) || (i < SPECIAL.length && expected == 1) ? 0 : 1)) {
                throw new AssertionError(x[i] + " gives " + results.get(i) + ", not " + expected);
            }
        }
        ours.accept(DoubleBox.of());
    }

    private static void checkFloats(Consumer<FloatArrayLike> ours, DoubleUnaryOperator strict, int pinned) {
        float[] x = FloatCasts.cast(DoubleBox.adopt(arguments())).intoArray();
        for (FloatArrayLike stored : FloatSamples.storages(x)) {
            ours.accept(stored);
            assertThat(Arrays.hashCode(stored.toArray())).isEqualTo(pinned);
        }
        FloatBox results = FloatBox.of(x);
        ours.accept(results);
        for (int i = 0; i < x.length; i++) {
            float expected = (float) strict.applyAsDouble(x[i]);
            int ulps = Math.abs(Float.floatToIntBits(results.get(i)) - Float.floatToIntBits(expected));
            if (ulps > (isSpecial(expected) ? 0 : 1)) {
                throw new AssertionError(x[i] + " gives " + results.get(i) + ", not " + expected);
            }
        }
    }

    private static boolean isSpecial(double result) {
        return result == 0 || !Double.isFinite(result);
    }
}
