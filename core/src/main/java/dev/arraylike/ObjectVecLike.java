package dev.arraylike;

import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.lists.ListView;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// References whose number can change. It is [DoubleVecLike] for objects, and the same rules hold.
///
/// A container lets go of each element that is removed, so that it can be collected. An implementation needs only
/// [#len], [#get], [#set], [#capacity] and [#splice].
///
/// @param <E> the element type
public interface ObjectVecLike<E extends @Nullable Object> extends ObjectArrayLike<E> {
    /// Returns how many elements fit before the storage has to grow.
    long capacity();

    /// Replaces the elements in `[from, to)` by those of `source`, of which there may be more or fewer.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @EndsBorrows
    void splice(int from, int to, ObjectArrayView<? extends E> source);

    /// Appends `value`, in amortised constant time.
    @EndsBorrows
    default void push(E value) {
        insert(len(), value);
    }

    /// Appends `value` and returns true, or returns false where [#push] would throw [CapacityException].
    default boolean tryPush(E value) {
        try {
            push(value);
            return true;
        } catch (CapacityException full) {
            return false;
        }
    }

    /// Removes and returns the last element.
    ///
    /// @throws NoSuchElementException if there is none
    @EndsBorrows
    default E pop() {
        Checks.notEmpty(len(), "pop");
        return removeAt(len() - 1);
    }

    /// Inserts `value` at `index`, and shifts the later elements up.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len()]`
    @EndsBorrows
    default void insert(int index, E value) {
        insertAll(index, ObjectBox.filled(1, value));
    }

    /// Inserts the elements of `source` at `index`, and shifts the later elements up.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len()]`
    @EndsBorrows
    default void insertAll(int index, ObjectArrayView<? extends E> source) {
        Checks.position(index, len());
        splice(index, index, source);
    }

    /// Appends the elements of `source`, which may be this container.
    @EndsBorrows
    default void extend(ObjectArrayView<? extends E> source) {
        insertAll(len(), source);
    }

    /// Removes and returns the element at `index`, and shifts the later elements down.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    @EndsBorrows
    default E removeAt(int index) {
        E removed = get(index);
        splice(index, index + 1, ObjectSlice.<E>empty());
        return removed;
    }

    /// Removes and returns the element at `index`, and moves the last element into its place. Takes constant
    /// time.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    @EndsBorrows
    default E swapRemove(int index) {
        swap(index, len() - 1);
        return pop();
    }

    /// Sets the length, by removing elements from the end or appending `value` repeatedly.
    ///
    /// @throws IllegalArgumentException if `len` is negative
    @EndsBorrows
    default void resize(int len, E value) {
        int kept = Math.min(Limits.arrayLength(len), len());
        splice(kept, len(), ObjectBox.filled(len - kept, value));
    }

    /// Keeps the first `len` elements, or all if there are fewer. The capacity stays.
    ///
    /// @throws IllegalArgumentException if `len` is negative
    @EndsBorrows
    default void truncate(int len) {
        splice((int) Math.min(Checks.notNegative(len, "length"), len()), len(), ObjectSlice.<E>empty());
    }

    /// Removes every element. The capacity stays.
    @EndsBorrows
    default void clear() {
        truncate(0);
    }

    /// Removes the elements that fail `keep`, in one pass. If `keep` throws, nothing changes.
    @EndsBorrows
    default void retain(Predicate<? super E> keep) {
        Objects.requireNonNull(keep, "keep");
        Watch watch = new Watch(this);
        boolean[] keeps = new boolean[len()];
        for (int i = 0; i < keeps.length; i++) {
            keeps[i] = keep.test(get(i));
            watch.check("pass");
        }
        keepOnly(keeps);
    }

    /// Removes each element that equals the one before it.
    @EndsBorrows
    default void dedup() {
        Watch watch = new Watch(this);
        boolean[] keeps = new boolean[len()];
        for (int i = 0, last = 0; i < keeps.length; i++) {
            keeps[i] = i == 0 || !Objects.equals(get(i), get(last));
            watch.check("pass");
            last = keeps[i] ? i : last;
        }
        keepOnly(keeps);
    }

    private void keepOnly(boolean[] keeps) {
        int kept = 0;
        for (int i = 0; i < keeps.length; i++) {
            if (keeps[i]) {
                set(kept++, get(i));
            }
        }
        truncate(kept);
    }

    /// Removes the elements in `[from, to)`, and returns them in a new vec.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @EndsBorrows
    default ObjectVec<E> drain(int from, int to) {
        Checks.range(from, to, len());
        ObjectVec<E> removed = ObjectVec.fromFn(to - from, i -> get(from + i));
        splice(from, to, ObjectSlice.<E>empty());
        return removed;
    }

    /// Removes the elements from `at` on, and returns them in a new vec.
    ///
    /// @throws IndexOutOfBoundsException if `at` is not in `[0, len()]`
    @EndsBorrows
    default ObjectVec<E> splitOff(int at) {
        Checks.position(at, len());
        return drain(at, len());
    }

    @Override
    default List<E> asList() {
        return ListView.growable(
                new ListedView<>(this),
                this::setBoxed,
                (from, to, elements) -> splice(from, to, ObjectVec.<E>fromStream(elements.stream())));
    }
}
