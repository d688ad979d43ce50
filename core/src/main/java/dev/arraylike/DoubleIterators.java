package dev.arraylike;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.checks.Checks;
import java.util.PrimitiveIterator;
import java.util.function.DoubleConsumer;

/// The iterators. Each checks its borrow in `hasNext`, so that a change during the last step is noticed too.
@Specialize
final class DoubleIterators {
    private DoubleIterators() {}

    static PrimitiveIterator.OfDouble of(DoubleSlice slice) {
        return slice.longLen() <= Integer.MAX_VALUE ? new OverSlice(slice) : new OverHugeSlice(slice);
    }

    static void each(DoubleSlice slice, DoubleConsumer action) {
        long len = slice.longLen();
        double[] array = slice.array;
        if (array != null) {
            for (int i = (int) slice.offset; i < (int) (slice.offset + len); i++) {
                action.accept(array[i]);
                slice.requireLive();
            }
        } else if (len <= Integer.MAX_VALUE) {
            for (int i = 0; i < (int) len; i++) {
                action.accept(slice.get(i));
            }
            slice.requireLive();
        } else {
            of(slice).forEachRemaining(action);
        }
    }

    /// The usual one. It counts in an `int` and calls only final methods, so that it compiles to a plain loop.
    private static final class OverSlice implements PrimitiveIterator.OfDouble {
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

    private static final class OverHugeSlice implements PrimitiveIterator.OfDouble {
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
