package dev.arraylike.kernel.memory;

import static dev.arraylike.DoubleSamples.value;
import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.Arena;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/// The passes over off-heap memory that treat its ends apart, at each distance in bytes from a cache line.
@Tag("kernel")
@Specialize
class DoubleMemoryTest {
    private static final int LEN = 140;

    private static DoubleMutSlice zeros(int skew) {
        return DoubleMutSlice.wrap(
                Arena.ofAuto().allocate(skew + LEN * BYTES, 64).asSlice(skew));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 62})
    void fillWritesItsRangeAndNothingElse(int skew) {
        double filler = value(-0x1234_5678_9abc_def1L);
        for (int len = 0; len <= LEN - 2; len++) {
            int to = 1 + len;
            DoubleMutSlice all = zeros(skew);
            all.mutSlice(1, to).fill(filler);
            assertThat(all.toArray())
                    .isEqualTo(DoubleBox.fromFn(LEN, i -> i >= 1 && i < to ? filler : value(0))
                            .intoArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 62})
    void mismatchSeesEachElementOfItsRangeAndNoOther(int skew) {
        DoubleSlice same = zeros(0).slice(2, LEN);
        for (int at = 0; at < LEN; at++) {
            DoubleMutSlice all = zeros(skew);
            all.set(at, value(1));
            assertThat(all.slice(1, LEN - 1).mismatch(same)).isEqualTo(at == LEN - 1 ? -1 : at - 1);
        }
    }
}
