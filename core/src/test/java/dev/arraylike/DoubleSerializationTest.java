package dev.arraylike;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Specialize;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleSerializationTest {
    private static List<DoubleOwner> owners() {
        DoubleArrayVec bounded = DoubleArrayVec.withCapacity(5);
        bounded.extend(DoubleBox.of(arrayOf(1, 2, -3)));
        return List.of(DoubleBox.of(arrayOf(1, 2, -3)), DoubleVec.adopt(arrayOf(1, 2, -3, 4, 5), 3), bounded);
    }

    @Test
    void storedSamplesStillOpenAndAreWhatIsWrittenToday() throws Exception {
        for (DoubleOwner owner : owners()) {
            DoubleOwner stored = Serialized.assertMatchesStoredSample(owner);
            assertHolds(stored, 1, 2, -3);
            if (stored instanceof DoubleGrowable vec) {
                assertThat(vec.capacity()).isEqualTo(vec instanceof DoubleArrayVec ? 5 : 3);
                vec.push(vec.first());
                assertHolds(vec, 1, 2, -3, 1);
            }
        }
    }

    @Test
    void movedHandleIsNotWritten() {
        for (DoubleOwner owner : owners()) {
            owner.move();
            assertThatThrownBy(() -> Serialized.bytes(owner)).isInstanceOf(UseAfterMoveException.class);
        }
    }

    /// Jackson itself is tested with the generated classes. These are the members that it calls.
    @Test
    void jsonFormIsTheElementsAndRefusesANull() throws Exception {
        List<Double> elements = DoubleSlice.wrap(arrayOf(1, 2, -3)).asList();
        assertThat(DoubleSlice.wrap(arrayOf(1, 2, -3)).toJson()).isEqualTo(elements);
        assertThat(DoubleVec.of(arrayOf(1, 2, -3)).toJson()).isEqualTo(elements);
        assertThat(DoubleDeque.of(arrayOf(1, 2, -3)).toJson()).isEqualTo(elements);
        for (Class<?> type : List.of(DoubleBox.class, DoubleVec.class, DoubleArrayVec.class, DoubleDeque.class)) {
            Constructor<?> reader = type.getDeclaredConstructor(Iterable.class);
            reader.setAccessible(true);
            assertHolds((DoubleArrayView) reader.newInstance(elements), 1, 2, -3);
            assertThatThrownBy(() -> reader.newInstance(Arrays.asList(elements.getFirst(), null)))
                    .hasRootCauseMessage("element 1 is null, which a primitive container cannot hold");
        }
    }
}
