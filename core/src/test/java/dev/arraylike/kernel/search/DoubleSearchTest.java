package dev.arraylike.kernel.search;

import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.BooleanSlice;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleSlice;
import dev.arraylike.Samples;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
@Specialize
@SuppressWarnings("cast") // The casts narrow the small types.
class DoubleSearchTest {
    private final Random random = new Random(4);

    @Test
    void findsAValueAtEitherEndAndAnywhereBetween() {
        double wanted = value(100); // What surrounds the slices, so that reading past one shows.
        for (int len : Samples.boundaryLengths()) {
            int first = random.nextInt(len + 1);
            int last = random.nextInt(first, len + 1);
            for (List<Integer> places :
                    List.of(List.<Integer>of(), List.of(0), List.of(len - 1), List.of(first, last))) {
                DoubleBox contents = DoubleBox.fromFn(len, i -> places.contains(i) ? wanted : value(0));
                List<Double> plain = List.copyOf(contents.asList());
                for (DoubleSlice slice :
                        DoubleSamples.slices(contents.intoArray()).subList(2, 4)) {
                    assertThat(slice.indexOf(wanted)).isEqualTo(plain.indexOf(wanted));
                    assertThat(slice.lastIndexOf(wanted)).isEqualTo(plain.lastIndexOf(wanted));
                    assertThat(slice.count(wanted)).isEqualTo(Collections.frequency(plain, wanted));
                }
            }
        }
    }

    @Test
    void comparisonsSeeADifferenceAnywhere() {
        for (int len : new int[] {2047, 2048, 2049, 4200}) {
            double[] x = DoubleBox.filled(len, value(1)).intoArray();
            for (int at : new int[] {1, 2046, Math.min(2047, len - 1), len - 1}) {
                double[] y = x.clone();
                y[at] = value(0);
                for (DoubleSlice slice : DoubleSamples.slices(y)) {
                    assertThat(slice.mismatch(DoubleSamples.slices(x).getLast()))
                            .isEqualTo(at);
                    assertThat(slice.hashCode()).isEqualTo(Arrays.hashCode(y));
                    assertThat(slice.isSorted()).isFalse();
                    assertThat(slice.slice(0, at).isSorted()).isTrue();
                }
            }
        }
    }

    @Test
    void hashIsThatOfAnArrayAtAnyLength() {
        for (int len : new int[] {31, 32, 2047, 2048, 4096, 5000}) {
            double[] x = DoubleSamples.random(random, len);
            assertThat(DoubleComparison.hashOfCopies(x, 1, len - 1))
                    .isEqualTo(Arrays.hashCode(Arrays.copyOfRange(x, 1, len)));
            for (DoubleSlice slice : DoubleSamples.slices(x)) {
                assertThat(slice.hashCode()).isEqualTo(Arrays.hashCode(x));
            }
        }
    }

    @Except(boolean.class)
    @Test
    void extremesMatchMath() {
        for (int len : Samples.boundaryLengths()) {
            if (len > 0) {
                assertExtremes(DoubleSamples.random(random, len));
            }
        }
    }

    @Only({float.class, double.class})
    @Test
    void specialValuesAreFoundAndOrderedAsSpecified() {
        double[] specials = {
            Double.NaN,
            Float.intBitsToFloat(0xffc00001),
            0,
            -0f,
            1,
            -1,
            2,
            -2,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY
        };
        for (double most : specials) {
            for (double odd : specials) {
                for (int len : new int[] {5, 67, 2100}) {
                    double[] x = DoubleBox.filled(len, most).intoArray();
                    x[len == 2100 ? 2090 : random.nextInt(len)] = odd;
                    assertExtremes(x);
                    List<Double> plain = List.copyOf(DoubleSlice.wrap(x).asList());
                    assertThat(DoubleSlice.wrap(x).indexOf(odd)).isEqualTo(plain.indexOf(odd));
                    assertThat(DoubleSlice.wrap(x).count(odd)).isEqualTo(Collections.frequency(plain, odd));
                }
            }
        }
    }

    @Except(boolean.class)
    private static void assertExtremes(double[] x) {
        List<Double> plain = List.copyOf(DoubleSlice.wrap(x).asList());
        Double min = plain.stream().reduce((a, b) -> (double) Math.min(a, b)).orElseThrow();
        Double max = plain.stream().reduce((a, b) -> (double) Math.max(a, b)).orElseThrow();
        for (DoubleSlice slice : DoubleSamples.slices(x).subList(2, 4)) {
            assertThat(List.of(slice.min(), slice.max(), slice.argMin(), slice.argMax()))
                    .isEqualTo(List.of(min, max, plain.indexOf(min), plain.indexOf(max)));
        }
    }

    @Only(boolean.class)
    @Test
    void anyNonZeroByteIsTrue() {
        MemorySegment bytes = Arena.ofAuto().allocate(200);
        bytes.asSlice(130).fill((byte) 0x80);
        BooleanSlice flags = BooleanSlice.wrap(bytes);
        assertThat(flags.get(130)).isTrue();
        assertThat(flags.indexOf(true)).isEqualTo(130);
        assertThat(flags.count(true)).isEqualTo(70);
    }

    @Test
    void ascentEndsAtTheFirstElementOutOfOrder() {
        Random edges = new Random(2);
        for (int round = 0; round < 1000; round++) {
            double[] x = DoubleBox.fromFn(6, _ -> Samples.doubleEdge(edges.nextInt(4)))
                    .intoArray();
            int end = 2;
            while (end < x.length && Double.compare(x[end - 1], x[end]) <= 0) {
                end++;
            }
            assertThat(DoubleComparison.endOfAscent(x, 1, x.length)).isEqualTo(end);
            for (DoubleSlice slice : DoubleSamples.slices(x)) {
                assertThat(slice.slice(1, end).isSorted()).isTrue();
                assertThat(slice.slice(1, Math.min(end + 1, x.length)).isSorted())
                        .isEqualTo(end == x.length);
            }
        }
    }
}
