package dev.arraylike;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.streams.Strides;
import java.util.PrimitiveIterator;

/// The iterators. Each checks its borrow in `hasNext`, so that a change during the last step is noticed too.
@Specialize
final class DoubleIterators {
    private DoubleIterators() {}

    static PrimitiveIterator.OfDouble of(DoubleSlice slice) {
        return slice.longLen() <= Integer.MAX_VALUE ? new OverSlice(slice) : new OverHugeSlice(slice);
    }

    static Iterable<DoubleSlice> pieces(DoubleSlice whole, Strides strides) {
        return () -> new Strides.Cursor<DoubleSlice>(strides) {
            @Override
            protected void check() {
                whole.requireLive();
            }

            @Override
            protected DoubleSlice slice(long from, long to) {
                return new DoubleSlice(
                        whole.array, whole.segment, whole.offset + from, to - from, whole.lender, whole.stamp);
            }
        };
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
