package dev.arraylike;

import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.lists.ListView;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.DoublePredicate;

/// `double` elements whose number can change.
///
/// Every method here but [#capacity] and [#asList] ends all borrows when it completes, even if it had nothing to do.
/// A method that needs more room than the container can get throws [CapacityException] and changes nothing. If the
/// heap is full, it throws `OutOfMemoryError` instead. In your own implementation, the inherited iterators and
/// streams detect a change only if the length differs.
///
/// An implementation needs only [#len], [#get], [#set], [#capacity] and [#resize].
@Specialize
public interface DoubleVecLike extends DoubleArrayLike {
    /// Returns how many elements fit before the storage has to grow.
    long capacity();

    /// Sets the length, by removing elements from the end or appending copies of `value`.
    ///
    /// @throws IllegalArgumentException if `len` is negative
    @EndsBorrows
    void resize(int len, double value);

    /// Appends `value`, in amortised constant time.
    @EndsBorrows
    default void push(double value) {
        resize(Limits.arrayLength(len() + 1L), value);
    }

    /// Appends `value` and returns true, or returns false where [#push] would throw [CapacityException].
    default boolean tryPush(double value) {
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
    default double pop() {
        Checks.notEmpty(longLen(), "pop");
        return swapRemove(len() - 1);
    }

    /// Inserts `value` at `index`, and shifts the later elements up.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len()]`
    @EndsBorrows
    default void insert(int index, double value) {
        insertAll(index, DoubleBox.of(value));
    }

    /// Inserts the elements of `source` at `index`, and shifts the later elements up.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len()]`
    @EndsBorrows
    default void insertAll(int index, DoubleArrayView source) {
        Checks.position(index, longLen());
        splice(index, index, source);
    }

    /// Appends the elements of `source`, which may be this container.
    @EndsBorrows
    default void extend(DoubleArrayView source) {
        insertAll(len(), source);
    }

    /// Removes and returns the element at `index`, and shifts the later elements down.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    @EndsBorrows
    default double removeAt(int index) {
        double removed = get(index);
        splice(index, index + 1, DoubleSlice.EMPTY);
        return removed;
    }

    /// Removes and returns the element at `index`, and moves the last element into its place.
    ///
    /// Takes constant time and does not keep the order; [#removeAt] keeps it.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    @EndsBorrows
    default double swapRemove(int index) {
        double removed = get(index);
        set(index, last());
        truncate(len() - 1);
        return removed;
    }

    /// Keeps the first `len` elements, or all if there are fewer. The capacity stays.
    ///
    /// @throws IllegalArgumentException if `len` is negative
    @EndsBorrows
    default void truncate(int len) {
        resize(Math.min(len, len()), DoubleSlice.ZERO);
    }

    /// Removes every element. The capacity stays.
    @EndsBorrows
    default void clear() {
        truncate(0);
    }

    /// Removes the elements that fail `keep`, in one pass. The rest stay in order.
    ///
    /// If `keep` throws, the elements that it has not rejected are all still there.
    @EndsBorrows
    default void retain(DoublePredicate keep) {
        Objects.requireNonNull(keep, "keep");
        Watch watch = new Watch(this);
        boolean[] keeps = new boolean[len()];
        for (int i = 0; i < keeps.length; i++) {
            keeps[i] = keep.test(get(i));
            watch.check("pass");
        }
        int kept = 0;
        for (int i = 0; i < keeps.length; i++) {
            if (keeps[i]) {
                set(kept++, get(i));
            }
        }
        truncate(kept);
    }

    /// Removes each element that equals the one before it. After a sort, that leaves each value once.
    @EndsBorrows
    default void dedup() {
        DoubleVec kept = toVec();
        kept.dedup();
        splice(0, len(), kept);
    }

    /// Removes the elements in `[from, to)`, and returns them in a new vec.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @EndsBorrows
    default DoubleVec drain(int from, int to) {
        Checks.range(from, to, len());
        DoubleVec removed = DoubleVec.fromFn(to - from, i -> get(from + i));
        splice(from, to, DoubleSlice.EMPTY);
        return removed;
    }

    /// Removes the elements from `at` on, and returns them in a new vec.
    ///
    /// @throws IndexOutOfBoundsException if `at` is not in `[0, len()]`
    @EndsBorrows
    default DoubleVec splitOff(int at) {
        Checks.position(at, longLen());
        return drain(at, len());
    }

    /// Replaces the elements in `[from, to)` by those of `source`, of which there may be more or fewer.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @EndsBorrows
    default void splice(int from, int to, DoubleArrayView source) {
        // Copy the source first: toArray() may run user code that changes this container.
        double[] added = source.toArray();
        int oldLen = len();
        Checks.range(from, to, oldLen);
        int newLen = Limits.arrayLength((long) oldLen - (to - from) + added.length);
        resize(Math.max(oldLen, newLen), DoubleSlice.ZERO); // Grow first: it is the only step that can fail.
        copyWithin(to, oldLen, from + added.length);
        for (int i = 0; i < added.length; i++) {
            set(from + i, added[i]);
        }
        truncate(newLen);
    }

    @Override
    default List<Double> asList() {
        return ListView.growable(new ListedView<>(this), this::setBoxed, (from, to, elements) -> {
            DoubleVec unboxed = DoubleVec.withCapacity(elements.size());
            elements.forEach(unboxed::push);
            splice(from, to, unboxed);
        });
    }
}
