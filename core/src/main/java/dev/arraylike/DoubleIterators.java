package dev.arraylike;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;
import static dev.arraylike.kernel.memory.MappedMemory.bits;
import static dev.arraylike.kernel.memory.MappedMemory.opaque;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.streams.Pieces;
import dev.arraylike.internal.streams.Strides;
import dev.arraylike.kernel.memory.MappedMemory;
import java.util.PrimitiveIterator;

/// The iterators. Each checks its borrow in `hasNext`, so that a change during the last step is noticed too.
@Specialize
final class DoubleIterators {
    private DoubleIterators() {}

    static PrimitiveIterator.OfDouble of(DoubleSlice slice) {
        return slice.longLen() <= Integer.MAX_VALUE ? new OverSlice(slice) : new OverView(slice);
    }

    static Iterable<DoubleSlice> pieces(DoubleSlice whole, Strides strides) {
        if (!strides.fitInts()) {
            return Pieces.of(strides, whole::longLen, whole::slice);
        }
        return () -> new Strides.Cursor<DoubleSlice>(strides) {
            @Override
            protected void check() {
                whole.requireLive();
            }

            @Override
            protected DoubleSlice piece(int from, int len) {
                return new DoubleSlice(
                        whole.array, whole.segment, whole.offsetOf(from), len, whole.lender, whole.stamp);
            }
        };
    }

    static Iterable<DoubleMutSlice> writablePieces(DoubleMutSlice whole, Strides strides) {
        if (!strides.fitInts()) {
            return Pieces.of(strides, whole::longLen, whole::mutSlice);
        }
        return () -> new Strides.Cursor<DoubleMutSlice>(strides) {
            @Override
            protected void check() {
                whole.requireLive();
            }

            @Override
            protected DoubleMutSlice piece(int from, int len) {
                return new DoubleMutSlice(
                        whole.array, whole.segment, whole.offsetOf(from), len, whole.lender, whole.stamp);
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
            // Not slice.get, whose profile this would spoil for the user's indexed loops.
            double[] array = slice.array;
            if (array != null) {
                return array[(int) slice.offset + next++];
            }
            double element = slice.segment.get(LAYOUT, slice.offset * BYTES + next++ * BYTES);
            reachabilityFence(slice);
            return slice.segment.getClass() == MappedMemory.PLAIN_SEGMENT
                    ? element
                    : MappedMemory.asDouble(opaque(bits(element)));
        }

        @Override
        public Double next() {
            return nextDouble();
        }
    }

    /// As [OverSlice], for a ring, which is not one slice.
    static final class OverDeque implements PrimitiveIterator.OfDouble {
        private final DoubleDeque deque;
        private final int stamp;
        private int next;

        OverDeque(DoubleDeque deque) {
            this.deque = deque;
            stamp = deque.lend();
        }

        @Override
        public boolean hasNext() {
            deque.requireLent(stamp, "iterator");
            return next < deque.vecLen();
        }

        @Override
        public double nextDouble() {
            if (!hasNext()) {
                throw Checks.exhausted();
            }
            return deque.get(next++);
        }

        @Override
        public Double next() {
            return nextDouble();
        }
    }

    /// For a class of the user's, and for a slice that an `int` cannot count.
    static final class OverView implements PrimitiveIterator.OfDouble {
        private final DoubleArrayView view;
        private final Watch watch;
        private long next;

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
            return view instanceof DoubleSlice slice ? slice.get(next++) : view.get((int) next++);
        }
    }
}
