package dev.arraylike.kernel.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleSamples;
import dev.arraylike.annotation.Specialize;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleReorderingTest {
    @Test
    void loopForBytesReversesOnlyItsRange() {
        double[] x = DoubleSamples.arrayOf(1, 2, 3, 4, 5, 6, 7);
        DoubleReordering.reverseUncounted(x, 2, 4);
        assertThat(x).isEqualTo(DoubleSamples.arrayOf(1, 2, 6, 5, 4, 3, 7));
    }
}
