package dev.arraylike.internal.lists;

import dev.arraylike.internal.checks.Borrow;
import org.jspecify.annotations.Nullable;

/// The read operations that a [ListView] needs from its container.
public interface Listed<E extends @Nullable Object> {
    /// The current length.
    public int len();

    /// The element at `index`, boxed.
    E get(int index);

    /// Starts a borrow. Throws if the container was moved or closed, or is stale.
    Borrow borrow();

    /// The name of the container's class, for messages.
    String name();
}
