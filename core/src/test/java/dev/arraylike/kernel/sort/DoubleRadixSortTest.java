package dev.arraylike.kernel.sort;

import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.Samples;
import dev.arraylike.annotation.Specialize;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/// The sorts that only long arrays get, against the JDK's.
@Specialize(to = {int.class, long.class, float.class})
class DoubleRadixSortTest {
    private final Random random = new Random(8);

    private List<IntToDoubleFunction> shapes(int len) {
        return List.of(
                _ -> value(random.nextLong()),
                _ -> value(random.nextInt(3000)),
                _ -> value(random.nextLong() >> random.nextInt(64)),
                i -> i % 50 == 0 ? Samples.doubleEdge(random.nextInt(9)) : value(random.nextInt()),
                i -> i == 7 ? value(Long.MIN_VALUE) : value((1L << 40) + random.nextInt(1 << 20)),
                i -> value(Math.min(i, len - i)),
                i -> value(-i));
    }

    private static void assertSorts(double[] x) {
        double[] expected = x.clone();
        Arrays.sort(expected, 3, x.length - 2);
        double[] byRadix = x.clone();
        DoubleRadixSort.sort(byRadix, 3, x.length - 2);
        assertThat(Arrays.mismatch(byRadix, expected)).isEqualTo(-1);
        DoubleMutSlice.wrap(x, 3, x.length - 2).sort();
        assertThat(Arrays.mismatch(x, expected)).isEqualTo(-1);
    }

    @Test
    void radixSortKeepsTheOrderOfNaNAndTheZeros() {
        int len = 3 * DoubleRadixSort.LEAST;
        shapes(len).forEach(shape -> assertSorts(DoubleBox.fromFn(len, shape).intoArray()));
    }

    @Test
    void arrayLongerThanTheScratchIsSortedInParts() {
        int len = DoubleSorting.SCRATCH + 1000;
        List.of(shapes(len).get(3), shapes(len).get(5), shapes(len).get(6))
                .forEach(shape -> assertSorts(DoubleBox.fromFn(len, shape).intoArray()));
    }
}
