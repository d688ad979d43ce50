package dev.arraylike;

import java.util.Iterator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;

/// Cuts any kind of slice into pieces, one at a time as they are asked for.
final class Pieces<S> implements Iterator<S> {
    /// Makes the slice for a range.
    interface Slicer<S> {
        S slice(long from, long to);
    }

    private final ArrayView<?> whole;
    private final Slicer<S> slicer;
    private final LongUnaryOperator endOfPiece;
    /// Where the next piece starts, given the start and the end of this one.
    private final LongBinaryOperator nextStart;
    /// How many elements have to be left for there to be another piece.
    private final long least;

    private long start;

    private Pieces(
            ArrayView<?> whole,
            Slicer<S> slicer,
            long least,
            LongUnaryOperator endOfPiece,
            LongBinaryOperator nextStart) {
        this.whole = whole;
        this.slicer = slicer;
        this.least = least;
        this.endOfPiece = endOfPiece;
        this.nextStart = nextStart;
    }

    static <S> Iterable<S> chunks(ArrayView<?> whole, long size, Slicer<S> slicer) {
        long len = whole.longLen();
        requirePositive(size);
        return () -> new Pieces<>(whole, slicer, 1, from -> from + Math.min(size, len - from), (_, to) -> to);
    }

    static <S> Iterable<S> windows(ArrayView<?> whole, long size, Slicer<S> slicer) {
        whole.longLen(); // Refuses a stale slice.
        requirePositive(size);
        return () -> new Pieces<>(whole, slicer, size, from -> from + size, (from, _) -> from + 1);
    }

    /// `nextSeparator` gives the index of the first separator at or after an index, or else the length.
    static <S> Iterable<S> split(ArrayView<?> whole, LongUnaryOperator nextSeparator, Slicer<S> slicer) {
        whole.longLen(); // Refuses a stale slice.
        return () -> new Pieces<>(whole, slicer, 0, nextSeparator, (_, to) -> to + 1);
    }

    static <S> Iterable<S> splitWhere(ArrayView<?> whole, LongPredicate isSeparatorAt, Slicer<S> slicer) {
        LongUnaryOperator nextSeparator = from -> {
            long end = from;
            while (end < whole.longLen() && !isSeparatorAt.test(end)) {
                end++;
            }
            return end;
        };
        return split(whole, nextSeparator, slicer);
    }

    private static void requirePositive(long size) {
        if (size < 1) {
            throw new IllegalArgumentException("size must be at least 1, but is " + size);
        }
    }

    @Override
    public boolean hasNext() {
        return whole.longLen() - start >= least;
    }

    @Override
    public S next() {
        if (!hasNext()) {
            throw Checks.exhausted();
        }
        long end = endOfPiece.applyAsLong(start);
        S piece = slicer.slice(start, end);
        start = nextStart.applyAsLong(start, end);
        return piece;
    }
}
