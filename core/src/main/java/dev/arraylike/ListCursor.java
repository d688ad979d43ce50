package dev.arraylike;

import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/// The iterator of a [ListView]. It survives only the changes that it makes itself.
final class ListCursor<E extends @Nullable Object> implements ListIterator<E> {
    private final List<E> list;
    private final ArrayView<E> view;
    private Watch watch;
    private int next;
    private int lastReturned = -1;

    ListCursor(List<E> list, ArrayView<E> view, int next) {
        this.list = list;
        this.view = view;
        this.next = next;
        watch = new Watch(view);
    }

    @Override
    public boolean hasNext() {
        return nextIndex() < list.size();
    }

    @Override
    public boolean hasPrevious() {
        return nextIndex() > 0;
    }

    @Override
    public int nextIndex() {
        watch.check("iterator");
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
        return list.get(lastReturned);
    }

    @Override
    public E previous() {
        if (!hasPrevious()) {
            throw Checks.exhausted();
        }
        lastReturned = --next;
        return list.get(lastReturned);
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
        watch.check("iterator");
        if (lastReturned < 0) {
            throw new IllegalStateException("there is no current element; call next() or previous() first");
        }
        return lastReturned;
    }

    private void resumeAt(int index) {
        next = index;
        lastReturned = -1;
        watch = new Watch(view);
    }
}
