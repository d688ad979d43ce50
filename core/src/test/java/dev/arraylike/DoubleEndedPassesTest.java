package dev.arraylike;

import static dev.arraylike.DoubleSamples.arrayOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Specialize;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleEndedPassesTest {
    /// Each calls its second argument from its callback, and would go on while that returns true.
    private static final List<BiConsumer<DoubleVec, BooleanSupplier>> PASSES = List.of(
            (vec, goOn) -> vec.asSlice().all(_ -> goOn.getAsBoolean()),
            (vec, goOn) -> vec.asSlice().isSorted((_, _) -> goOn.getAsBoolean() ? 0 : 1),
            (vec, goOn) -> vec.asSlice().chunkBy((_, _) -> goOn.getAsBoolean()).forEach(DoubleSlice::isStale),
            (vec, goOn) -> vec.dedupBy((_, _) -> !goOn.getAsBoolean()));

    @Test
    void passStopsRightAfterTheCallbackThatEndsItsBorrow() {
        for (BiConsumer<DoubleVec, BooleanSupplier> pass : PASSES) {
            for (int fatal : new int[] {1, 2}) {
                DoubleVec vec = DoubleVec.of(arrayOf(0, 1, 2, 3, 4));
                int[] calls = {0};
                BooleanSupplier goOn = () -> {
                    if (++calls[0] == fatal) {
                        vec.reserve(0);
                    }
                    return true;
                };
                assertThatThrownBy(() -> pass.accept(vec, goOn)).isInstanceOf(StaleBorrowException.class);
                assertThat(calls[0]).isEqualTo(fatal);
            }
        }
    }
}
