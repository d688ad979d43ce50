package dev.arraylike.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.arraylike.DoubleBox;
import dev.arraylike.IntBox;
import dev.arraylike.ObjectVec;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/// What NumPy 2.4 gives, and the cases that no plain model covers.
@Tag("kernel")
class NumpyAnswersTest {
    private final DoubleBox x = DoubleBox.of(2.5, -1.0, 0.1, 7.25, 0.1, 3.0, 0.001, 0.3, -4.5, 0.7);

    @Test
    void selection() {
        assertThat(DoubleSelection.argBottomK(x, 5).toArray()).containsExactly(8, 1, 6, 2, 4);
        assertThat(DoubleSelection.argTopK(x, 7).toArray()).containsExactly(3, 5, 0, 9, 7, 2, 4);
        assertThat(DoubleSelection.unique(x).toArray())
                .containsExactly(-4.5, -1.0, 0.001, 0.1, 0.3, 0.7, 2.5, 3.0, 7.25);
        x.prefixSum();
        assertThat(x.toArray())
                .containsExactly(
                        2.5,
                        1.5,
                        1.6,
                        8.85,
                        8.95,
                        11.95,
                        11.950999999999999,
                        12.251,
                        7.7509999999999994,
                        8.450999999999999);
    }

    @Test
    void statistics() {
        assertThat(DoubleStats.variance(x)).isCloseTo(8.25205609, within(1e-14));
        assertThat(DoubleStats.std(x, 1)).isCloseTo(3.0280276106916713, within(1e-14));
        assertThat(DoubleStats.norm(x)).isCloseTo(9.469028514055704, within(1e-14));
        assertThat(DoubleStats.median(x)).isEqualTo(0.2);
        assertThat(DoubleStats.quantile(x, 0.37)).isEqualTo(0.1);
        assertThat(DoubleStats.quantile(x, 0.95)).isEqualTo(5.337499999999995);
    }

    @Test
    void histogramHasTheSameEdges() {
        assertThat(DoubleStats.histogram(DoubleBox.fromFn(11, i -> i / 10.0), 10, 0, 1)
                        .toArray())
                .containsExactly(1, 1, 2, 0, 1, 2, 1, 0, 1, 2);
        assertThat(DoubleStats.histogram(x, 4, 0.1, 0.1).toArray()).containsExactly(0, 1, 3, 0);
    }

    @Test
    void extremeMagnitudesKeepTheirDigits() {
        assertThat(DoubleStats.variance(DoubleBox.fromFn(5000, i -> 1e9 + (i % 2 == 0 ? 1 : -1))))
                .isEqualTo(1);
        assertThat(DoubleStats.norm(DoubleBox.of(3e200, 4e200))).isCloseTo(5e200, within(1e185));
        assertThat(DoubleStats.norm(DoubleBox.of(3e-200, 4e-200))).isCloseTo(5e-200, within(1e-215));
        assertThat(DoubleStats.cosine(DoubleBox.of(3e200, 4e200), DoubleBox.of(1e-200, 0)))
                .isCloseTo(0.6, within(1e-15));
        assertThat(DoubleStats.median(DoubleBox.of(-Double.MAX_VALUE, Double.MAX_VALUE)))
                .isZero();
        assertThat(DoubleStats.quantile(DoubleBox.of(-Double.MAX_VALUE, Double.MAX_VALUE), 0.5))
                .isZero();
    }

    /// This runs on the scalar path and at each vector width.
    @Test
    void bitsAreTheSameOnEveryMachine() {
        Random random = new Random(1);
        DoubleBox a = DoubleBox.fromFn(5003, _ -> random.nextGaussian());
        DoubleBox b = DoubleBox.fromFn(5003, _ -> random.nextGaussian());
        assertThat(List.of(DoubleStats.cosine(a, b), DoubleStats.variance(a), DoubleStats.norm(a)))
                .containsExactly(0.019340949123342065, 0.9801805686831124, 70.03418650996666);
    }

    @Test
    void indexesMayBeTheTarget() {
        IntBox box = IntBox.of(1, 2, 0);
        IntSelection.scatter(box, box, box);
        assertThat(box.toArray()).containsExactly(0, 1, 2);
        IntBox order = IntBox.of(2, 0, 1);
        order.permute(order);
        assertThat(order.toArray()).containsExactly(1, 2, 0);
    }

    @Test
    void referencesAreSelectedToo() {
        ObjectVec<String> names = ObjectVec.of("a", null, "c");
        assertThat(ObjectSelection.gather(names, IntBox.of(2, 1, 2))).containsExactly("c", null, "c");
        assertThat(ObjectSelection.filter(names, ObjectSelection.mask(names, Objects::nonNull)))
                .containsExactly("a", "c");
        assertThatThrownBy(() -> ObjectSelection.scatter(names, IntBox.of(0, 1, 3), names))
                .hasMessageContaining("Index 3");
        ObjectSelection.scatter(names, IntBox.of(1, 2, 0), names);
        assertThat(names).containsExactly("c", "a", null);
    }
}
