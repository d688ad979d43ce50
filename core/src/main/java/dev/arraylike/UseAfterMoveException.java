package dev.arraylike;

import java.io.Serial;

/// Thrown on any use of a handle whose elements `move()` or an `into…` method has passed on.
public final class UseAfterMoveException extends IllegalStateException {
    @Serial
    private static final long serialVersionUID = 1;

    /// Creates one with the given message.
    public UseAfterMoveException(String message) {
        super(message);
    }
}
