package dev.arraylike.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Specialize
@Except(boolean.class)
@Tag("kernel")
class DoubleStatsTest {
    @Test
    void statisticsMatchExactArithmeticWithTheSameBitsOnEveryStorage() {
        for (double[] x : DoubleSamples.awkwardArrays()) {
            if (x.length > 1) {
                DoubleBox backwards = DoubleBox.of(x);
                backwards.reverse();
                List<Number> first = statistics(DoubleBox.of(x), backwards);
                StatsModel.of(DoubleSlice.wrap(x).asList()).assertAgrees(first);
                for (DoubleArrayLike stored : DoubleSamples.storages(x)) {
                    DoubleArrayLike other = DoubleSamples.stored(new Random(x.length), backwards.toArray());
                    assertThat(statistics(stored, other)).isEqualTo(first);
                    assertThat(stored.toArray()).isEqualTo(x);
                }
            }
        }
    }

    private static List<Number> statistics(DoubleArrayView x, DoubleArrayView backwards) {
        return List.of(
                DoubleStats.variance(x),
                DoubleStats.std(x, 1),
                DoubleStats.norm(x),
                DoubleStats.cosine(x, backwards),
                DoubleStats.median(x),
                DoubleStats.quantile(x, 0),
                DoubleStats.quantile(x, 0.3),
                DoubleStats.quantile(x, 1));
    }

    @Only(double.class)
    @Test
    void spreadIsRightWhereItsSquaresOverflowOrVanish() {
        for (double size : new double[] {1e200, 1e-200, 1e-160, Double.MAX_VALUE, 4 * Double.MIN_VALUE}) {
            for (DoubleArrayLike stored : DoubleSamples.storages(new double[] {size, -size})) {
                assertThat(DoubleStats.std(stored)).isEqualTo(size);
            }
            DoubleBox many = DoubleBox.fromFn(5000, i -> i % 2 == 0 ? size / 2 : -size / 2);
            assertThat(DoubleStats.std(many) / (size / 2)).isCloseTo(1, within(1e-14));
            assertThat(DoubleStats.std(DoubleBox.filled(3, size), 1)).isZero();
        }
        assertThat(DoubleStats.variance(DoubleBox.of(0x1p511, -0x1p511, 0x1p511, -0x1p511)))
                .isEqualTo(0x1p1022);
        assertThat(DoubleStats.variance(DoubleBox.of(1e200, -1e200))).isInfinite();
        assertThat(DoubleStats.std(DoubleBox.of(1, Double.POSITIVE_INFINITY))).isNaN();
    }

    @Test
    void histogramCountsBetweenItsEdges() {
        for (double[] x : DoubleSamples.awkwardArrays()) {
            long[] expected = StatsModel.of(DoubleSlice.wrap(x).asList()).histogram(7, -1, 2);
            for (DoubleArrayLike stored : DoubleSamples.storages(x)) {
                assertThat(DoubleStats.histogram(stored, 7, -1, 2).toArray()).isEqualTo(expected);
            }
        }
    }

    @Test
    void badInputIsRefusedByItsCause() {
        DoubleBox none = DoubleBox.of();
        DoubleBox two = DoubleBox.zeros(2);
        assertThatThrownBy(() -> DoubleStats.std(none)).isInstanceOf(NoSuchElementException.class);
        assertThatThrownBy(() -> DoubleStats.median(none)).hasMessageContaining("median() needs an element");
        assertThatThrownBy(() -> DoubleStats.variance(two, 2)).hasMessageContaining("ddof must be in [0, 2)");
        assertThatThrownBy(() -> DoubleStats.variance(two, -1)).hasMessageContaining("but is -1");
        assertThatThrownBy(() -> DoubleStats.quantile(two, 1.5)).hasMessageContaining("q must be in [0, 1]");
        assertThatThrownBy(() -> DoubleStats.quantile(two, 0f / 0)).hasMessageContaining("but is NaN");
        assertThatThrownBy(() -> DoubleStats.cosine(two, none)).hasMessageContaining("2 and 0");
        assertThatThrownBy(() -> DoubleStats.histogram(two, 0, 0, 1)).hasMessageContaining("bins must be");
        assertThatThrownBy(() -> DoubleStats.histogram(two, 1, 1, 0)).hasMessageContaining("ascending");
        assertThatThrownBy(() -> DoubleStats.histogram(two, 1, 0, 1f / 0)).hasMessageContaining("finite");
        assertThatThrownBy(() -> DoubleStats.histogram(two, 9, 1e17, 1e17 + 16)).hasMessageContaining("too few");
        assertThat(DoubleStats.norm(none)).isZero();
        assertThat(DoubleStats.cosine(two, two)).isNaN();
    }

    @Test
    void castsAreJavasAndExactOnesRefuseAChange() {
        CastModel.check(double.class, DoubleCasts.class);
    }

    @Test
    void stdIsThatOfThePopulation() {
        assertThat(DoubleStats.std(DoubleBox.of(DoubleSamples.arrayOf(1, 1, 7, 7))))
                .isEqualTo(3);
    }
}
