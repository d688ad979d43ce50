package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.CapacityException;
import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.DoubleArrayLikeContract;
import dev.arraylike.testkit.DoubleVecLikeContract;
import net.jqwik.api.Example;
import net.jqwik.api.Group;

/// The contracts include equality with other containers, and the exact bits of each sum.
@Specialize
@SuppressWarnings("ClassCanBeStatic") // jqwik's groups are inner classes.
class DoubleGeneratedTest {
    @Group
    class Three implements DoubleArrayLikeContract {
        @Override
        public DoubleArrayLike create(double[] contents) {
            return DoubleThree.of(contents[0], contents[1], contents[2]).copy();
        }

        @Override
        public int minLength() {
            return DoubleThree.LENGTH;
        }

        @Override
        public int maxLength() {
            return DoubleThree.LENGTH;
        }
    }

    @Group
    class Sixteen implements DoubleArrayLikeContract {
        @Override
        public DoubleArrayLike create(double[] contents) {
            return DoubleSixteen.fromFn(i -> contents[i]);
        }

        @Override
        public int minLength() {
            return DoubleSixteen.LENGTH;
        }

        @Override
        public int maxLength() {
            return DoubleSixteen.LENGTH;
        }
    }

    @Group
    class Forty implements DoubleArrayLikeContract {
        @Override
        public DoubleArrayLike create(double[] contents) {
            return DoubleForty.adopt(contents).copy();
        }

        @Override
        public int minLength() {
            return DoubleForty.LENGTH;
        }

        @Override
        public int maxLength() {
            return DoubleForty.LENGTH;
        }
    }

    @Group
    class Few implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            return DoubleFew.of(contents);
        }
    }

    @Example
    void smallVecSpillsOnlyPastItsInlineLength() {
        DoubleFew few = DoubleFew.copyOf(DoubleBox.zeros(DoubleFew.INLINE));
        assertThat(few.isSpilled()).isFalse();
        assertThatThrownBy(() -> few.resize(Integer.MAX_VALUE, few.first())).isInstanceOf(CapacityException.class);
        assertThat(few.isSpilled()).isFalse();
        few.push(few.first());
        assertThat(few.isSpilled()).isTrue();
    }

    @Example
    void fixedArraysStartZeroedAndRefuseAnotherLength() {
        assertThat(new DoubleThree().toArray()).isEqualTo(new double[3]);
        assertThat(new DoubleForty().asMutSlice().toArray()).isEqualTo(new double[40]);
        assertThatThrownBy(() -> DoubleThree.copyOf(DoubleBox.zeros(4))).hasMessageContaining("3 and 4");
        assertThatThrownBy(() -> DoubleForty.adopt(new double[4])).hasMessageContaining("40 and 4");
    }

    @Example
    void smallVecsBorrowsEndEvenIfTheLengthIsBackToWhatItWas() {
        for (int len : new int[] {1, DoubleFew.INLINE, DoubleFew.INLINE + 1}) {
            DoubleFew few = DoubleFew.copyOf(DoubleBox.zeros(len));
            var iterator = few.iterator();
            var stream = few.stream();
            var spliterator = few.spliterator();
            few.push(few.first());
            assertThatThrownBy(iterator::hasNext).isInstanceOf(StaleBorrowException.class);
            few.pop();
            assertThatThrownBy(iterator::hasNext).isInstanceOf(StaleBorrowException.class);
            assertThatThrownBy(() -> spliterator.tryAdvance(_ -> {})).isInstanceOf(StaleBorrowException.class);
            assertThatThrownBy(stream::toArray).isInstanceOf(StaleBorrowException.class);
        }
    }
}
