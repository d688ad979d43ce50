package dev.arraylike.internal.lists;

import dev.arraylike.internal.checks.Borrow;
import org.jspecify.annotations.Nullable;

/// What a [ListView] reads of its container.
public interface Listed<E extends @Nullable Object> {
    /// The length now.
    public int len();

    /// The element at `index`, boxed.
    E get(int index);

    /// Starts a borrow, or refuses a handle that is no longer usable.
    Borrow borrow();

    /// The container's class, for messages.
    String name();
}
