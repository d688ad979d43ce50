package dev.arraylike;

import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.internal.checks.Checks;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// An owner of references whose number can change: an [ObjectVec] or an [ObjectArrayVec].
///
/// This base class only shares code. For a parameter, use [ObjectVecLike].
///
/// @param <E> the element type
public abstract sealed class ObjectGrowable<E extends @Nullable Object> extends ObjectOwner<E>
        implements ObjectVecLike<E> permits ObjectVec, ObjectArrayVec {
    ObjectGrowable() {}

    ObjectGrowable(@Nullable Object[] array, int len) {
        super(array, len);
    }

    ObjectGrowable(Iterable<E> elements) {
        super(elements);
    }

    /// Grows the storage to hold `needed` elements, or throws and changes nothing. `needed` must exceed the
    /// capacity.
    abstract void grow(long needed);

    @Override
    @Consumes
    public abstract ObjectGrowable<E> move();

    @Override
    public final long capacity() {
        requireLive();
        return array().length;
    }

    @Override
    @EndsBorrows
    public final void push(E value) {
        int end = len;
        if (end >= array().length) { // A moved vec has no room, so only this branch checks for a move.
            grow(len() + 1L);
        }
        array()[end] = value;
        len = end + 1;
        endBorrows();
    }

    @Override
    @EndsBorrows
    public final E pop() {
        Checks.notEmpty(len(), "pop");
        E last = get(len - 1);
        array()[--len] = null;
        endBorrows();
        return last;
    }

    @Override
    @EndsBorrows
    public final void insert(int index, E value) {
        Checks.position(index, len());
        push(value); // Push first: if it throws, such as an ArrayStoreException, nothing has moved.
        System.arraycopy(array(), index, array(), index + 1, len - 1 - index);
        array()[index] = value;
    }

    @Override
    @EndsBorrows
    public final E removeAt(int index) {
        E removed = get(index);
        System.arraycopy(array(), index + 1, array(), index, len - 1 - index);
        pop();
        return removed;
    }

    /// Moves all the elements of `other` to the end of this container, and leaves `other` empty. Ends the
    /// borrows of both.
    ///
    /// @throws IllegalArgumentException if `other` is this container
    @EndsBorrows
    public final void append(@EndsBorrows ObjectVecLike<? extends E> other) {
        Checks.notItself(this, other);
        // A user's implementation may be a view of this container. Clear it before appending, or clear() could
        // remove the appended elements.
        ObjectBox<? extends E> moved = other.toBox();
        makeRoom(Limits.needed(len(), moved.len()));
        try {
            other.clear();
        } finally {
            endBorrows();
        }
        extend(moved);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    @EndsBorrows
    public final void splice(int from, int to, ObjectArrayView<? extends E> source) {
        ObjectSlice<? extends E> lent = source.asSlice();
        ObjectSlice<? extends E> added = lent.array == array() ? lent.detach() : lent;
        Checks.range(from, to, len());
        long newLen = (long) len - (to - from) + added.len;
        makeRoom(newLen);
        System.arraycopy(array(), to, array(), from + added.len, len - to);
        System.arraycopy(added.array, added.offset, array(), from, added.len);
        Arrays.fill(array(), (int) Math.min(newLen, len), len, null);
        len = (int) newLen;
        endBorrows();
    }

    @Override
    @EndsBorrows
    public final void resize(int len, E value) {
        int oldLen = len();
        makeRoom(Limits.arrayLength(len));
        Arrays.fill(array(), Math.min(oldLen, len), Math.max(oldLen, len), len > oldLen ? value : null);
        this.len = len;
        endBorrows();
    }

    @Override
    @EndsBorrows
    public final ObjectVec<E> drain(int from, int to) {
        ObjectVec<E> removed = slice(from, to).toVec();
        splice(from, to, ObjectSlice.<E>empty());
        return removed;
    }

    @Override
    @EndsBorrows
    // Objects.equals is inlined by hand: the equals call inside it is megamorphic (JDK-8015417).
    @SuppressWarnings("ReferenceEquality")
    public final void dedup() {
        dedupBy((kept, next) -> next == kept || (next != null && next.equals(kept)));
    }

    /// Removes each element for which `same` returns true. `same` receives the last element that was kept, and then
    /// the element to test. Takes linear time. If `same` throws, nothing changes.
    @EndsBorrows
    public final void dedupBy(BiPredicate<? super E, ? super E> same) {
        ObjectSlice<E> all = asSlice();
        boolean[] repeats = new boolean[all.len];
        ObjectLoops.of(all, same, "same").markRepeats(all, same, repeats);
        keepWhere(repeats, false);
    }

    /// Removes the elements that pass `test`, and returns them in a new heap vec. Both keep their order. Takes
    /// linear time. If `test` throws, nothing changes.
    ///
    /// @throws StaleBorrowException if `test` changes the length
    @EndsBorrows
    public final ObjectVec<E> extractIf(Predicate<? super E> test) {
        boolean[] passed = mask(test, "test");
        ObjectVec<E> extracted = new ObjectVec<>();
        for (int i = 0; i < passed.length; i++) {
            if (passed[i]) {
                extracted.push(get(i));
            }
        }
        keepWhere(passed, false);
        return extracted;
    }

    @Override
    @EndsBorrows
    public final void retain(Predicate<? super E> keep) {
        keepWhere(mask(keep, "keep"), true);
    }

    /// Returns which elements pass `test`. Callers move elements only afterwards, so no element is lost if `test`
    /// throws or changes the vec.
    private boolean[] mask(Predicate<? super E> test, String name) {
        ObjectSlice<E> all = asSlice();
        boolean[] flags = new boolean[all.len];
        ObjectLoops.of(all, test, name).mask(all, test, flags, 0);
        return flags;
    }

    private void keepWhere(boolean[] flags, boolean wanted) {
        @Nullable Object[] elements = array();
        int kept = 0;
        for (int i = 0; i < flags.length; i++) {
            if (flags[i] == wanted) {
                elements[kept++] = elements[i];
            }
        }
        truncate(kept);
    }

    final void makeRoom(long needed) {
        if (needed > array().length) {
            grow(needed);
        }
    }

    @Override
    final void restore(ObjectBox<E> elements) {
        splice(0, len(), elements);
    }
}
