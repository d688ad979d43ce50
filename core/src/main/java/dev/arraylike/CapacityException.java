package dev.arraylike;

import java.io.Serial;

/// Thrown when a container is full, or a size is more than an array, an `int` or native memory can hold.
public final class CapacityException extends IllegalStateException {
    @Serial
    private static final long serialVersionUID = 1;

    /// Creates an exception with the given message.
    public CapacityException(String message) {
        super(message);
    }
}
