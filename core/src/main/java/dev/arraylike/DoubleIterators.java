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

/// Iterators over elements and over chunks. Each checks its borrow in `hasNext`, so it also detects a change made
/// after the last element was returned.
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

    /// The iterator for a slice whose length fits an `int`. It counts in an `int` and calls only final methods, so
    /// the JIT compiles a loop over it like an indexed loop.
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
            // Inlined by hand: calling slice.get would pollute its branch profile, and slow the user's
            // indexed loops.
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

    /// The iterator for a deque, whose elements may wrap around and so are not one slice.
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

    /// The iterator for a user's implementation, and for a slice whose length does not fit an `int`.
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
