package dev.arraylike;

import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.annotation.Wide;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.streams.Streams;
import dev.arraylike.kernel.extremes.DoubleExtremes;
import dev.arraylike.kernel.search.Bisection;
import dev.arraylike.kernel.search.DoubleComparison;
import dev.arraylike.kernel.search.DoubleSearch;
import dev.arraylike.kernel.sort.DoubleArgSort;
import dev.arraylike.kernel.sums.DoubleMean;
import dev.arraylike.kernel.sums.DoubleSums;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/// `double` elements to read, in any kind of storage. Take this type for a parameter that you only read.
///
/// An implementation needs only [#len] and [#get]. Operations that make a full pass run on [#asSlice], so they are as
/// fast through this interface as on a concrete class. A loop of `get` calls through this interface can be much
/// slower, so borrow a slice and loop over that.
///
/// Equality, search and order are those of `Double.compare`. In the floating types NaN equals NaN and comes last, and
/// negative zero comes before positive zero. Containers with the same contents are `equals` whatever their storage.
/// To compare the same way, your own implementation must override `equals` and `hashCode` to call [#contentEquals]
/// and [#contentHashCode].
///
/// A method that returns an `int` index throws [CapacityException] if the index does not fit. The method of the same
/// name with the suffix `Long`, such as [#indexOfLong], has no such limit.
@Specialize
public interface DoubleArrayView extends ArrayView<Double>, Comparable<DoubleArrayView> {
    /// Returns the element at `index`.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    double get(int index);

    @Override
    default Double getBoxed(int index) {
        return get(index);
    }

    /// Borrows the elements as a read-only slice.
    ///
    /// If the storage is contiguous, this takes constant time and copies nothing. Otherwise the slice is over a
    /// copy, and never goes stale.
    default DoubleSlice asSlice() {
        return DoubleSlice.wrap(toArray());
    }

    /// Returns an iterator whose `nextDouble` does not box. It is a borrow, so it throws [StaleBorrowException]
    /// once the length has changed.
    @Override
    default PrimitiveIterator.OfDouble iterator() {
        return new DoubleIterators.OverView(this);
    }

    /// Passes each element to `action`, in order and unboxed.
    ///
    /// @throws StaleBorrowException if `action` changes the length
    default void each(DoubleConsumer action) {
        Objects.requireNonNull(action, "action");
        iterator().forEachRemaining(action);
    }

    /// Returns a sized stream of the elements, which splits evenly when run in parallel. It is a borrow, so it
    /// throws [StaleBorrowException] once the length has changed.
    ///
    /// Where the JDK has no stream of the element type, this returns the nearest kind of stream that can hold every
    /// value.
    default DoubleStream stream() {
        Watch watch = new Watch(this);
        return Streams.ofDouble(watch, (from, to, action) -> {
            for (long i = from; i < to; i++) {
                watch.check("stream");
                action.accept(get((int) i));
            }
        });
    }

    /// Returns the first element.
    ///
    /// @throws NoSuchElementException if there is none
    default double first() {
        Checks.notEmpty(longLen(), "first");
        return get(0);
    }

    /// Returns the last element.
    ///
    /// @throws NoSuchElementException if there is none
    default double last() {
        Checks.notEmpty(longLen(), "last");
        return get(len() - 1);
    }

    /// Returns whether any element equals `value`.
    default boolean contains(double value) {
        return indexOfLong(value) >= 0;
    }

    /// Returns the index of the first element that equals `value`, or -1.
    default int indexOf(double value) {
        return Limits.toInt(indexOfLong(value), "indexOf", "indexOfLong");
    }

    /// As [#indexOf], but also for lengths beyond the `int` range.
    default long indexOfLong(double value) {
        DoubleSlice s = DoubleSlice.toRead(this);
        return s.fenced(DoubleSearch.indexOf(s.storage(), s.offset, s.len, value));
    }

    /// Returns the index of the last element that equals `value`, or -1.
    default int lastIndexOf(double value) {
        return Limits.toInt(lastIndexOfLong(value), "lastIndexOf", "lastIndexOfLong");
    }

    /// As [#lastIndexOf], but also for lengths beyond the `int` range.
    default long lastIndexOfLong(double value) {
        DoubleSlice s = DoubleSlice.toRead(this);
        return s.fenced(DoubleSearch.lastIndexOf(s.storage(), s.offset, s.len, value));
    }

    /// Returns how many elements equal `value`.
    default long count(double value) {
        DoubleSlice s = DoubleSlice.toRead(this);
        return s.fenced(DoubleSearch.count(s.storage(), s.offset, s.len, value));
    }

