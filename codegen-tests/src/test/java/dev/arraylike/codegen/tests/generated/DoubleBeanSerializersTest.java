package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.DoubleArrayVec;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleDeque;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.Specialize;
import jakarta.json.bind.JsonbException;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/// The property `elements` through a JavaBeans mapper, and on the generated containers.
@Specialize
class DoubleBeanSerializersTest {
    /// Skips the negative zero, whose sign Yasson drops from a float.
    private static DoubleBox elements(int len) {
        return DoubleBox.fromFn(len, i -> Elements.doubleAt(2 * i));
    }

    private static DoubleArrayVec bounded(int len) {
        DoubleArrayVec vec = DoubleArrayVec.withCapacity(4);
        vec.extend(elements(len));
        return vec;
    }

    @Test
    void ownersWithAPublicConstructorComeBack() {
        for (int len : new int[] {0, 3, 30}) {
            for (DoubleArrayView owner : List.of(
                    elements(len).intoVec(),
                    DoubleDeque.copyOf(elements(len)),
                    DoubleFew.copyOf(elements(len)),
                    DoubleThree.copyOf(elements(3)),
                    DoubleForty.copyOf(elements(40)))) {
                assertThat((Object) Beans.roundTrip(owner)).isEqualTo(owner);
            }
        }
    }

    @Test
    void othersAreRefused() {
        try (DoubleOffHeapVec offHeap = DoubleOffHeapVec.copyOf(elements(3))) {
            for (DoubleArrayView view : List.of(
                    elements(3),
                    bounded(3),
                    DoubleCow.owned(elements(3).intoVec()),
                    elements(3).asSlice())) {
                assertThatThrownBy(() -> Beans.roundTrip(view)).isInstanceOf(JsonbException.class);
            }
            assertThatThrownBy(() -> Beans.roundTrip(offHeap)).hasStackTraceContaining("toBox()");
        }
    }

    @Test
    void fixedLengthStaysFixed() {
        double[] five = elements(5).intoArray();
        assertThatThrownBy(() -> new DoubleThree().setElements(five)).hasMessageContaining("3 and 5");
        assertThatThrownBy(() -> new DoubleForty().setElements(five)).hasMessageContaining("40 and 5");
    }

    @Test
    void setterOfASmallVecReplacesAndEndsBorrows() {
        DoubleFew few = DoubleFew.copyOf(DoubleBox.filled(3, Elements.doubleAt(1)));
        Iterator<Double> borrow = few.iterator();
        few.setElements(elements(3).intoArray());
        assertThat((Object) few).isEqualTo(elements(3));
        assertThatThrownBy(borrow::next).isInstanceOf(StaleBorrowException.class);
    }
}
