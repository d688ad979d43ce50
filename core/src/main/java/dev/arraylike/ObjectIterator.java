package dev.arraylike;

import dev.arraylike.internal.checks.Checks;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/// The iterator of a slice or an owner of references. It calls only final methods, so the JIT compiles a loop over it
/// like an indexed loop.
final class ObjectIterator<E extends @Nullable Object> implements Iterator<E> {
    private final ObjectArrayView<E> view;
    private ObjectSlice<E> slice;
    private int next;

    /// The value of `next` just after the last removal. While they are equal, there is no element to remove.
    private int removedAt;

    ObjectIterator(ObjectArrayView<E> view, ObjectSlice<E> slice) {
        this.view = view;
        this.slice = slice;
    }

    @Override
    public boolean hasNext() {
        slice.lender.requireLent(slice.stamp, "iterator");
        return next < slice.len;
    }

    @Override
    public E next() {
        if (!hasNext()) {
            throw Checks.exhausted();
        }
        return slice.get(next++);
    }

    @Override
    public void remove() {
        slice.lender.requireLent(slice.stamp, "iterator");
        requireCurrent(next, removedAt);
        view.asList().remove(next - 1);
        removedAt = --next;
        slice = view.asSlice();
    }

    static void requireCurrent(int next, int removedAt) {
        if (next == removedAt) {
            throw new IllegalStateException("there is no current element; call next() first");
        }
    }
}