    /// Finds `key` among sorted elements, in logarithmic time. As `Arrays.binarySearch` does, it returns an
    /// index of the key, or else `-(insertion point) - 1`.
    default int binarySearch(double key) {
        return Limits.toInt(binarySearchLong(key), "binarySearch", "binarySearchLong");
    }

    /// As [#binarySearch], but also for lengths beyond the `int` range.
    default long binarySearchLong(double key) {
        return Bisection.search(len(), i -> Double.compare(get((int) i), key));
    }

    /// Returns the index of the first element that fails `test`, or the length if none does, in logarithmic
    /// time. All the elements that pass have to come first.
    default int partitionPoint(DoublePredicate test) {
        return Limits.toInt(partitionPointLong(test), "partitionPoint", "partitionPointLong");
    }

    /// As [#partitionPoint], but also for lengths beyond the `int` range.
    default long partitionPointLong(DoublePredicate test) {
        Objects.requireNonNull(test, "test");
        return Bisection.partitionPoint(0, len(), i -> test.test(get((int) i)));
    }

    /// Returns whether the elements are in ascending order.
    default boolean isSorted() {
        DoubleSlice s = DoubleSlice.toRead(this);
        return s.fenced(DoubleComparison.isSorted(s.storage(), s.offset, s.len));
    }

    /// Returns whether the first elements equal `prefix`.
    default boolean startsWith(DoubleArrayView prefix) {
        return prefix.longLen() <= len() && matchesAt(0, prefix);
    }

    /// Returns whether the last elements equal `suffix`.
    default boolean endsWith(DoubleArrayView suffix) {
        return suffix.longLen() <= len() && matchesAt(len() - suffix.len(), suffix);
    }

    private boolean matchesAt(int from, DoubleArrayView part) {
        return DoubleBox.fromFn(part.len(), i -> get(from + i)).contentEquals(part);
    }

    /// Returns the first index at which this and `other` differ, or -1 if they are equal. If one is a prefix of the
    /// other, returns the length of the prefix.
    default int mismatch(DoubleArrayView other) {
        return Limits.toInt(mismatchLong(other), "mismatch", "mismatchLong");
    }

    /// As [#mismatch], but also for lengths beyond the `int` range.
    default long mismatchLong(DoubleArrayView other) {
        DoubleSlice s = DoubleSlice.of(this);
        DoubleSlice that = other.asSlice();
        return s.fenced(that.fenced(
                DoubleComparison.mismatch(s.storage(), s.offset, s.len, that.storage(), that.offset, that.len)));
    }

    /// Returns whether `other` has the same elements in the same order.
    default boolean contentEquals(DoubleArrayView other) {
        return longLen() == other.longLen() && mismatchLong(other) < 0;
    }

    /// Returns what `Arrays.hashCode` would for these elements.
    default int contentHashCode() {
        DoubleSlice s = DoubleSlice.toRead(this);
        return (int) s.fenced(DoubleComparison.hash(s.storage(), s.offset, s.len));
    }

    /// Returns whether `other` is a `DoubleArrayView` with the same contents. Every container of this library
    /// implements it this way.
    @Override
    boolean equals(@Nullable Object other);

    /// Returns [#contentHashCode]. Every container of this library implements it this way.
    @Override
    int hashCode();

    /// Returns the elements formatted like a list. The middle of a long sequence is left out. It never throws.
    default String contentToString() {
        return Contents.format(this, i -> get((int) i));
    }

    /// Compares the contents in dictionary order, as `Arrays.compare` does.
    @Override
    default int compareTo(DoubleArrayView other) {
        DoubleSlice s = DoubleSlice.of(this);
        DoubleSlice that = other.asSlice();
        return (int) s.fenced(that.fenced(
                DoubleComparison.compare(s.storage(), s.offset, s.len, that.storage(), that.offset, that.len)));
    }

    /// Returns the indexes that would sort the elements in ascending order. Equal elements keep their order.
    ///
    /// Takes n log n time, and a `long` of scratch for each element.
    default IntBox argSort() {
        DoubleSlice s = DoubleSlice.toRead(this);
        int count = Limits.toInt(s.longLen(), "argSort", "argSortLong");
        return IntBox.adopt(s.fenced(DoubleArgSort.order(s.storage(), s.offset, count)));
    }

    /// As [#argSort], but also for lengths beyond the `int` range. The caller closes the result.
    default LongOffHeapBox argSortLong() {
        DoubleSlice s = DoubleSlice.toRead(this);
        Object elements = s.accessibleStorage();
        LongOffHeapBox indexes = LongOffHeapBox.zeros(s.len);
        DoubleArgSort.sort(elements, s.offset, s.len, indexes.asSlice().storage());
        reachabilityFence(s);
        return indexes;
    }

