package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.CapacityException;
import dev.arraylike.DoubleArrayVec;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleDeque;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleOwner;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.UseAfterMoveException;
import dev.arraylike.annotation.Specialize;
import jakarta.json.bind.JsonbException;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/// The property `elements`, by itself and through a JavaBeans mapper.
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
    void mapperThatCallsThePrivateConstructorSetsTheLengthOnce() throws Exception {
        for (int len : new int[] {0, 3}) {
            for (DoubleOwner owner : List.of(Beans.create(DoubleBox.class), Beans.create(DoubleArrayVec.class))) {
                owner.setElements(elements(len).intoArray());
                assertThatThrownBy(() -> owner.setElements(new double[4])).isInstanceOf(RuntimeException.class);
                assertThat((Object) owner).isEqualTo(elements(len));
            }
        }
        DoubleCow cow = Beans.create(DoubleCow.class);
        cow.setElements(elements(3).intoArray());
        assertThat((Object) cow).isEqualTo(elements(3));
    }

    @Test
    void fixedLengthAndCapacityStayFixed() {
        double[] five = elements(5).intoArray();
        assertThatThrownBy(() -> DoubleBox.of().setElements(five)).hasMessageContaining("0 and 5");
        assertThatThrownBy(() -> new DoubleThree().setElements(five)).hasMessageContaining("3 and 5");
        assertThatThrownBy(() -> new DoubleForty().setElements(five)).hasMessageContaining("40 and 5");
        assertThatThrownBy(() -> DoubleArrayVec.withCapacity(0).setElements(five))
                .isInstanceOf(CapacityException.class);
        DoubleArrayVec vec = bounded(3);
        assertThatThrownBy(() -> vec.setElements(five)).isInstanceOf(CapacityException.class);
        assertThat((Object) vec).isEqualTo(elements(3));
        vec.setElements(new double[1]);
        assertThat(vec.capacity()).isEqualTo(4);
    }

    @Test
    void propertyCopiesEndsBorrowsAndRefusesAMovedHandle() {
        for (DoubleOwner owner : List.of(DoubleBox.zeros(3), new DoubleVec(), bounded(1))) {
            DoubleSlice borrow = owner.asSlice();
            double[] given = elements(3).intoArray();
            owner.setElements(given);
            given[0] = Elements.doubleAt(1);
            owner.getElements()[0] = Elements.doubleAt(1);
            assertThat((Object) owner).isEqualTo(elements(3));
            assertThatThrownBy(borrow::toArray).isInstanceOf(StaleBorrowException.class);
            owner.move();
            assertThatThrownBy(() -> owner.setElements(given)).isInstanceOf(UseAfterMoveException.class);
            assertThatThrownBy(owner::getElements).isInstanceOf(UseAfterMoveException.class);
        }
    }

    @Test
    void setterOfADequeOrSmallVecReplacesAndEndsBorrows() {
        DoubleDeque deque = DoubleDeque.copyOf(elements(2));
        deque.pushFront(Elements.doubleAt(1));
        DoubleFew few = DoubleFew.copyOf(deque);
        List<Iterator<Double>> borrows = List.of(deque.iterator(), few.iterator());
        deque.setElements(elements(3).intoArray());
        few.setElements(elements(3).intoArray());
        assertThat((Object) elements(3)).isEqualTo(deque).isEqualTo(few);
        for (Iterator<Double> borrow : borrows) {
            assertThatThrownBy(borrow::next).isInstanceOf(StaleBorrowException.class);
        }
        deque.move();
        assertThatThrownBy(() -> deque.setElements(new double[1])).isInstanceOf(UseAfterMoveException.class);
    }

    @Test
    void cowNeverWritesToWhatItBorrowed() {
        DoubleBox lender = elements(2);
        DoubleCow cow = DoubleCow.borrowed(lender.asSlice());
        cow.setElements(new double[2]);
        assertThat((Object) lender).isEqualTo(elements(2));
        cow.setElements(elements(3).intoArray());
        assertThat(cow.getElements()).isEqualTo(elements(3).intoArray());
    }
}
