package dev.arraylike.internal.streams;

import dev.arraylike.internal.checks.Checks;
import java.util.Iterator;

/// Where `count` pieces of `size` elements lie in a slice of `len`: the first at `first`, and each `step` after the
/// last. A piece that reaches past either end is cut short.
public record Strides(long len, long first, long step, long size, long count) {
    /// From the start, with the remainder last.
    public static Strides chunks(long len, long size) {
        long fitted = Math.min(positive(size), Math.max(len, 1));
        return new Strides(len, 0, fitted, fitted, Math.ceilDiv(len, fitted));
    }

    /// From the start, with no remainder.
    public static Strides exactChunks(long len, long size) {
        if (len % positive(size) != 0) {
            throw new IllegalArgumentException(len + " elements are not a whole number of chunks of " + size + ": "
                    + len % size + " are left over");
        }
        return chunks(len, size);
    }

    /// From the end, with the remainder last.
    public static Strides reverseChunks(long len, long size) {
        Strides forwards = chunks(len, size);
        return new Strides(len, len - forwards.size, -forwards.size, forwards.size, forwards.count);
    }

    /// One at each element that has enough after it.
    public static Strides windows(long len, long size) {
        return new Strides(len, 0, 1, positive(size), Math.max(0, len - size + 1));
    }

    private static long positive(long size) {
        if (size < 1) {
            throw new IllegalArgumentException("size must be at least 1, but is " + size);
        }
        return size;
    }

    /// Steps through the pieces. With a subclass for each kind of slice, the JIT sees through a loop over them,
    /// and allocates none.
    public abstract static class Cursor<S> implements Iterator<S> {
        private final long len;
        private final long step;
        private final long size;
        private long start;
        private long left;

        /// Before the first piece.
        protected Cursor(Strides strides) {
            len = strides.len;
            step = strides.step;
            size = strides.size;
            start = strides.first;
            left = strides.count;
        }

        /// Throws if the slice is stale.
        protected abstract void check();

        /// The piece for a range, which is within the slice.
        protected abstract S slice(long from, long to);

        @Override
        public final boolean hasNext() {
            check();
            return left > 0;
        }

        @Override
        public final S next() {
            if (!hasNext()) {
                throw Checks.exhausted();
            }
            long from = start;
            start += step;
            left--;
            return slice(Math.max(from, 0), Math.min(from + size, len));
        }
    }
}