    /// Copies the elements to a new array.
    default double[] toArray() {
        double[] copy = new double[len()];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = get(i);
        }
        return copy;
    }

    /// Copies the elements to a new vec.
    default DoubleVec toVec() {
        return DoubleVec.adopt(toArray());
    }

    /// Copies the elements to a new box.
    default DoubleBox toBox() {
        return DoubleBox.adopt(toArray());
    }

    /// Returns the sum of the elements, or zero if there are none.
    ///
    /// Integral types add in `long`, which wraps on overflow. Floating types add in a fixed, pairwise order, so
    /// the result has the same bits on every storage and machine. From 32 elements on, it may differ from a
    /// plain loop's in its last digits.
    @Except(boolean.class)
    default @Wide double sum() {
        DoubleSlice s = DoubleSlice.toRead(this);
        @Wide double sum = DoubleSums.sum(s.storage(), s.offset, s.len);
        // s.fenced(sum) is inlined by hand. After inlining a vector loop, the JIT may stop inlining helpers, and the
        // remaining call would defeat escape analysis of the slice.
        reachabilityFence(s);
        return sum;
    }

    /// Returns the sum of the products of this and `other`, element by element. It adds as [#sum] does.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    @Except(boolean.class)
    default @Wide double dot(DoubleArrayView other) {
        DoubleSlice s = DoubleSlice.of(this);
        DoubleSlice that = s.operand(other);
        @Wide double sum = DoubleSums.dot(s.storage(), s.offset, that.storage(), that.offset, s.len);
        reachabilityFence(s);
        reachabilityFence(that);
        return sum;
    }

    /// Returns the square of the Euclidean distance to `other`. It adds as [#sum] does.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    @Except(boolean.class)
    default @Wide double squaredDistance(DoubleArrayView other) {
        DoubleSlice s = DoubleSlice.of(this);
        DoubleSlice that = s.operand(other);
        @Wide double sum = DoubleSums.squaredDistance(s.storage(), s.offset, that.storage(), that.offset, s.len);
        reachabilityFence(s);
        reachabilityFence(that);
        return sum;
    }

    /// Returns the arithmetic mean, which lies between [#min] and [#max]. It is right even where [#sum]
    /// overflows, and floats are added in double precision.
    ///
    /// @throws NoSuchElementException if there are no elements
    @Except(boolean.class)
    default @Keep double mean() {
        DoubleSlice s = DoubleSlice.toRead(this);
        return s.fenced(DoubleMean.of(nonEmptyStorage(s, "mean"), s.offset, s.len));
    }

    /// Returns the least element, as `Math.min` chooses it: the result is NaN if any element is NaN.
    ///
    /// @throws NoSuchElementException if there are no elements
    @Except(boolean.class)
    default double min() {
        DoubleSlice s = DoubleSlice.toRead(this);
        return s.fencedElement(DoubleExtremes.find(false, nonEmptyStorage(s, "min"), s.offset, s.len));
    }

    /// Returns the greatest element, as `Math.max` chooses it: the result is NaN if any element is NaN.
    ///
    /// @throws NoSuchElementException if there are no elements
    @Except(boolean.class)
    default double max() {
        DoubleSlice s = DoubleSlice.toRead(this);
        return s.fencedElement(DoubleExtremes.find(true, nonEmptyStorage(s, "max"), s.offset, s.len));
    }

    /// Returns the first index of the element that [#min] returns.
    ///
    /// @throws NoSuchElementException if there are no elements
    @Except(boolean.class)
    default int argMin() {
        return Limits.toInt(argMinLong(), "argMin", "argMinLong");
    }

    /// As [#argMin], but also for lengths beyond the `int` range.
    @Except(boolean.class)
    default long argMinLong() {
        DoubleSlice s = DoubleSlice.toRead(this);
        return s.fenced(DoubleExtremes.indexOf(false, nonEmptyStorage(s, "argMin"), s.offset, s.len));
    }

    /// Returns the first index of the element that [#max] returns.
    ///
    /// @throws NoSuchElementException if there are no elements
    @Except(boolean.class)
    default int argMax() {
        return Limits.toInt(argMaxLong(), "argMax", "argMaxLong");
    }

    /// As [#argMax], but also for lengths beyond the `int` range.
    @Except(boolean.class)
    default long argMaxLong() {
        DoubleSlice s = DoubleSlice.toRead(this);
        return s.fenced(DoubleExtremes.indexOf(true, nonEmptyStorage(s, "argMax"), s.offset, s.len));
    }

    @Except(boolean.class)
    private static Object nonEmptyStorage(DoubleSlice slice, String operation) {
        Checks.notEmpty(slice.longLen(), operation);
        return slice.storage();
    }
}
