package dev.arraylike;

import java.io.Serial;

/// Thrown on any use of a handle after `move()` or an `into…` method has taken its elements.
public final class UseAfterMoveException extends IllegalStateException {
    @Serial
    private static final long serialVersionUID = 1;

    /// Creates an exception with the given message.
    public UseAfterMoveException(String message) {
        super(message);
    }
}
