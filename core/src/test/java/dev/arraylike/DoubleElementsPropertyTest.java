package dev.arraylike;

import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Specialize;
import java.lang.reflect.Constructor;
import java.util.List;
import org.junit.jupiter.api.Test;

/// The JavaBeans property `elements`.
@Specialize
class DoubleElementsPropertyTest {
    /// Calls a private constructor, as SnakeYAML and fastjson2 do.
    private static <T> T create(Class<T> type) throws ReflectiveOperationException {
        Constructor<T> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    @Test
    void mapperThatCallsThePrivateConstructorSetsTheLengthOnce() throws Exception {
        for (double[] elements : List.of(arrayOf(), arrayOf(1, 2, 3))) {
            for (DoubleOwner owner : List.of(create(DoubleBox.class), create(DoubleArrayVec.class))) {
                owner.setElements(elements);
                assertThatThrownBy(() -> owner.setElements(new double[4]))
                        .isInstanceOfAny(IllegalArgumentException.class, CapacityException.class);
                assertThat(owner.toArray()).isEqualTo(elements);
            }
        }
        DoubleCow cow = create(DoubleCow.class);
        cow.setElements(arrayOf(1, 2, 3));
        assertHolds(cow, 1, 2, 3);
    }

    @Test
    void fixedLengthAndCapacityStayFixed() {
        double[] five = arrayOf(1, 2, 3, 4, 5);
        assertThatThrownBy(() -> DoubleBox.of().setElements(five)).hasMessageContaining("0 and 5");
        assertThatThrownBy(() -> DoubleArrayVec.withCapacity(0).setElements(five))
                .isInstanceOf(CapacityException.class);
        DoubleArrayVec vec = DoubleArrayVec.withCapacity(4);
        vec.push(value(7));
        assertThatThrownBy(() -> vec.setElements(five)).isInstanceOf(CapacityException.class);
        assertHolds(vec, 7);
        vec.setElements(new double[2]);
        assertThat(vec.capacity()).isEqualTo(4);
    }

    @Test
    void propertyCopiesEndsBorrowsAndRefusesAMovedHandle() {
        for (DoubleOwner owner : List.of(DoubleBox.zeros(3), new DoubleVec(), DoubleArrayVec.withCapacity(4))) {
            DoubleSlice borrow = owner.asSlice();
            double[] given = arrayOf(1, 2, 3);
            owner.setElements(given);
            given[0] = value(0);
            owner.getElements()[0] = value(0);
            assertHolds(owner, 1, 2, 3);
            assertThat(borrow.isStale()).isTrue();
            owner.move();
            assertThatThrownBy(() -> owner.setElements(given)).isInstanceOf(UseAfterMoveException.class);
            assertThatThrownBy(owner::getElements).isInstanceOf(UseAfterMoveException.class);
        }
    }

    @Test
    void staleSliceOfABoxSaysThatItsElementsWereReplaced() {
        DoubleBox box = DoubleBox.zeros(1);
        DoubleSlice borrow = box.asSlice();
        box.setElements(arrayOf(1));
        assertThatThrownBy(borrow::first).hasMessageContaining("Box had its elements replaced");
    }

    @Test
    void setterOfADequeReplacesAndEndsBorrows() {
        DoubleDeque deque = DoubleDeque.of(arrayOf(4, 5));
        deque.pushFront(value(6));
        DoubleSlice borrow = deque.asSlice();
        deque.setElements(arrayOf(1, 2, 3));
        assertThat(deque.getElements()).isEqualTo(arrayOf(1, 2, 3));
        assertThat(borrow.isStale()).isTrue();
        deque.move();
        assertThatThrownBy(() -> deque.setElements(new double[1])).isInstanceOf(UseAfterMoveException.class);
    }

    @Test
    void cowNeverWritesToWhatItBorrowed() {
        DoubleBox lender = DoubleBox.of(arrayOf(1, 2));
        DoubleCow cow = DoubleCow.borrowed(lender.asSlice());
        cow.setElements(arrayOf(0, 0));
        assertHolds(lender, 1, 2);
        DoubleSlice borrow = cow.asSlice();
        cow.setElements(arrayOf(1, 2, 3));
        assertThat(cow.getElements()).isEqualTo(arrayOf(1, 2, 3));
        assertThat(borrow.isStale()).isTrue();
        cow.intoOwned();
        assertThatThrownBy(() -> cow.setElements(new double[1])).hasMessageContaining("Cow was moved");
        assertThatThrownBy(cow::asSlice).hasMessageContaining("Cow was moved");
    }
}
