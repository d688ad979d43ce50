package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.IntArrayView;
import dev.arraylike.StaleBorrowException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/// Generated containers, with a source that changes them while it is read.
class MeddlingSourceTest {
    private static IntArrayView sevensAfter(int len, Runnable change) {
        return new IntArrayView() {
            @Override
            public int len() {
                return len;
            }

            @Override
            public int get(int index) {
                if (index == len - 1) {
                    change.run();
                }
                return 7;
            }
        };
    }

    @Test
    void smallVecKeepsOnlyTheChange() {
        for (Consumer<IntFew> change : List.<Consumer<IntFew>>of(IntFew::pop, v -> v.push(9), v -> v.resize(20, 9))) {
            IntFew expected = IntFew.of(1, 2, 3);
            change.accept(expected);
            IntFew few = IntFew.of(1, 2, 3);
            assertThatThrownBy(() -> few.extend(sevensAfter(2, () -> change.accept(few))))
                    .isInstanceOf(StaleBorrowException.class);
            assertThat(few.asList()).isEqualTo(expected.asList());
        }
    }

    @Test
    void smallVecSplicesIntoWhatIsLeft() {
        IntFew few = IntFew.of(1, 2, 3);
        few.splice(0, 0, sevensAfter(2, few::pop));
        assertThat(few.asList()).containsExactly(7, 7, 1, 2);
    }

    @Test
    void writeDuringAnOperationOnACopyIsKept() {
        IntThree three = IntThree.of(1, 2, 3);
        IntFew few = IntFew.of(1, 2, 3);
        assertThatThrownBy(() -> few.addAssign(sevensAfter(3, () -> few.set(0, 9))))
                .isInstanceOf(StaleBorrowException.class);
        assertThatThrownBy(() -> three.edit(_ -> three.set(0, 9))).isInstanceOf(StaleBorrowException.class);
        assertThat(few.asList()).isEqualTo(three.asList()).containsExactly(9, 2, 3);
    }
}
