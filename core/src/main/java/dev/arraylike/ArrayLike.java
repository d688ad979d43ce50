package dev.arraylike;

import dev.arraylike.internal.lists.ListView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// An [ArrayView] whose elements can be written.
///
/// @param <E> the element type, boxed
public interface ArrayLike<E extends @Nullable Object> extends ArrayView<E> {
    /// Replaces the element at `index`.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    void setBoxed(int index, E value);

    @Override
    default List<E> asList() {
        return ListView.fixedLength(new ListedView<>(this), this::setBoxed);
    }
}
