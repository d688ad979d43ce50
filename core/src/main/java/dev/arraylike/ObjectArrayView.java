package dev.arraylike;

import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.streams.RangeSpliterator;
import dev.arraylike.kernel.merge.ObjectMergeSort;
import dev.arraylike.kernel.search.Bisection;
import java.util.Comparator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/// References to read, in any kind of storage. It is [DoubleArrayView] for objects, and the same rules hold.
///
/// Elements may be null, and are compared with `equals`. A method that needs an order takes a comparator. An
/// implementation needs only [#len] and [#get].
///
/// @param <E> the element type
public interface ObjectArrayView<E extends @Nullable Object> extends ArrayView<E> {
    /// Returns the element at `index`.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    E get(int index);

    @Override
    default E getBoxed(int index) {
        return get(index);
    }

    /// Borrows the elements as a read-only slice. If the storage is not contiguous, the slice is over a copy.
    default ObjectSlice<E> asSlice() {
        @Nullable Object[] copy = toArray();
        return new ObjectSlice<>(copy, 0, copy.length, Lender.Caller.INSTANCE, 0);
    }

    /// Passes each element to `action`, in order.
    ///
    /// @throws StaleBorrowException if `action` changes the length
    default void each(Consumer<? super E> action) {
        forEach(action);
    }

    /// Returns a sized stream of the elements, which splits evenly when run in parallel. It is a borrow, so it
    /// throws [StaleBorrowException] once the length has changed.
    default Stream<E> stream() {
        return StreamSupport.stream(RangeSpliterator.of(new Watch(this), len(), i -> get((int) i)), false);
    }

    /// Returns the first element.
    ///
    /// @throws NoSuchElementException if there is none
    default E first() {
        Checks.notEmpty(len(), "first");
        return get(0);
    }

    /// Returns the last element.
    ///
    /// @throws NoSuchElementException if there is none
    default E last() {
        Checks.notEmpty(len(), "last");
        return get(len() - 1);
    }

    /// Returns whether any element equals `value`.
    default boolean contains(E value) {
        return indexOf(value) >= 0;
    }

    /// Returns the index of the first element that equals `value`, or -1.
    default int indexOf(E value) {
        for (int i = 0; i < len(); i++) {
            // Objects.equals is inlined by hand: the equals call inside it is megamorphic (JDK-8015417).
            if (value == null ? get(i) == null : value.equals(get(i))) {
                return i;
            }
        }
        return -1;
    }

    /// Returns the index of the last element that equals `value`, or -1.
    default int lastIndexOf(E value) {
        int i = len() - 1;
        while (i >= 0 && !(value == null ? get(i) == null : value.equals(get(i)))) { // Inlined by hand, as in indexOf.
            i--;
        }
        return i;
    }

    /// Returns how many elements equal `value`.
    default long count(E value) {
        Watch watch = new Watch(this);
        int count = 0;
        for (int i = 0; i < len(); i++) {
            // Objects.equals is inlined by hand, as in indexOf.
            count += (value == null ? get(i) == null : value.equals(get(i))) ? 1 : 0;
        }
        watch.check("pass");
        return count;
    }

    /// Finds `key` among elements sorted by `order`, and returns an index of it, or else
    /// `-(insertion point) - 1`.
    default int binarySearch(E key, Comparator<? super E> order) {
        Objects.requireNonNull(order, "order");
        return (int) Bisection.search(len(), i -> order.compare(get((int) i), key));
    }

    /// Returns the index of the first element that fails `test`, or the length if none does. All the elements that
    /// pass have to come first.
    default int partitionPoint(Predicate<? super E> test) {
        Objects.requireNonNull(test, "test");
        return (int) Bisection.partitionPoint(0, len(), i -> test.test(get((int) i)));
    }

    /// Returns whether the elements are sorted by `order`.
    default boolean isSorted(Comparator<? super E> order) {
        Objects.requireNonNull(order, "order");
        for (int i = 1, len = len(); i < len; i++) {
            if (order.compare(get(i - 1), get(i)) > 0) {
                return false;
            }
        }
        return true;
    }

    /// Returns whether the first elements equal `prefix`.
    default boolean startsWith(ObjectArrayView<? extends E> prefix) {
        return prefix.len() <= len() && firstDifference(0, prefix, prefix.len()) < 0;
    }

    /// Returns whether the last elements equal `suffix`.
    default boolean endsWith(ObjectArrayView<? extends E> suffix) {
        return suffix.len() <= len() && firstDifference(len() - suffix.len(), suffix, suffix.len()) < 0;
    }

    /// Returns the first index at which this and `other` differ, or -1 if they are equal. If one is a prefix of the
    /// other, returns the length of the prefix.
    default int mismatch(ObjectArrayView<?> other) {
        Watch watch = new Watch(this);
        int common = Math.min(len(), other.len());
        int found = firstDifference(0, other, common);
        watch.check("pass");
        return found < 0 && len() != other.len() ? common : found;
    }

    // Objects.equals is inlined by hand: the equals call inside it is megamorphic (JDK-8015417).
    @SuppressWarnings("ReferenceEquality")
    private int firstDifference(int from, ObjectArrayView<?> other, int count) {
        for (int i = 0; i < count; i++) {
            E element = get(from + i);
            Object that = other.get(i);
            if (element != that && (element == null || !element.equals(that))) {
                return i;
            }
        }
        return -1;
    }

    /// Returns whether `other` has equal elements in the same order.
    default boolean contentEquals(ObjectArrayView<?> other) {
        return len() == other.len() && mismatch(other) < 0;
    }

    /// Returns what `Arrays.hashCode` would for these elements.
    default int contentHashCode() {
        Watch watch = new Watch(this);
        int hash = 1;
        for (int i = 0; i < len(); i++) {
            E element = get(i);
            hash = 31 * hash + (element == null ? 0 : element.hashCode());
        }
        watch.check("pass");
        return hash;
    }

    /// Returns whether `other` is an `ObjectArrayView` with the same contents. Every container of this library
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

    /// Compares the contents in dictionary order, and the elements by `order`.
    default int compareTo(ObjectArrayView<? extends E> other, Comparator<? super E> order) {
        Objects.requireNonNull(order, "order");
        for (int i = 0; i < Math.min(len(), other.len()); i++) {
            int result = order.compare(get(i), other.get(i));
            if (result != 0) {
                return result;
            }
        }
        return Integer.compare(len(), other.len());
    }

    /// Returns the indexes that would sort the elements by `order`. Elements that tie keep their order.
    default IntBox argSort(Comparator<? super E> order) {
        Objects.requireNonNull(order, "order");
        ObjectSlice<E> s = asSlice();
        return IntBox.adopt(ObjectMergeSort.order(s.array, s.offset, s.len(), order, s::requireLive));
    }

    /// Copies the references to a new array.
    default @Nullable Object[] toArray() {
        return asList().toArray();
    }

    /// Copies the references to an array that `generator` makes, such as `String[]::new`.
    default E[] toArray(IntFunction<E[]> generator) {
        return asList().toArray(generator);
    }

    /// Copies the references to a new vec.
    default ObjectVec<E> toVec() {
        return ObjectVec.copyOf(this);
    }

    /// Copies the references to a new box.
    default ObjectBox<E> toBox() {
        return ObjectBox.copyOf(this);
    }
}
