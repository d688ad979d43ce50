package dev.arraylike.examples.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.OffHeap;
import org.junit.jupiter.api.Test;

class SharingTest {
    @Test
    void quantilesCopyOnlyWhatIsUnsortedAndBorrowed() {
        DoubleBox samples = DoubleBox.of(9, 1, 2);
        Quantiles copied = new Quantiles(DoubleCow.borrowed(samples.asSlice()));
        assertThat(copied.at(0.5)).isEqualTo(2);
        assertThat(copied.isBorrowed()).isFalse();
        assertThat(samples.toArray()).containsExactly(9, 1, 2);
        assertThat(new Quantiles(DoubleCow.borrowed(samples.slice(1, 3))).isBorrowed())
                .isTrue();
        assertThat(new Quantiles(DoubleCow.owned(samples.intoVec())).at(1)).isEqualTo(9);
    }

    @Test
    void weightsLiveAsLongAsAnyModel() {
        LinearModel base = new LinearModel(DoubleOffHeapVec.of(1, 2).intoBox().intoArc(), 0);
        try (LinearModel variant = base.withBias(100)) {
            base.close();
            assertThat(variant.predict(DoubleBox.of(3, 4))).isEqualTo(111);
            assertThat(OffHeap.liveBytes()).isEqualTo(16);
        }
        assertThat(OffHeap.liveBytes()).isZero();
    }
}
