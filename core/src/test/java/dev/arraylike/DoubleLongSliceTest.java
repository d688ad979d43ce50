package dev.arraylike;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/// The paths for more than 2^31 elements, as far as they go on the first few. Only those exist: the segment claims a
/// length that it does not have. `HugeTest` goes through whole ones.
@Specialize
@SuppressWarnings("restricted")
class DoubleLongSliceTest {
    private static final long LEN = (1L << 31) + 5;

    private final MemorySegment memory = Arena.ofAuto().allocate(ValueLayout.JAVA_DOUBLE, 3);
    private final DoubleMutSlice slice =
            DoubleMutSlice.wrap(memory.reinterpret(LEN * ValueLayout.JAVA_DOUBLE.byteSize()));
    private final DoubleMutSlice real = slice.mutSlice(0, 3);
    private final DoubleVec seen = new DoubleVec();

    DoubleLongSliceTest() {
        real.copyFrom(DoubleBox.of(arrayOf(1, 2, 3)));
    }

    private double seeTwo(double element) {
        if (seen.len() == 2) {
            throw new CancellationException();
        }
        seen.push(element);
        return value(7);
    }

    @Test
    void iteratorStartsAtTheFirst() {
        var iterator = slice.iterator();
        assertThat(List.of(iterator.next(), iterator.next())).containsExactly(value(1), value(2));
        assertThat(iterator.hasNext()).isTrue();
    }

    @Test
    void eachStartsAtTheFirst() {
        assertThatThrownBy(() -> slice.each(this::seeTwo)).isInstanceOf(CancellationException.class);
        assertHolds(seen, 1, 2);
    }

    @Test
    void replaceAllStartsAtTheFirst() {
        assertThatThrownBy(() -> slice.replaceAll(this::seeTwo)).isInstanceOf(CancellationException.class);
        assertHolds(real, 7, 7, 3);
    }

    @Test
    void shuffleDrawsFromTheWholeLength() {
        LongVec bounds = new LongVec();
        RandomGenerator refusing = new RandomGenerator() {
            @Override
            public long nextLong() {
                throw new CancellationException();
            }

            @Override
            public long nextLong(long bound) {
                bounds.push(bound);
                return nextLong();
            }
        };
        assertThatThrownBy(() -> slice.shuffle(refusing)).isInstanceOf(CancellationException.class);
        assertThat(bounds.toArray()).containsExactly(LEN);
    }

    @Test
    void piecesReachTheEnd() {
        assertThat(slice.chunks(1L << 31)).extracting(DoubleSlice::longLen).containsExactly(1L << 31, 5L);
        assertThat(slice.chunksMut(1L << 31)).extracting(DoubleSlice::longLen).containsExactly(1L << 31, 5L);
        assertThat(slice.rchunks(LEN - 2)).extracting(DoubleSlice::longLen).containsExactly(LEN - 2, 2L);
        assertThat(slice.windows(LEN - 1)).hasSize(2);
        assertThat(slice.slice(1, Integer.MAX_VALUE).len()).isEqualTo(Integer.MAX_VALUE - 1);
    }

    @Except(boolean.class)
    @Test
    void bufferIsRefusedByItsBytes() {
        DoubleSlice twoGigabytes = slice.slice(0, (1L << 31) / ValueLayout.JAVA_DOUBLE.byteSize());
        assertThatThrownBy(twoGigabytes::asBuffer)
                .isInstanceOf(CapacityException.class)
                .hasMessageContaining("2147483648 bytes");
    }
}
