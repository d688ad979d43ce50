package dev.arraylike;

import dev.arraylike.annotation.JsonArray;
import dev.arraylike.annotation.Specialize;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/// Contiguous `double` elements that can be borrowed: a [DoubleOwner], a [DoubleArc] or a [DoubleCow].
///
/// Each is `equals` to any [DoubleArrayView] with the same contents, and has the hash of `Arrays.hashCode`.
@Specialize
@JsonArray
public abstract sealed class DoubleContainer extends Lender implements DoubleArrayView
        permits DoubleOwner, DoubleArc, DoubleCow {
    // The interface reaches these through get(int), to spare a copy. Here a slice is free, and has no limit of length.

    DoubleContainer() {}

    /// Borrows the elements, read-only, in constant time.
    @Override
    public abstract DoubleSlice asSlice();

    /// Borrows the elements in `[from, to)`, read-only, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    public final DoubleSlice slice(long from, long to) {
        return asSlice().slice(from, to);
    }

    @Override
    public final PrimitiveIterator.OfDouble iterator() {
        return asSlice().iterator();
    }

    @Override
    public final Spliterator<Double> spliterator() {
        return asSlice().spliterator();
    }

    @Override
    public final void each(DoubleConsumer action) {
        asSlice().each(action);
    }

    @Override
    public final DoubleStream stream() {
        return asSlice().stream();
    }

    @Override
    public final double last() {
        return asSlice().last();
    }

    @Override
    public final long binarySearchLong(double key) {
        return asSlice().binarySearchLong(key);
    }

    @Override
    public final long partitionPointLong(DoublePredicate test) {
        return asSlice().partitionPointLong(test);
    }

    @Override
    public final boolean startsWith(DoubleArrayView prefix) {
        return asSlice().startsWith(prefix);
    }

    @Override
    public final boolean endsWith(DoubleArrayView suffix) {
        return asSlice().endsWith(suffix);
    }

    @Override
    public final double[] toArray() {
        return asSlice().toArray();
    }

    @Override
    public final String contentToString() {
        return Contents.format(this, i -> asSlice().get(i));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return asSlice().equals(other);
    }

    @Override
    public final int hashCode() {
        return contentHashCode();
    }

    @Override
    public final String toString() {
        return contentToString();
    }

    @JsonArray
    final List<Double> toJson() {
        return asList();
    }
}
