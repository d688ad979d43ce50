package dev.arraylike.testkit;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.ObjectArrayVec;
import dev.arraylike.ObjectCow;
import dev.arraylike.ObjectDeque;
import dev.arraylike.ObjectMutSlice;
import dev.arraylike.ObjectVec;
import net.jqwik.api.Group;

/// Every container of references, under the contracts for `double`.
@SuppressWarnings("ClassCanBeStatic") // jqwik's groups are inner classes.
class ObjectContainersTest {
    private static ObjectVec<Double> vecOf(double[] contents) {
        return Unboxing.boxed(DoubleSlice.wrap(contents)).toVec();
    }

    private static ObjectMutSlice<Double> inside(double[] contents) {
        ObjectVec<Double> vec = ObjectVec.of(7.0, 7.0);
        vec.insertAll(1, vecOf(contents));
        return vec.mutSlice(1, 1 + contents.length);
    }

    @Group
    class Slice implements DoubleArrayViewContract {
        @Override
        public DoubleArrayView create(double[] contents) {
            return new Unboxing(inside(contents).asSlice());
        }
    }

    @Group
    class Cow implements DoubleArrayViewContract {
        @Override
        public DoubleArrayView create(double[] contents) {
            return new Unboxing(
                    contents.length % 2 == 0 ? ObjectCow.borrowed(inside(contents)) : ObjectCow.owned(vecOf(contents)));
        }
    }

    @Group
    class MutSlice implements DoubleArrayLikeContract {
        @Override
        public DoubleArrayLike create(double[] contents) {
            return new Unboxing(inside(contents));
        }
    }

    @Group
    class Box implements DoubleArrayLikeContract {
        @Override
        public DoubleArrayLike create(double[] contents) {
            return new Unboxing(vecOf(contents).intoBox());
        }
    }

    @Group
    class Vec implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            return new Unboxing(vecOf(contents));
        }
    }

    @Group
    class ArrayVec implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            ObjectArrayVec<Double> vec = ObjectArrayVec.withCapacity(maxLength());
            vec.extend(vecOf(contents));
            return new Unboxing(vec);
        }

        @Override
        public int maxLength() {
            return 40;
        }
    }

    @Group
    class WrappedDeque implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            ObjectDeque<Double> deque = ObjectDeque.withCapacity(contents.length + 2);
            for (int i = 0; i < contents.length; i++) {
                if (i < contents.length / 2) {
                    deque.pushFront(contents[contents.length / 2 - 1 - i]);
                } else {
                    deque.push(contents[i]);
                }
            }
            return new Unboxing(deque);
        }
    }
}
