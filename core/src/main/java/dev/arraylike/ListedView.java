package dev.arraylike;

import dev.arraylike.internal.checks.Borrow;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.lists.Listed;
import org.jspecify.annotations.Nullable;

/// Adapts a container to [Listed], the interface that the list from `asList()` reads.
record ListedView<E extends @Nullable Object>(ArrayView<E> view) implements Listed<E> {
    ListedView {
        view.longLen(); // Throws if the handle is moved, closed or stale.
    }

    @Override
    public int len() {
        return view.len();
    }

    @Override
    public E get(int index) {
        return view.getBoxed(index);
    }

    @Override
    public Borrow borrow() {
        return new Watch(view);
    }

    @Override
    public String name() {
        return Checks.className(view);
    }
}
