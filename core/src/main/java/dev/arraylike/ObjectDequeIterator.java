package dev.arraylike;

import dev.arraylike.internal.checks.Checks;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/// The iterator for an [ObjectDeque], whose elements may wrap around and so are not one slice.
final class ObjectDequeIterator<E extends @Nullable Object> implements Iterator<E> {
    private final ObjectDeque<E> deque;
    private int stamp;
    private int next;
    private int removedAt;

    ObjectDequeIterator(ObjectDeque<E> deque) {
        this.deque = deque;
        stamp = deque.lend();
    }

    @Override
    public boolean hasNext() {
        deque.requireLent(stamp, "iterator");
        return next < deque.vecLen();
    }

    @Override
    public E next() {
        if (!hasNext()) {
            throw Checks.exhausted();
        }
        return deque.get(next++);
    }

    @Override
    public void remove() {
        deque.requireLent(stamp, "iterator");
        ObjectIterator.requireCurrent(next, removedAt);
        deque.removeAt(next - 1);
        removedAt = --next;
        stamp = deque.lend();
    }
}
