package dev.arraylike.internal.streams;

import dev.arraylike.internal.checks.Checks;
import java.util.Iterator;

/// The positions of `count` pieces of `size` elements in a slice of `len` elements. The first piece starts at `first`,
/// and each later piece starts `step` after the previous piece. If `remainder` is not zero, the last piece has only
/// that many elements.
public record Strides(long len, long first, long step, long size, long count, long remainder) {
    /// Chunks from the start. The last may be shorter.
    public static Strides chunks(long len, long size) {
        return new Strides(len, 0, size, size, Math.ceilDiv(len, positive(size)), len % size);
    }

    /// Chunks from the start. Throws unless `size` divides `len`.
    public static Strides exactChunks(long len, long size) {
        if (len % positive(size) != 0) {
            throw new IllegalArgumentException(len + " elements are not a whole number of chunks of " + size + ": "
                    + len % size + " are left over");
        }
        return new Strides(len, 0, size, size, len / size, 0);
    }

    /// Chunks from the end. The last may be shorter.
    public static Strides reverseChunks(long len, long size) {
        return new Strides(len, len - size, -size, size, Math.ceilDiv(len, positive(size)), len % size);
    }

    /// Overlapping windows of `size` elements, each starting one element after the previous window.
    public static Strides windows(long len, long size) {
        return new Strides(len, 0, 1, positive(size), Math.max(0, len - size + 1), 0);
    }

    private static long positive(long size) {
        if (size < 1) {
            throw new IllegalArgumentException("size must be at least 1, but is " + size);
        }
        return size;
    }

    /// Whether the positions fit in an `int`, which [Cursor] requires.
    public boolean fitInts() {
        return len <= Integer.MAX_VALUE && size <= Integer.MAX_VALUE;
    }

    /// Iterates over the pieces. There is a subclass for each kind of slice, and the counter is an `int`. The JIT
    /// can then reduce a loop over the pieces to index arithmetic, and escape analysis removes the slices. For
    /// `windows`, that is four times as fast as a `long` counter.
    public abstract static class Cursor<S> implements Iterator<S> {
        private final int first;
        private final int step;
        private final int size;
        private final int count;
        private final int remainder;
        private int next;

        /// Starts before the first piece.
        protected Cursor(Strides strides) {
            first = (int) strides.first;
            step = (int) strides.step;
            size = (int) strides.size;
            count = (int) strides.count;
            remainder = (int) strides.remainder;
        }

        /// Throws if the slice is stale.
        protected abstract void check();

        /// Returns the piece for a range, which is known to be within the slice.
        protected abstract S piece(int from, int len);

        @Override
        public final boolean hasNext() {
            check();
            return next < count;
        }

        @Override
        public final S next() {
            if (!hasNext()) {
                throw Checks.exhausted();
            }
            // The test for 1 looks redundant. It makes the step of windows a constant, without which the JIT cannot
            // eliminate range checks.
            int from = step == 1 ? next : first + next * step;
            next++;
            int len = size;
            if (remainder != 0 && next == count) {
                from = Math.max(from, 0);
                len = remainder;
            }
            return piece(from, len);
        }
    }
}
