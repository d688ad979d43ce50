package dev.arraylike;

import java.io.Serial;
import java.util.ConcurrentModificationException;

/// Thrown on any use of a slice, iterator or stream whose owner has since been moved or closed, or has completed a
/// call that can change its length or capacity.
public final class StaleBorrowException extends ConcurrentModificationException {
    @Serial
    private static final long serialVersionUID = 1;

    /// Creates an exception with the given message.
    public StaleBorrowException(String message) {
        super(message);
    }
}
