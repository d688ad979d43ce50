package dev.arraylike.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.arraylike.FloatArrayLike;
import dev.arraylike.FloatBox;
import dev.arraylike.FloatMutSlice;
import dev.arraylike.FloatSamples;
import dev.arraylike.ShortArrayLike;
import dev.arraylike.ShortBox;
import dev.arraylike.ShortMutSlice;
import dev.arraylike.ShortSamples;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.junit.jupiter.api.Test;

class HalfCastsTest {
    /// Every half float, and a few more so that the last chunk is short.
    private static final ShortBox ALL = ShortBox.fromFn(65_536 + 5, bits -> (short) bits);

    private static final FloatBox DECODED = FloatBox.fromFn(ALL.len(), i -> Float.float16ToFloat(ALL.get(i)));

    @Test
    void decodesEveryValueBetweenAnyTwoStorages() {
        for (ShortArrayLike halves : ShortSamples.storages(ALL.toArray())) {
            assertThat((Object) HalfCasts.decode(halves)).isEqualTo(DECODED);
            for (FloatArrayLike target : FloatSamples.storages(new float[ALL.len()])) {
                HalfCasts.decode(halves, target);
                assertThat((Object) target.toBox()).isEqualTo(DECODED);
            }
        }
    }

    @Test
    void encodesToTheNearestHalf() {
        FloatBox floats = FloatBox.fromFn(3 * ALL.len(), i -> DECODED.get(i / 3) * (1 + (i % 3) / 2048f));
        ShortBox expected = ShortBox.fromFn(floats.len(), i -> Float.floatToFloat16(floats.get(i)));
        for (FloatArrayLike source : FloatSamples.storages(floats.toArray())) {
            assertThat((Object) HalfCasts.decode(HalfCasts.encode(source))).isEqualTo(HalfCasts.decode(expected));
        }
        assertThat((Object) HalfCasts.decode(HalfCasts.encode(FloatBox.of(2049, 2051, 65_519, 65_520, -1e-9f))))
                .isEqualTo(FloatBox.of(2048, 2052, 65_504, Float.POSITIVE_INFINITY, -0f));
    }

    @Test
    void targetMayLieOverTheHalves() {
        MemorySegment memory = Arena.ofAuto().allocate(4L * ALL.len(), 4);
        ShortMutSlice halves = ShortMutSlice.wrap(memory).mutSlice(0, ALL.len());
        halves.copyFrom(ALL);
        HalfCasts.decode(halves, FloatMutSlice.wrap(memory));
        assertThat((Object) FloatMutSlice.wrap(memory).toBox()).isEqualTo(DECODED);
    }

    @Test
    void unequalLengthsAreRefusedBeforeAnythingIsWritten() {
        FloatBox target = FloatBox.of(7);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HalfCasts.decode(ALL, target))
                .withMessageContaining("lengths");
        assertThat(target.toArray()).containsExactly(7);
    }
}
