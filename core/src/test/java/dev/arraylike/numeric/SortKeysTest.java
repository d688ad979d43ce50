package dev.arraylike.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.arraylike.ArrayView;
import dev.arraylike.BooleanSamples;
import dev.arraylike.ByteSamples;
import dev.arraylike.CharSamples;
import dev.arraylike.DoubleSamples;
import dev.arraylike.FloatSamples;
import dev.arraylike.IntBox;
import dev.arraylike.IntSamples;
import dev.arraylike.LongBox;
import dev.arraylike.LongSamples;
import dev.arraylike.ObjectBox;
import dev.arraylike.ShortSamples;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SortKeysTest {
    private final Random random = new Random(29);

    @SuppressWarnings("unchecked") // Each key holds one class of boxed primitives.
    private static void compare(ArrayView<?>... keys) {
        Comparator<Integer> order = (_, _) -> 0;
        for (ArrayView<?> key : keys) {
            order = order.thenComparing(row -> (Comparable<Object>) key.getBoxed(row));
        }
        assertThat(SortKeys.argSort(keys).asList())
                .isEqualTo(
                        IntStream.range(0, keys[0].len()).boxed().sorted(order).toList());
    }

    @Test
    void isAStableSortByKeysOfAnyTypesAndStorages() {
        List<IntFunction<ArrayView<?>>> types = List.of(
                at -> BooleanSamples.stored(
                        random, BooleanSamples.awkwardArrays().get(at)),
                at -> ByteSamples.stored(random, ByteSamples.awkwardArrays().get(at)),
                at -> ShortSamples.stored(random, ShortSamples.awkwardArrays().get(at)),
                at -> CharSamples.stored(random, CharSamples.awkwardArrays().get(at)),
                at -> IntSamples.stored(random, IntSamples.awkwardArrays().get(at)),
                at -> LongSamples.stored(random, LongSamples.awkwardArrays().get(at)),
                at -> FloatSamples.stored(random, FloatSamples.awkwardArrays().get(at)),
                at -> DoubleSamples.stored(random, DoubleSamples.awkwardArrays().get(at)));
        int lengths = IntSamples.awkwardArrays().size() / 3; // Three arrays in a row have one length.
        for (int trial = 0; trial < 12 * lengths; trial++) {
            ArrayView<?>[] keys = new ArrayView<?>[1 + random.nextInt(5)];
            for (int k = 0; k < keys.length; k++) {
                keys[k] = types.get(random.nextInt(types.size())).apply(3 * (trial % lengths) + random.nextInt(3));
            }
            compare(keys);
        }
    }

    @Test
    void everyBitOfEveryKeyCounts() {
        LongBox bits = LongBox.fromFn(500, _ -> 1L << random.nextInt(64));
        compare(IntBox.zeros(500), bits, LongBox.fromFn(500, _ -> ~(1L << random.nextInt(64))));
        compare(LongBox.of(Long.MAX_VALUE, Long.MIN_VALUE, 0, Long.MAX_VALUE - 1));
        compare(IntBox.of(0, 1, 0, 1), IntBox.of(1000, -1000, -1000, 1000)); // A range that spans zero.
    }

    @Test
    void badKeysAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(SortKeys::argSort).withMessageContaining("at least one key");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SortKeys.argSort(IntBox.of(1, 2), LongBox.of(1)))
                .withMessageContaining("key 0 has 2 elements and key 1 has 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SortKeys.argSort(IntBox.of(1), ObjectBox.of("a")))
                .withMessageContaining("key 1 holds references");
        assertThatNullPointerException()
                .isThrownBy(() -> SortKeys.argSort(IntBox.of(1), null))
                .withMessage("key 1");
    }

    @Test
    void rowsMayTieInAnyNumberOfKeys() {
        ArrayView<?>[] keys = new ArrayView<?>[30_000];
        Arrays.fill(keys, LongBox.of(Long.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE));
        keys[keys.length - 1] = IntBox.of(2, 0, 1);
        assertThat(SortKeys.argSort(keys).toArray()).containsExactly(1, 2, 0);
    }
}
