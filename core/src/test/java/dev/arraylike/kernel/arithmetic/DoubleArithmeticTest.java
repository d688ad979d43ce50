package dev.arraylike.kernel.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleSlice;
import dev.arraylike.Samples;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("kernel")
@Specialize
@Except(boolean.class)
@SuppressWarnings("cast") // The casts narrow the small types.
class DoubleArithmeticTest {
    private static final double FACTOR = DoubleSamples.value(-77);

    private final Random random = new Random(3);

    @ParameterizedTest
    @EnumSource
    void everyMixOfStoragesMatchesAPlainLoop(Operation operation) {
        for (int len : Samples.boundaryLengths()) {
            if (len > 2100) {
                continue; // One boundary between chunks is like the next.
            }
            double[] x = DoubleSamples.random(random, len);
            double[] y = DoubleSamples.random(random, len);
            double[] expected =
                    DoubleBox.fromFn(len, i -> plain(operation, x[i], y[i])).intoArray();
            List<DoubleMutSlice> sources = DoubleSamples.slices(y);
            for (DoubleMutSlice target : DoubleSamples.slices(x)) {
                for (DoubleSlice source : sources.subList(0, 2)) {
                    target.copyFrom(DoubleSlice.wrap(x));
                    apply(operation, target, source);
                    assertThat(target.toArray()).as("length %d", len).isEqualTo(expected);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-2049, -5, -1, 0, 1, 5, 2049})
    void overlappingSourceActsAsIfCopiedFirst(int shift) {
        for (int len : new int[] {7, 100, 4200}) {
            int from = Math.max(0, -shift);
            int to = Math.max(0, shift);
            double[] x = DoubleSamples.random(random, len + Math.abs(shift));
            double[] expected = x.clone();
            for (int i = 0; i < len; i++) {
                expected[to + i] = plain(Operation.ADD_SCALED, x[to + i], x[from + i]);
            }
            for (DoubleMutSlice all : DoubleSamples.slices(x)) {
                // A read-only segment hides which array it is over.
                for (DoubleSlice source :
                        List.of(all.asSlice(), DoubleSlice.wrap(all.asSlice().asSegment()))) {
                    all.copyFrom(DoubleSlice.wrap(x));
                    all.mutSlice(to, to + len).addScaled(FACTOR, source.slice(from, from + len));
                    assertThat(all.toArray()).isEqualTo(expected);
                }
            }
        }
    }

    /// The vectors at each end of an off-heap range overlap the aligned ones.
    @ParameterizedTest
    @EnumSource
    void eachElementIsUpdatedOnceWhereverItsRangeLies(Operation operation) {
        int len = 1100;
        double[] x = DoubleSamples.random(random, len);
        double[] y = DoubleSamples.random(random, len);
        try (DoubleOffHeapBox target = DoubleOffHeapBox.zeros(len);
                DoubleOffHeapBox source = DoubleOffHeapBox.copyOf(DoubleSlice.wrap(y))) {
            for (int from : new int[] {0, 1, 15, 63}) {
                int to = len - random.nextInt(12);
                target.copyFrom(DoubleSlice.wrap(x));
                apply(operation, target.mutSlice(from, to), source.slice(from, to));
                assertThat(target.toArray())
                        .isEqualTo(DoubleBox.fromFn(len, i -> i >= from && i < to ? plain(operation, x[i], y[i]) : x[i])
                                .intoArray());
            }
        }
    }

    private static void apply(Operation operation, DoubleMutSlice target, DoubleSlice source) {
        switch (operation) {
            case ADD -> target.addAssign(source);
            case SUBTRACT -> target.subAssign(source);
            case MULTIPLY -> target.mulAssign(source);
            case SCALE -> target.scale(FACTOR);
            case ADD_SCALED -> target.addScaled(FACTOR, source);
        }
    }

    private static double plain(Operation operation, double x, double y) {
        return (double)
                switch (operation) {
                    case ADD -> x + y;
                    case SUBTRACT -> x - y;
                    case MULTIPLY -> x * y;
                    case SCALE -> x * FACTOR;
                    case ADD_SCALED -> x + FACTOR * y;
                };
    }
}
