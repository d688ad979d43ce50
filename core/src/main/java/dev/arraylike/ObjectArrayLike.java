package dev.arraylike;

import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.sort.ObjectQuickselect;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/// References to read and write. It is [DoubleArrayLike] for objects, and the same rules hold.
///
/// An implementation needs only [#len], [#get] and [#set].
///
/// @param <E> the element type
public interface ObjectArrayLike<E extends @Nullable Object> extends ObjectArrayView<E>, ArrayLike<E> {
    /// Replaces the element at `index`.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    void set(int index, E value);

    @Override
    default void setBoxed(int index, E value) {
        set(index, value);
    }

    /// Lends the elements to `action` as a writable slice. If the storage is not contiguous, the slice is over a
    /// copy, which is written back if `action` returns normally.
    ///
    /// @throws StaleBorrowException if `action` changes the length or an element of this container while it holds
    ///     a copy; the copy is then dropped
    default void edit(Consumer<? super ObjectMutSlice<E>> action) {
        Watch watch = new Watch(this);
        ObjectBox<E> before = toBox();
        ObjectBox<E> copy = toBox();
        action.accept(copy.asMutSlice());
        requireUnchanged(watch, before, "edit");
        setAll(copy::get);
    }

    /// Exchanges the elements at `i` and `j`.
    ///
    /// @throws IndexOutOfBoundsException if either is not in `[0, len())`
    default void swap(int i, int j) {
        E first = get(i);
        set(i, get(j));
        set(j, first);
    }

    /// Sets every element to `value`.
    default void fill(E value) {
        setAll(_ -> value);
    }

    /// Sets each element, in order, to what `generator` returns for its index.
    default void setAll(IntFunction<? extends E> generator) {
        Objects.requireNonNull(generator, "generator");
        Watch watch = new Watch(this);
        for (int i = 0; i < watch.len(); i++) {
            E value = generator.apply(i);
            watch.check("pass");
            set(i, value);
        }
    }

    /// Replaces each element, in order, by what `operator` returns for it.
    default void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator, "operator");
        Watch watch = new Watch(this);
        for (int i = 0; i < watch.len(); i++) {
            E value = operator.apply(get(i));
            watch.check("pass");
            set(i, value);
        }
    }

    /// Reverses the order of the elements.
    default void reverse() {
        reverse(0, len());
    }

    private void reverse(int from, int to) {
        for (int left = from, right = to - 1; left < right; left++, right--) {
            swap(left, right);
        }
    }

    /// Moves the first `distance` elements to the end.
    ///
    /// @throws IndexOutOfBoundsException if `distance` is not in `[0, len()]`
    default void rotateLeft(int distance) {
        rotateRight(len() - (int) Checks.position(distance, len()));
    }

    /// Moves the last `distance` elements to the front.
    ///
    /// @throws IndexOutOfBoundsException if `distance` is not in `[0, len()]`
    default void rotateRight(int distance) {
        int len = len();
        Checks.position(distance, len);
        reverse(0, len);
        reverse(0, distance);
        reverse(distance, len);
    }

    /// Replaces the elements by those of `source`.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    default void copyFrom(ObjectArrayView<? extends E> source) {
        edit(slice -> slice.copyFrom(source));
    }

    /// Copies the elements in `[from, to)` to the range that starts at `dest`. The two may overlap.
    ///
    /// @throws IndexOutOfBoundsException if either range is not within `[0, len())`
    default void copyWithin(int from, int to, int dest) {
        Checks.range(from, to, len());
        Objects.checkFromIndexSize(dest, to - from, len());
        ObjectBox<E> copied = ObjectBox.fromFn(to - from, i -> get(from + i));
        for (int i = 0; i < copied.len(); i++) {
            set(dest + i, copied.get(i));
        }
    }

    /// Sorts the elements by `order`. Elements that tie keep their order. If `order` throws, nothing changes.
    default void sort(Comparator<? super E> order) {
        Objects.requireNonNull(order, "order");
        reorderCopy(copy -> Arrays.sort(copy, order));
    }

    /// Sorts as [#sort] does, on the threads of the common pool.
    default void parallelSort(Comparator<? super E> order) {
        Objects.requireNonNull(order, "order");
        reorderCopy(copy -> Arrays.parallelSort(copy, order));
    }

    /// Moves to `index` the element that a sort would put there, and returns it. No element before it is then
    /// greater, and none after it is less. Takes linear time on average, and n log n at worst. If `order` throws,
    /// nothing changes.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    default E selectNth(int index, Comparator<? super E> order) {
        Objects.checkIndex(index, len());
        Objects.requireNonNull(order, "order");
        reorderCopy(copy -> ObjectQuickselect.select(copy, index, order));
        return get(index);
    }

    /// Puts the elements in a random order, each order as likely as any other.
    default void shuffle() {
        shuffle(ThreadLocalRandom.current());
    }

    /// Shuffles with `random`.
    default void shuffle(RandomGenerator random) {
        Objects.requireNonNull(random, "random");
        for (int i = len(); i > 1; i--) {
            swap(i - 1, random.nextInt(i));
        }
    }

    /// Reorders a copy and writes it back. If the comparator threw during an in-place sort, elements could be lost
    /// or duplicated.
    @SuppressWarnings("unchecked") // The array goes only to the JDK, which treats it as an Object[].
    private void reorderCopy(Consumer<E[]> reorder) {
        Watch watch = new Watch(this);
        ObjectBox<E> before = toBox();
        E[] copy = (E[]) before.toArray();
        reorder.accept(copy);
        requireUnchanged(watch, before, "sort");
        copyFrom(ObjectSlice.wrap(copy));
    }

    /// Throws if the length or an element has changed since `before` was copied.
    ///
    /// An implementation may create a new object in each `get`. If two reads of the same index are unequal, a write
    /// cannot be detected, so that index is skipped.
    private void requireUnchanged(Watch watch, ObjectBox<E> before, String operation) {
        watch.check(operation);
        for (int i = 0; i < before.len(); i++) {
            E now = get(i);
            if (!Objects.equals(now, before.get(i)) && Objects.equals(now, get(i))) {
                throw Watch.overwritten(this, operation);
            }
        }
    }
}
