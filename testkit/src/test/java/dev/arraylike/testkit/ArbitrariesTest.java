package dev.arraylike.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.ByteArrayView;
import dev.arraylike.CharSlice;
import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayVec;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleDeque;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.IntOffHeapBox;
import dev.arraylike.IntOffHeapVec;
import dev.arraylike.LongArrayView;
import dev.arraylike.LongVec;
import dev.arraylike.OffHeap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ArbitrariesTest {
    private static final List<Object> SEEN = new ArrayList<>();

    @BeforeEach
    void forget() {
        SEEN.clear();
    }

    private static <T> Stream<T> draw(Arbitrary<T> arbitrary, int count) {
        return arbitrary.generator(1000).stream(new Random(1)).limit(count).map(Shrinkable::value);
    }

    @Example
    void valuesAreRichInEdgeCases() {
        List<Double> values = draw(DoubleArbitraries.values(), 1000).toList();
        assertThat(values)
                .contains(
                        0.0,
                        -0.0,
                        Double.POSITIVE_INFINITY,
                        Double.NEGATIVE_INFINITY,
                        Double.MIN_VALUE,
                        Double.MAX_VALUE);
        assertThat(values.stream()
                        .filter(x -> x.isNaN())
                        .map(Double::doubleToRawLongBits)
                        .distinct())
                .hasSize(3);
        assertThat(draw(LongArbitraries.values(), 1000)).contains(0L, -1L, Long.MIN_VALUE, Long.MAX_VALUE);
        assertThat(draw(CharArbitraries.values(), 1000)).contains('\0', '\u8000', '\uffff');
        assertThat(draw(BooleanArbitraries.values(), 1000)).contains(true, false);
    }

    @Example
    void lengthsClusterAroundVectorBoundaries() {
        assertThat(draw(IntArbitraries.arrays(), 2000).map(x -> x.length))
                .contains(0, 1, 7, 8, 9, 31, 32, 33, 255, 256, 257, 2049);
        assertThat(draw(IntArbitraries.lengths(), 2000)).contains(0, 63, 64, 65, 2048);
    }

    @Test
    void everyStorageAppearsAndNoneLeaks() {
        assertThat(Jqwik.failures(Passing.class)).isEmpty();
        assertThat(SEEN)
                .contains(
                        DoubleVec.class,
                        DoubleBox.class,
                        DoubleArrayVec.class,
                        DoubleDeque.class,
                        DoubleSlice.class,
                        DoubleMutSlice.class,
                        DoubleOffHeapBox.class,
                        DoubleOffHeapVec.class,
                        DoubleArc.class,
                        DoubleCow.class);
        assertThat(OffHeap.liveBytes()).isZero();
    }

    @Test
    void failuresShrinkToTheSimplestSampleAndLeakNothing() {
        assertThat(Jqwik.failures(Failing.class)).containsExactlyInAnyOrder("[NaN]", "[0, 0, 0]", "[0]");
        assertThat(OffHeap.liveBytes()).isZero();
    }

    @Test
    void onePropertyRaisesTheTriesAndFreesTheSeed() {
        assertThat(valuesDrawn(null)).hasSize(100).isEqualTo(valuesDrawn(null));
        assertThat(valuesDrawn("70")).hasSize(70).isNotEqualTo(valuesDrawn("70"));
    }

    private static List<Object> valuesDrawn(String tries) {
        java.util.Properties saved =
                (java.util.Properties) System.getProperties().clone();
        try {
            System.clearProperty("arraylike.seed");
            System.getProperties().compute("arraylike.tries", (_, _) -> tries);
            SEEN.clear();
            assertThat(Jqwik.failures(Recording.class)).isEmpty();
            return List.copyOf(SEEN);
        } finally {
            System.setProperties(saved);
        }
    }

    @Test
    void unknownContainerTypeIsRefused() {
        assertThatThrownBy(() -> DoubleArbitraries.containers(DoubleMinimalVec.class))
                .hasMessageContaining("DoubleMinimalVec");
    }

    @Seeded
    static class Passing {
        @Property(tries = 300)
        void anyView(@ForAll DoubleArrayView view) {
            SEEN.add(view.getClass());
            assertThat(OffHeap.liveBytes()).as("only this try's sample is open").isLessThan(100_000);
        }

        @Property
        void sizes(
                @ForAll @Size(3) DoubleVec three,
                @ForAll @Size(min = 2, max = 5) ByteArrayView few,
                @ForAll @Size(min = 3000) CharSlice many) {
            assertThat(three.len()).isEqualTo(3);
            assertThat(few.len()).isBetween(2, 5);
            assertThat(many.len()).isGreaterThanOrEqualTo(3000);
        }
    }

    @Seeded
    static class Failing {
        @Property
        void noNaN(@ForAll DoubleArrayView view) {
            failIf(view.contains(Double.NaN), view);
        }

        @Property
        void neverThree(@ForAll IntOffHeapVec vec) {
            try (IntOffHeapBox moved = vec.intoBox()) {
                failIf(moved.len() >= 3, moved);
            }
        }

        @Property
        void neverOffHeap(@ForAll LongArrayView view) {
            failIf(!view.isEmpty() && view.asSlice().asSegment().isNative(), view);
        }

        private static void failIf(boolean condition, Object sample) {
            if (condition) {
                throw new AssertionError(sample.toString());
            }
        }
    }

    @Seeded
    static class Recording {
        @Property
        void draws(@ForAll LongVec vec) {
            SEEN.add(vec);
        }
    }
}
