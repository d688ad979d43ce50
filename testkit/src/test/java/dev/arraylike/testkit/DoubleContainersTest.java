package dev.arraylike.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayVec;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleDeque;
import dev.arraylike.DoubleGrowable;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.OffHeap;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.fastutil.DoubleFastutil;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import net.jqwik.api.Group;
import net.jqwik.api.lifecycle.AfterProperty;

/// Every container in core, under its contract.
@Specialize
@SuppressWarnings("ClassCanBeStatic") // jqwik's groups are inner classes.
class DoubleContainersTest {
    private static final int BOUND = 40;

    /// Owns what a slice under test borrows, since the contract closes only what `create` returns.
    private final DoubleOffHeapVec backing = new DoubleOffHeapVec();

    @AfterProperty
    void nothingIsLeftOffHeap() {
        backing.close();
        assertThat(OffHeap.liveBytes()).isZero();
    }

    private static DoubleMutSlice inside(DoubleGrowable vec, double[] contents) {
        vec.resize(5, (new double[1])[0]);
        vec.insertAll(3, DoubleSlice.wrap(contents));
        return vec.mutSlice(3, 3 + contents.length);
    }

    private static <T extends DoubleVecLike> T filled(T vec, double[] contents) {
        vec.extend(DoubleSlice.wrap(contents));
        return vec;
    }

    @Group
    class Slice implements DoubleArrayViewContract {
        @Override
        public DoubleArrayView create(double[] contents) {
            return inside(new DoubleVec(), contents).asSlice();
        }
    }

    @Group
    class OffHeapSlice implements DoubleArrayViewContract {
        @Override
        public DoubleArrayView create(double[] contents) {
            return inside(backing, contents).asSlice();
        }
    }

    @Group
    class MutSlice implements DoubleArrayLikeContract {
        @Override
        public DoubleArrayLike create(double[] contents) {
            return inside(new DoubleVec(), contents);
        }
    }

    @Group
    class OffHeapMutSlice implements DoubleArrayLikeContract {
        @Override
        public DoubleArrayLike create(double[] contents) {
            return inside(backing, contents);
        }
    }

    @Group
    class Box implements DoubleArrayLikeContract {
        @Override
        public DoubleArrayLike create(double[] contents) {
            return DoubleBox.adopt(contents);
        }
    }

    @Group
    class OffHeapBox implements DoubleArrayLikeContract {
        @Override
        public DoubleArrayLike create(double[] contents) {
            return DoubleOffHeapBox.copyOf(DoubleSlice.wrap(contents));
        }
    }

    @Group
    class Vec implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            return DoubleVec.adopt(contents);
        }
    }

    @Group
    class ArrayVec implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            return filled(DoubleArrayVec.withCapacity(BOUND), contents);
        }

        @Override
        public int maxLength() {
            return BOUND;
        }
    }

    @Group
    class OffHeapVec implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            return contents.length % 2 == 0
                    ? DoubleOffHeapVec.of(contents)
                    : filled(DoubleOffHeapVec.confined(), contents);
        }
    }

    @Group
    class Arc implements DoubleArrayViewContract {
        @Override
        public DoubleArrayView create(double[] contents) {
            try (DoubleArc first = contents.length % 2 == 0
                    ? DoubleBox.adopt(contents).intoArc()
                    : DoubleOffHeapVec.of(contents).intoBox().intoArc()) {
                return first.share();
            }
        }
    }

    @Group
    class Cow implements DoubleArrayViewContract {
        @Override
        public DoubleArrayView create(double[] contents) {
            return contents.length % 2 == 0
                    ? DoubleCow.borrowed(inside(backing, contents))
                    : DoubleCow.owned(DoubleVec.adopt(contents));
        }
    }

    @Group
    class FastutilList implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            return DoubleFastutil.asVecLike(DoubleArrayList.wrap(contents));
        }
    }

    /// The interfaces' own default methods.
    @Group
    class Minimal implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            return new DoubleMinimalVec(contents, BOUND);
        }

        @Override
        public int maxLength() {
            return BOUND;
        }
    }

    @Group
    class WrappedDeque implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            DoubleDeque deque = DoubleDeque.withCapacity(contents.length + 2);
            for (int i = 0; i < contents.length; i++) {
                if (i < contents.length / 2) {
                    deque.pushFront(contents[contents.length / 2 - 1 - i]);
                } else {
                    deque.push(contents[i]);
                }
            }
            return deque;
        }
    }
}
