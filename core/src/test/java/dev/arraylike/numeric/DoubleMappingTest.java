package dev.arraylike.numeric;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleVec;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleMappingTest {
    private final Random random = new Random(3);

    /// It depends on the order of its operands.
    private static double mixed(double a, double b) {
        return value(31L * Double.hashCode(a) + Double.hashCode(b));
    }

    @Test
    void matchPlainLoopsOnEveryStorage() {
        for (double[] x : DoubleSamples.awkwardArrays()) {
            double[] y = DoubleSamples.random(random, x.length);
            double[] mapped =
                    DoubleBox.fromFn(x.length, i -> mixed(x[i], value(1))).intoArray();
            double[] zipped = DoubleBox.fromFn(x.length, i -> mixed(x[i], y[i])).intoArray();
            double folded = value(1);
            for (double element : x) {
                folded = mixed(folded, element);
            }
            for (DoubleArrayLike a : DoubleSamples.storages(x)) {
                DoubleArrayLike b = DoubleSamples.stored(random, y);
                DoubleArrayLike target = DoubleSamples.stored(random, y);
                assertThat(DoubleMapping.map(a, e -> mixed(e, value(1))).toArray())
                        .isEqualTo(mapped);
                assertThat(DoubleMapping.zip(a, b, DoubleMappingTest::mixed).toArray())
                        .isEqualTo(zipped);
                assertThat((Object) DoubleMapping.fold(a, value(1), DoubleMappingTest::mixed))
                        .isEqualTo(folded);
                DoubleMapping.map(a, target, e -> mixed(e, value(1)));
                assertThat(target.toArray()).isEqualTo(mapped);
                DoubleMapping.zip(a, b, b, DoubleMappingTest::mixed);
                assertThat(b.toArray()).isEqualTo(zipped);
            }
        }
    }

    @Test
    void targetThatOverlapsASourceActsAsIfThatWereCopiedFirst() {
        int len = 5000;
        double[] x = DoubleSamples.random(random, len + 2);
        for (int[] at : new int[][] {{0, 2, 1}, {2, 0, 1}, {1, 2, 0}, {0, 0, 2}, {1, 1, 1}}) {
            for (DoubleMutSlice all : DoubleSamples.slices(x)) {
                DoubleMutSlice target = all.mutSlice(at[2], at[2] + len);
                DoubleMapping.zip(
                        all.slice(at[0], at[0] + len), all.slice(at[1], at[1] + len), target, DoubleMappingTest::mixed);
                assertThat(target.toArray())
                        .isEqualTo(DoubleBox.fromFn(len, i -> mixed(x[at[0] + i], x[at[1] + i]))
                                .intoArray());
                all.copyFrom(DoubleBox.of(x));
                DoubleMapping.map(all.slice(at[0], at[0] + len), target, e -> e);
                assertThat(target.toArray())
                        .isEqualTo(DoubleBox.of(x).slice(at[0], at[0] + len).toArray());
            }
        }
    }

    @Test
    void targetMayLieInAnArrayOfAnotherType() {
        DoubleMutSlice target = DoubleMutSlice.wrap(
                        MemorySegment.ofArray(new byte[24]).asSlice(8))
                .mutSlice(0, 2);
        DoubleMapping.map(DoubleBox.of(arrayOf(1, 0)), target, e -> e);
        assertHolds(target, 1, 0);
    }

    @Test
    void operatorIsCalledInOrderAndMayUseTheLibrary() {
        double[] x = DoubleSamples.random(random, 3000);
        try (DoubleOffHeapBox source = DoubleOffHeapBox.of(x);
                DoubleOffHeapBox other = DoubleOffHeapBox.filled(40, value(1))) {
            DoubleVec seen = new DoubleVec();
            DoubleBox result = DoubleMapping.zip(source, source.toBox(), (a, b) -> {
                seen.push(a);
                DoubleMapping.zip(other, other.toBox(), other, (c, _) -> c); // It needs scratch of its own.
                return b;
            });
            assertThat(seen.toArray()).isEqualTo(result.toArray()).isEqualTo(x);
        }
    }

    @Test
    void unequalLengthsAreRefusedBeforeAnythingIsWritten() {
        DoubleBox target = DoubleBox.of(arrayOf(1, 2));
        DoubleBox three = DoubleBox.zeros(3);
        List<Runnable> calls = List.of(
                () -> DoubleMapping.map(three, target, e -> e),
                () -> DoubleMapping.zip(three, three, target, (a, _) -> a),
                () -> DoubleMapping.zip(DoubleBox.zeros(2), three, target, (a, _) -> a),
                () -> DoubleMapping.zip(target, three, (a, _) -> a));
        calls.forEach(call -> assertThatThrownBy(call::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("lengths"));
        assertHolds(target, 1, 2);
    }

    @Test
    void operatorThatEndsABorrowStopsThePass() {
        DoubleBox two = DoubleBox.zeros(2);
        List<Consumer<DoubleVec>> calls = List.of(
                vec -> DoubleMapping.map(vec, _ -> vec.pop()),
                vec -> DoubleMapping.map(two, vec, _ -> vec.pop()),
                vec -> DoubleMapping.zip(vec, two, (_, _) -> vec.pop()),
                vec -> DoubleMapping.zip(two, vec, (_, _) -> vec.pop()),
                vec -> DoubleMapping.zip(two, two, vec, (_, _) -> vec.pop()),
                vec -> DoubleMapping.fold(vec, value(0), (_, _) -> vec.pop()));
        for (Consumer<DoubleVec> call : calls) {
            DoubleVec vec = DoubleVec.of(arrayOf(1, 2));
            assertThatThrownBy(() -> call.accept(vec)).isInstanceOf(StaleBorrowException.class);
            assertHolds(vec, 1);
        }
    }
}
