package dev.arraylike;

import dev.arraylike.internal.lists.ListView;
import dev.arraylike.internal.streams.RangeSpliterator;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/// Anything with a length and elements to read by index, whatever their type.
///
/// This interface boxes primitive elements. To avoid that, use the interface for the element type, such as
/// [DoubleArrayView].
///
/// @param <E> the element type, boxed
public interface ArrayView<E extends @Nullable Object> extends Iterable<E> {
    /// Returns the number of elements.
    ///
    /// @throws CapacityException if there are more than an `int` can count; [#longLen] has no limit
    int len();

    /// Returns the number of elements, which off-heap may be 2^31 or more.
    default long longLen() {
        return len();
    }

    /// Returns whether there are no elements.
    default boolean isEmpty() {
        return longLen() == 0;
    }

    /// Returns the element at `index`, boxed.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    E getBoxed(int index);

    /// Returns an iterator, which is a borrow: it throws [StaleBorrowException] once the length has changed.
    @Override
    default Iterator<E> iterator() {
        return asList().iterator();
    }

    @Override
    default Spliterator<E> spliterator() {
        return RangeSpliterator.of(new Watch(this), len(), i -> getBoxed((int) i));
    }

    /// Returns a list that is a view of this container, not a copy. It supports the changes that the container
    /// supports.
    ///
    /// The list stays valid when the length changes. Its iterators and sublists are borrows.
    default List<E> asList() {
        return ListView.readOnly(new ListedView<>(this));
    }
}
