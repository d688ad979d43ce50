package dev.arraylike.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.Specialize;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/// What the interfaces' default methods promise beyond the contracts.
@Specialize
@Seeded
class DoubleDefaultsTest {
    @Property
    void shuffleGivesTheSameOrderOnEveryStorage(@ForAll DoubleArrayLike container, @ForAll long seed) {
        DoubleBox box = container.toBox();
        box.shuffle(new Random(seed));
        container.shuffle(new Random(seed));
        assertThat(container.toArray()).isEqualTo(box.toArray());
    }

    @Example
    void callbackThatChangesTheLengthIsNoticed() {
        List<Consumer<DoubleVecLike>> calls =
                List.of(vec -> vec.setAll(_ -> vec.pop()), vec -> vec.edit(_ -> vec.pop()));
        for (Consumer<DoubleVecLike> call : calls) {
            DoubleVecLike vec = new DoubleMinimalVec(new double[3], 3);
            assertThatThrownBy(() -> call.accept(vec))
                    .isInstanceOf(StaleBorrowException.class)
                    .hasMessageContaining("from 3 to 2");
        }
    }
}
