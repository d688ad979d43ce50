package dev.arraylike.internal.streams;

import dev.arraylike.internal.checks.Checks;
import java.util.Iterator;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/// Lazily cuts any kind of slice into pieces. `whole` returns the slice's length, or throws if the slice is stale.
public final class Pieces<S> implements Iterator<S> {
    /// Makes the slice for a range.
    public interface Slicer<S> {
        S slice(long from, long to);
    }

    private final LongSupplier whole;
    private final Slicer<S> slicer;
    private final LongUnaryOperator endOfPiece;

    /// The number of separator elements between two pieces. If it is not zero, the last piece may be empty.
    private final int gap;

    private long start;

    private Pieces(LongSupplier whole, Slicer<S> slicer, LongUnaryOperator endOfPiece, int gap) {
        this.whole = whole;
        this.slicer = slicer;
        this.endOfPiece = endOfPiece;
        this.gap = gap;
    }

    /// The pieces that `strides` describes. Unlike [Strides.Cursor], this works for lengths that do not fit in an
    /// `int`.
    public static <S> Iterable<S> of(Strides strides, LongSupplier whole, Slicer<S> slicer) {
        LongSupplier count = () -> {
            long _ = whole.getAsLong(); // Throws if the slice is stale.
            return strides.count();
        };
        Slicer<S> numbered = (piece, _) -> {
            long from = strides.first() + piece * strides.step();
            return slicer.slice(Math.max(from, 0), from + Math.min(strides.size(), strides.len() - from));
        };
        return () -> new Pieces<>(count, numbered, piece -> piece + 1, 0);
    }

    /// The pieces between separators. `nextSeparator` returns the distance from an index to the next separator, or
    /// -1 if there is none.
    public static <S> Iterable<S> split(LongSupplier whole, LongUnaryOperator nextSeparator, Slicer<S> slicer) {
        long len = whole.getAsLong();
        LongUnaryOperator endOfPiece = from -> {
            long distance = nextSeparator.applyAsLong(from);
            return distance < 0 ? len : from + distance;
        };
        return () -> new Pieces<>(whole, slicer, endOfPiece, 1);
    }

    /// Consecutive pieces. `runLength` returns the length of the piece that starts at an index.
    public static <S> Iterable<S> runs(LongSupplier whole, LongUnaryOperator runLength, Slicer<S> slicer) {
        long _ = whole.getAsLong(); // Throws if the slice is stale.
        return () -> new Pieces<>(whole, slicer, from -> from + runLength.applyAsLong(from), 0);
    }

    @Override
    public boolean hasNext() {
        return start < whole.getAsLong() + gap;
    }

    @Override
    public S next() {
        if (!hasNext()) {
            throw Checks.exhausted();
        }
        long end = endOfPiece.applyAsLong(start);
        S piece = slicer.slice(start, end);
        start = end + gap;
        return piece;
    }
}
