package dev.arraylike.kernel.sort;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.ShortOffHeapBox;
import dev.arraylike.ShortSamples;
import dev.arraylike.ShortSlice;
import dev.arraylike.annotation.Specialize;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

@Specialize(
        from = short.class,
        to = {byte.class, char.class})
class ShortCountingTest {
    @Test
    void offHeapElementsAreSortedOnBothSidesOfTheLimitForCopying() {
        for (int len : new int[] {ShortSorting.MOST_COPIED, ShortSorting.MOST_COPIED + 1}) {
            short[] x = ShortSamples.random(new Random(3), len + 2);
            try (ShortOffHeapBox box = ShortOffHeapBox.of(x)) {
                box.mutSlice(1, len + 1).sort();
                Arrays.sort(x, 1, len + 1);
                assertThat(box.mismatch(ShortSlice.wrap(x))).isEqualTo(-1);
            }
        }
    }
}
