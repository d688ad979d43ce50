package dev.arraylike;

import dev.arraylike.internal.checks.Checks;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/// The iterator of a cow of references. If the cow copies meanwhile, it goes on in the copy.
final class ObjectCowIterator<E extends @Nullable Object> implements Iterator<E> {
    private final ObjectCow<E> cow;
    private final Watch watch;
    private final Lender firstHolder;
    private final ObjectSlice<E> first;
    private int next;

    ObjectCowIterator(ObjectCow<E> cow) {
        this.cow = cow;
        watch = new Watch(cow);
        firstHolder = cow.holder();
        first = cow.asSlice();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean hasNext() {
        if (cow.holder() != firstHolder || !cow.isLive() || first.isStale()) {
            watch.check("iterator");
        }
        return next < first.len;
    }

    @Override
    public E next() {
        if (!hasNext()) {
            throw Checks.exhausted();
        }
        return cow.get(next++);
    }

    @Override
    public void remove() {
        watch.check("iterator");
        ObjectIterator.requireCurrent(next, 0);
        cow.asList().remove(next - 1); // It refuses.
    }
}
