package dev.arraylike.internal.streams;

import dev.arraylike.internal.checks.Checks;
import java.util.Iterator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/// Cuts any kind of slice into pieces, one at a time as they are asked for. `whole` gives its length, or
/// throws if it is stale.
public final class Pieces<S> implements Iterator<S> {
    /// Makes the slice for a range.
    public interface Slicer<S> {
        S slice(long from, long to);
    }

    private final LongSupplier whole;
    private final Slicer<S> slicer;
    private final LongUnaryOperator endOfPiece;
    /// Where the next piece starts, given the start and the end of this one.
    private final LongBinaryOperator nextStart;
    /// How many elements have to be left for there to be another piece.
    private final long least;

    private long start;

    private Pieces(
            LongSupplier whole,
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

    public static <S> Iterable<S> chunks(LongSupplier whole, long size, Slicer<S> slicer) {
        long len = whole.getAsLong();
        requirePositive(size);
        return () -> new Pieces<>(whole, slicer, 1, from -> from + Math.min(size, len - from), (_, to) -> to);
    }

    public static <S> Iterable<S> windows(LongSupplier whole, long size, Slicer<S> slicer) {
        whole.getAsLong(); // Refuses a stale slice.
        requirePositive(size);
        return () -> new Pieces<>(whole, slicer, size, from -> from + size, (from, _) -> from + 1);
    }

    /// `nextSeparator` gives how far the first separator is from an index, or -1 if there is none.
    public static <S> Iterable<S> split(LongSupplier whole, LongUnaryOperator nextSeparator, Slicer<S> slicer) {
        long len = whole.getAsLong();
        LongUnaryOperator endOfPiece = from -> {
            long distance = nextSeparator.applyAsLong(from);
            return distance < 0 ? len : from + distance;
        };
        return () -> new Pieces<>(whole, slicer, 0, endOfPiece, (_, to) -> to + 1);
    }

    public static <S> Iterable<S> splitWhere(LongSupplier whole, LongPredicate isSeparatorAt, Slicer<S> slicer) {
        LongUnaryOperator nextSeparator = from -> {
            long end = from;
            while (end < whole.getAsLong() && !isSeparatorAt.test(end)) {
                end++;
            }
            return end - from;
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
        return whole.getAsLong() - start >= least;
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
