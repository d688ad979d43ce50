package dev.arraylike;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.function.DoubleComparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/// Contiguous `double` elements that can be borrowed: a [DoubleOwner], a [DoubleArc] or a [DoubleCow].
///
/// Each is `equals` to any [DoubleArrayView] with the same contents, and has the hash of `Arrays.hashCode`.
///
/// This base class only shares code. For a parameter, use [DoubleArrayView].
@Specialize
@JsonArray
public abstract sealed class DoubleContainer extends Lender implements DoubleArrayView
        permits DoubleOwner, DoubleArc, DoubleCow {
    // Many of the interface's default methods loop over get(int), because asSlice() may have to copy. These containers
    // lend a slice without a copy, so they override those methods to use a slice. A slice also handles lengths beyond
    // the int range.

    DoubleContainer() {}

    /// Borrows the elements, read-only, in constant time.
    @Override
    @Borrows
    public abstract DoubleSlice asSlice();

    /// Borrows the elements in `[from, to)`, read-only, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @Borrows
    public final DoubleSlice slice(long from, long to) {
        return asSlice().slice(from, to);
    }

    /// As [#slice(long, long)].
    @Borrows
    public final DoubleSlice slice(int from, int to) {
        return slice((long) from, (long) to);
    }

    /// As [DoubleSlice#chunks(long)].
    @Borrows
    public final Iterable<DoubleSlice> chunks(long size) {
        return asSlice().chunks(size);
    }

    /// As [#chunks(long)].
    @Borrows
    public final Iterable<DoubleSlice> chunks(int size) {
        return chunks((long) size);
    }

    /// As [DoubleSlice#windows(long)].
    @Borrows
    public final Iterable<DoubleSlice> windows(long size) {
        return asSlice().windows(size);
    }

    /// As [#windows(long)].
    @Borrows
    public final Iterable<DoubleSlice> windows(int size) {
        return windows((long) size);
    }

    /// As [DoubleSlice#chunksExact(long)].
    @Borrows
    public final Iterable<DoubleSlice> chunksExact(long size) {
        return asSlice().chunksExact(size);
    }

    /// As [#chunksExact(long)].
    @Borrows
    public final Iterable<DoubleSlice> chunksExact(int size) {
        return chunksExact((long) size);
    }

    /// As [DoubleSlice#rchunks(long)].
    @Borrows
    public final Iterable<DoubleSlice> rchunks(long size) {
        return asSlice().rchunks(size);
    }

    /// As [#rchunks(long)].
    @Borrows
    public final Iterable<DoubleSlice> rchunks(int size) {
        return rchunks((long) size);
    }

    /// As [DoubleSlice#chunkBy(DoubleBiPredicate)].
    @Borrows
    public final Iterable<DoubleSlice> chunkBy(DoubleBiPredicate together) {
        return asSlice().chunkBy(together);
    }

    /// As [DoubleSlice#position(DoublePredicate)].
    public final int position(DoublePredicate test) {
        return asSlice().position(test);
    }

    /// As [DoubleSlice#positionLong(DoublePredicate)].
    public final long positionLong(DoublePredicate test) {
        return asSlice().positionLong(test);
    }

    /// As [DoubleSlice#any(DoublePredicate)].
    public final boolean any(DoublePredicate test) {
        return asSlice().any(test);
    }

    /// As [DoubleSlice#all(DoublePredicate)].
    public final boolean all(DoublePredicate test) {
        return asSlice().all(test);
    }

    /// As [DoubleSlice#countIf(DoublePredicate)].
    public final long countIf(DoublePredicate test) {
        return asSlice().countIf(test);
    }

    /// As [DoubleSlice#binarySearch(double, DoubleComparator)].
    public final int binarySearch(double key, DoubleComparator order) {
        return asSlice().binarySearch(key, order);
    }

    /// As [DoubleSlice#binarySearchLong(double, DoubleComparator)].
    public final long binarySearchLong(double key, DoubleComparator order) {
        return asSlice().binarySearchLong(key, order);
    }

    /// As [DoubleSlice#isSorted(DoubleComparator)].
    public final boolean isSorted(DoubleComparator order) {
        return asSlice().isSorted(order);
    }

    @Override
    @Borrows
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
    public final void forEach(Consumer<? super Double> action) {
        asSlice().forEach(action);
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
