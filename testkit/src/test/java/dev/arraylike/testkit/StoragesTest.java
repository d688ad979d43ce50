package dev.arraylike.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.ByteArrayView;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.OffHeap;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoragesTest {
    private final double[] samples = DoubleBox.fromFn(100, i -> 1.0 / (i + 1)).intoArray();

    @Test
    void soundFunctionsPassAndLeakNothing() {
        assertThatCode(() -> {
                    DoubleStorages.assertSameResult(samples, DoubleArrayView::sum);
                    DoubleStorages.assertSameResult(
                            samples, view -> view.asSlice().slice(1, 3));
                    DoubleStorages.assertSameResult(samples, view -> view.get(100));
                    DoubleStorages.assertSameResult(samples, Object::hashCode);
                    DoubleStorages.assertSameResult(
                            samples, view -> view.asSlice().splitAt(1));
                    DoubleStorages.assertSameResult(samples, samples, (x, y) -> List.of(x, y));
                    DoubleStorages.assertSameResult(samples, samples, DoubleArrayView::dot);
                    ByteStorages.assertSameResult(new byte[] {1, 2}, ByteArrayView::toArray);
                })
                .doesNotThrowAnyException();
        assertThat(OffHeap.liveBytes()).isZero();
    }

    @Test
    void functionThatDependsOnTheStorageIsNamed() {
        assertThatThrownBy(() -> DoubleStorages.assertSameResult(
                        samples, view -> view.asSlice().asSegment().isNative()))
                .hasMessageContaining("on DoubleVec: false")
                .hasMessageContaining("on DoubleOffHeapBox: true");
        assertThatThrownBy(() -> DoubleStorages.assertSameResult(
                        samples, samples, (_, y) -> y instanceof DoubleCow ? -0.0 : 0.0))
                .hasMessageContaining("on DoubleVec and DoubleCow that borrows: -0.0");
    }
}
