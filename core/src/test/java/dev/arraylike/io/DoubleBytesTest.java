package dev.arraylike.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.ByteBox;
import dev.arraylike.ByteSamples;
import dev.arraylike.DoubleSamples;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

@Specialize
@Except({boolean.class, byte.class})
class DoubleBytesTest {
    @Test
    void encodingAndDecodingAgreeWithAByteBuffer() {
        Random random = new Random(7);
        for (double[] x : DoubleSamples.awkwardArrays()) {
            for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
                ByteBuffer expected =
                        ByteBuffer.allocate(x.length * Double.BYTES).order(order);
                expected.asDoubleBuffer().put(x);
                assertThat(DoubleBytes.encode(DoubleSamples.stored(random, x), order)
                                .toArray())
                        .isEqualTo(expected.array());
                assertThat(DoubleBytes.decode(ByteSamples.stored(random, expected.array()), order)
                                .toArray())
                        .isEqualTo(x);
            }
        }
        assertThatThrownBy(() -> DoubleBytes.decode(ByteBox.zeros(9), ByteOrder.BIG_ENDIAN))
                .hasMessage("9 bytes are not a whole number of " + Double.BYTES + "-byte elements");
    }
}
