package dev.arraylike;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.Values;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/// `double` elements to read and write, in any kind of storage. Nothing here changes the length or ends a borrow.
///
/// An implementation needs only [#len], [#get] and [#set]. Operations that make a full pass run through [#edit].
@Specialize
public interface DoubleArrayLike extends DoubleArrayView, ArrayLike<Double> {
    /// Replaces the element at `index`.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    void set(int index, double value);

    @Override
    default void setBoxed(int index, Double value) {
        set(index, value);
    }

    /// Lends the elements to `action` as a writable slice.
    ///
    /// If the storage is contiguous, the slice is over the elements themselves. Otherwise it is over a copy, which
    /// is written back if `action` returns normally.
    ///
    /// @throws StaleBorrowException if `action` changes the length or an element of this container while it holds
    ///     a copy; the copy is then dropped
    default void edit(Consumer<DoubleMutSlice> action) {
        Watch watch = new Watch(this);
        double[] before = toArray();
        double[] copy = before.clone();
        action.accept(DoubleMutSlice.wrap(copy));
        watch.check("edit");
        for (int i = 0; i < before.length; i++) {
            if (!Values.same(get(i), before[i])) {
                throw Watch.overwritten(this, "edit");
            }
        }
        for (int i = 0; i < copy.length; i++) {
            set(i, copy[i]);
        }
    }

    /// Exchanges the elements at `i` and `j`.
    ///
    /// @throws IndexOutOfBoundsException if either is not in `[0, len())`
    default void swap(int i, int j) {
        double first = get(i);
        set(i, get(j));
        set(j, first);
    }

    /// Sets every element to `value`.
    default void fill(double value) {
        editBriefly(slice -> slice.fill(value));
    }

    /// Sets each element, in order, to what `generator` returns for its index.
    default void setAll(IntToDoubleFunction generator) {
        Objects.requireNonNull(generator, "generator");
        // Write in place, not through edit(): the generator may read the elements that it has already set.
        Watch watch = new Watch(this);
        for (int i = 0; i < watch.len(); i++) {
            double value = generator.applyAsDouble(i);
            watch.check("pass");
            set(i, value);
        }
    }

    /// Replaces each element, in order, by what `operator` returns for it.
    default void replaceAll(DoubleUnaryOperator operator) {
        editBriefly(slice -> slice.replaceAll(operator));
    }

    /// Reverses the order of the elements.
    default void reverse() {
        editBriefly(DoubleMutSlice::reverse);
    }

    /// Moves the first `distance` elements to the end.
    ///
    /// @throws IndexOutOfBoundsException if `distance` is not in `[0, len()]`
    default void rotateLeft(int distance) {
        editBriefly(slice -> slice.rotateLeft(distance));
    }

    /// Moves the last `distance` elements to the front.
    ///
    /// @throws IndexOutOfBoundsException if `distance` is not in `[0, len()]`
    default void rotateRight(int distance) {
        editBriefly(slice -> slice.rotateRight(distance));
    }

    /// Replaces the elements by those of `source`.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    default void copyFrom(DoubleArrayView source) {
        editBriefly(slice -> slice.copyFrom(source));
    }

    /// Copies the elements in `[from, to)` to the range that starts at `dest`. The two may overlap.
    ///
    /// @throws IndexOutOfBoundsException if either range is not within `[0, len())`
    default void copyWithin(int from, int to, int dest) {
        Checks.range(from, to, len());
        int count = to - from;
        Objects.checkFromIndexSize(dest, count, len());
        for (int k = 0; k < count; k++) {
            int next = dest > from ? count - 1 - k : k;
            set(dest + next, get(from + next));
        }
    }

    /// Sorts the elements in ascending order, in n log n time. It uses at most 16 MB of scratch.
    default void sort() {
        editBriefly(DoubleMutSlice::sort);
    }

    /// Sorts the elements by `order`, with n log n comparisons. Elements that tie keep their order.
    ///
    /// It uses scratch space of twice the size of the elements, or at most 8 MB if they are off-heap. If `order`
    /// throws, no element is lost.
    ///
    /// @throws StaleBorrowException if `order` changes this container
    default void sort(DoubleComparator order) {
        editBriefly(slice -> slice.sort(order));
    }

    /// Sorts as [#sort()] does, on the threads of the common pool. On the heap it may use scratch for all the
    /// elements.
    default void parallelSort() {
        editBriefly(DoubleMutSlice::parallelSort);
    }

    /// Moves to `index` the element that a sort would put there, and returns it. No element before it is then
    /// greater, and none after it is less. Takes linear time.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    default double selectNth(int index) {
        editBriefly(slice -> slice.selectNth(index));
        return get(index);
    }

    /// Puts the elements in a random order, each order as likely as any other.
    default void shuffle() {
        shuffle(ThreadLocalRandom.current());
    }

    /// Shuffles with `random`. The same seed gives the same order on every storage.
    default void shuffle(RandomGenerator random) {
        editBriefly(slice -> slice.shuffle(random));
    }

    /// Adds each element of `other` to the element at the same index. Integral types wrap, as `+=` does.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    @Except(boolean.class)
    default void addAssign(DoubleArrayView other) {
        editBriefly(slice -> slice.addAssign(other));
    }

    /// Subtracts each element of `other` from the element at the same index.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    @Except(boolean.class)
    default void subAssign(DoubleArrayView other) {
        editBriefly(slice -> slice.subAssign(other));
    }

    /// Multiplies each element by the element of `other` at the same index.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    @Except(boolean.class)
    default void mulAssign(DoubleArrayView other) {
        editBriefly(slice -> slice.mulAssign(other));
    }

    /// Multiplies every element by `factor`.
    @Except(boolean.class)
    default void scale(double factor) {
        editBriefly(slice -> slice.scale(factor));
    }

    /// Adds `factor` times each element of `other` to the element at the same index. The product is rounded before
    /// it is added.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    @Except(boolean.class)
    default void addScaled(double factor, DoubleArrayView other) {
        editBriefly(slice -> slice.addScaled(factor, other));
    }

    /// As [#edit], for an action that does not keep the slice. A deque then need not keep its head in place
    /// afterwards, which would make each of its rotations take linear time.
    private void editBriefly(Consumer<DoubleMutSlice> action) {
        if (this instanceof DoubleDeque deque) {
            deque.editBriefly(action);
        } else {
            edit(action);
        }
    }
}
