package dev.arraylike.internal.lists;

import dev.arraylike.internal.checks.Borrow;
import dev.arraylike.internal.checks.Checks;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/// The iterator of a [ListView]. It is a borrow of the container, and survives only the changes made through this
/// iterator.
final class ListCursor<E extends @Nullable Object> implements ListIterator<E> {
    private final List<E> list;
    private final Listed<E> view;
    private final int offset;
    private Borrow borrow;

    /// The size of the list, which is valid for as long as `borrow` is.
    private int size;

    private int next;
    private int lastReturned;

    ListCursor(List<E> list, Listed<E> view, int offset, int next) {
        this.list = list;
        this.view = view;
        this.offset = offset;
        resumeAt(next);
    }

    @Override
    public boolean hasNext() {
        return nextIndex() < size;
    }

    @Override
    public boolean hasPrevious() {
        return nextIndex() > 0;
    }

    @Override
    public int nextIndex() {
        borrow.check("iterator");
        return next;
    }

    @Override
    public int previousIndex() {
        return nextIndex() - 1;
    }

    @Override
    public E next() {
        if (!hasNext()) {
            throw Checks.exhausted();
        }
        lastReturned = next++;
        return view.get(offset + lastReturned);
    }

    @Override
    public E previous() {
        if (!hasPrevious()) {
            throw Checks.exhausted();
        }
        lastReturned = --next;
        return view.get(offset + lastReturned);
    }

    @Override
    public void set(E element) {
        list.set(current(), element);
    }

    @Override
    public void remove() {
        list.remove(current());
        resumeAt(lastReturned);
    }

    @Override
    public void add(E element) {
        list.add(nextIndex(), element);
        resumeAt(next + 1);
    }

    private int current() {
        borrow.check("iterator");
        if (lastReturned < 0) {
            throw new IllegalStateException("there is no current element; call next() or previous() first");
        }
        return lastReturned;
    }

    private void resumeAt(int index) {
        next = index;
        lastReturned = -1;
        borrow = view.borrow();
        size = list.size();
    }
}
