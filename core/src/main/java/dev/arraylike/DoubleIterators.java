package dev.arraylike;

import dev.arraylike.annotation.Specialize;
import java.util.PrimitiveIterator;

/// The iterators. Each checks its borrow in `hasNext`, so that a change during the last step is noticed too.
@Specialize(to = {boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class})
final class DoubleIterators {
    private DoubleIterators() {}

    /// The usual one. It counts in an `int` and calls only final methods, so that it compiles to a plain loop.
    static final class OverSlice implements PrimitiveIterator.OfDouble {
        private final DoubleSlice slice;
        private int next;

        OverSlice(DoubleSlice slice) {
            this.slice = slice;
        }

        @Override
        public boolean hasNext() {
            slice.lender.requireLent(slice.stamp, "iterator");
            return next < (int) slice.len;
        }

        @Override
        public double nextDouble() {
            if (!hasNext()) {
                throw Checks.exhausted();
            }
            return slice.get(next++);
        }

        @Override
        public Double next() {
            return nextDouble();
        }
    }

    static final class OverHugeSlice implements PrimitiveIterator.OfDouble {
        private final DoubleSlice slice;
        private long next;

        OverHugeSlice(DoubleSlice slice) {
            this.slice = slice;
        }

        @Override
        public boolean hasNext() {
            return next < slice.longLen();
        }

        @Override
        public double nextDouble() {
            if (!hasNext()) {
                throw Checks.exhausted();
            }
            return slice.get(next++);
        }
    }

    static final class OverView implements PrimitiveIterator.OfDouble {
        private final DoubleArrayView view;
        private final Watch watch;
        private int next;

        OverView(DoubleArrayView view) {
            this.view = view;
            watch = new Watch(view);
        }

        @Override
        public boolean hasNext() {
            watch.check("iterator");
            return next < watch.len();
        }

        @Override
        public double nextDouble() {
            if (!hasNext()) {
                throw Checks.exhausted();
            }
            return view.get(next++);
        }
    }
}
