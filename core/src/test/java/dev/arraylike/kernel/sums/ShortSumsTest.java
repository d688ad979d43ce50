package dev.arraylike.kernel.sums;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.Samples;
import dev.arraylike.ShortBox;
import dev.arraylike.ShortMutSlice;
import dev.arraylike.ShortSamples;
import dev.arraylike.ShortSlice;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
@Specialize(from = short.class)
@Except({boolean.class, float.class, double.class})
class ShortSumsTest {
    @Test
    void everyStorageAddsInLong() {
        Random random = new Random(2);
        for (int len : Samples.boundaryLengths()) {
            short[] x = ShortSamples.random(random, len);
            short[] y = ShortSamples.random(random, len);
            long sum = 0;
            long dot = 0;
            long distance = 0;
            for (int i = 0; i < len; i++) {
                long wide = x[i];
                sum += wide;
                dot += wide * y[i];
                distance += (wide - y[i]) * (wide - y[i]);
            }
            List<ShortMutSlice> others = ShortSamples.slices(y);
            for (ShortSlice a : ShortSamples.slices(x)) {
                assertThat(a.sum()).as("length %d", len).isEqualTo(sum);
                for (ShortSlice b : others) {
                    assertThat(a.dot(b)).as("length %d", len).isEqualTo(dot);
                    assertThat(a.squaredDistance(b)).as("length %d", len).isEqualTo(distance);
                }
            }
        }
    }

    /// Bytes are multiplied in narrow lanes, which these fill.
    @Test
    void extremeProductsDoNotOverflow() {
        for (int len : new int[] {65, 1 << 16, (1 << 16) + 1, 1 << 18}) {
            ShortBox least = ShortBox.filled(len, Short.MIN_VALUE);
            long wide = Short.MIN_VALUE;
            assertThat(least.dot(least)).isEqualTo(wide * wide * len);
            assertThat(least.dot(ShortBox.filled(len, Short.MAX_VALUE))).isEqualTo(wide * Short.MAX_VALUE * len);
        }
    }

    @Test
    void meanDoesNotOverflow() {
        assertThat(ShortBox.filled(64, Short.MAX_VALUE).mean()).isEqualTo((double) Short.MAX_VALUE);
        assertThat(ShortBox.filled(64, Short.MIN_VALUE).mean()).isEqualTo((double) Short.MIN_VALUE);
        assertThat(ShortBox.of(ShortSamples.arrayOf(1, 2)).mean()).isEqualTo(1.5);
    }
}
