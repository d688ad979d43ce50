package dev.arraylike.internal.streams;

import dev.arraylike.internal.checks.Checks;
import java.util.Iterator;

/// Where `count` pieces of `size` elements lie in a slice: the first at `first`, and each `step` after the last. If
/// `remainder` is not zero, the last piece has only that many.
public record Strides(long len, long first, long step, long size, long count, long remainder) {
    /// From the start, with the remainder last.
    public static Strides chunks(long len, long size) {
        return new Strides(len, 0, size, size, Math.ceilDiv(len, positive(size)), len % size);
    }

    /// From the start, with no remainder.
    public static Strides exactChunks(long len, long size) {
        if (len % positive(size) != 0) {
            throw new IllegalArgumentException(len + " elements are not a whole number of chunks of " + size + ": "
                    + len % size + " are left over");
        }
        return new Strides(len, 0, size, size, len / size, 0);
    }

    /// From the end, with the remainder last.
    public static Strides reverseChunks(long len, long size) {
        return new Strides(len, len - size, -size, size, Math.ceilDiv(len, positive(size)), len % size);
    }

    /// One at each element that has enough after it.
    public static Strides windows(long len, long size) {
        return new Strides(len, 0, 1, positive(size), Math.max(0, len - size + 1), 0);
    }

    private static long positive(long size) {
        if (size < 1) {
            throw new IllegalArgumentException("size must be at least 1, but is " + size);
        }
        return size;
    }

    /// Whether a [Cursor] can step through them.
    public boolean fitInts() {
        return len <= Integer.MAX_VALUE && size <= Integer.MAX_VALUE;
    }

    /// Steps through the pieces. With a subclass for each kind of slice and a count in an `int`, the JIT
    /// compiles a loop over them to index arithmetic, and allocates none. For `windows`, that is four times as fast
    /// as counting in a `long`.
    public abstract static class Cursor<S> implements Iterator<S> {
        private final int first;
        private final int step;
        private final int size;
        private final int count;
        private final int remainder;
        private int next;

        /// Before the first piece.
        protected Cursor(Strides strides) {
            first = (int) strides.first;
            step = (int) strides.step;
            size = (int) strides.size;
            count = (int) strides.count;
            remainder = (int) strides.remainder;
        }

        /// Throws if the slice is stale.
        protected abstract void check();

        /// The piece for a range that is within the slice.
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
            int from = step == 1 ? next : first + next * step; // The JIT drops range checks only at a known step.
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
