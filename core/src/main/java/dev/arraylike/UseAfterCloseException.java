package dev.arraylike;

import java.io.Serial;

/// Thrown on any use of a handle that has been closed.
public final class UseAfterCloseException extends IllegalStateException {
    @Serial
    private static final long serialVersionUID = 1;

    /// Creates an exception with the given message.
    public UseAfterCloseException(String message) {
        super(message);
    }
}
