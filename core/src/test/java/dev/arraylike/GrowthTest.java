package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.internal.checks.Growth;
import org.junit.jupiter.api.Test;

class GrowthTest {
    @Test
    void arrayDoublesUnlessMoreIsNeeded() {
        assertThat(Limits.grown(0, 1)).isEqualTo(8);
        assertThat(Limits.grown(100, 101)).isEqualTo(200);
        assertThat(Limits.grown(100, 500)).isEqualTo(500);
    }

    @Test
    void doublingStopsAtTheLargestArray() {
        assertThat(Limits.grown(1 << 30, (1 << 30) + 1)).isEqualTo(Integer.MAX_VALUE - 8);
        assertThat(Limits.grown(1 << 30, Integer.MAX_VALUE - 8)).isEqualTo(Integer.MAX_VALUE - 8);
        assertThatThrownBy(() -> Limits.grown(Integer.MAX_VALUE - 8, Integer.MAX_VALUE - 7))
                .isInstanceOf(CapacityException.class)
                .hasMessageContaining("off-heap");
    }

    @Test
    void blockStartsAtAPageGrowsFastAndThenDoubles() {
        assertThat(Growth.offHeap(0, 1, 8)).isEqualTo(512);
        assertThat(Growth.offHeap(4096, 4097, 8)).isEqualTo(32_768);
        assertThat(Growth.offHeap(4097, 4098, 8)).isEqualTo(8194);
        assertThat(Growth.offHeap(1L << 40, (1L << 40) + 1, 1)).isEqualTo(1L << 41);
    }

    @Test
    void neededLengthNeverWraps() {
        assertThat(Limits.needed(1, Long.MAX_VALUE - 1)).isEqualTo(Long.MAX_VALUE);
        assertThatThrownBy(() -> Limits.needed(1, Long.MAX_VALUE)).isInstanceOf(CapacityException.class);
        assertThatThrownBy(() -> Limits.needed(1, -1)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void limitsAllowTheirLastValue() {
        assertThat(Limits.fileBytes(Long.MAX_VALUE / 8, 8)).isEqualTo(Long.MAX_VALUE - 7);
        assertThatCode(() -> Limits.requireFitsBuffer(Growth.MAX_ARRAY_LENGTH)).doesNotThrowAnyException();
        assertThat(Limits.repeated(IntBox.zeros(1), Long.MAX_VALUE)).isEqualTo(Long.MAX_VALUE);
    }
}
