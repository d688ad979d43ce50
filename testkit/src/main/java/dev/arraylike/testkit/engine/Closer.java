package dev.arraylike.testkit.engine;

import java.util.ArrayDeque;
import java.util.Deque;

/// Closes together whatever it was given that is closeable.
public final class Closer implements AutoCloseable {
    private final Deque<AutoCloseable> open = new ArrayDeque<>();

    /// Starts with nothing to close.
    public Closer() {}

    /// Returns `resource`, and closes it later if it is closeable.
    public <T> T add(T resource) {
        if (resource instanceof AutoCloseable closeable) {
            open.push(closeable);
        }
        return resource;
    }

    @Override
    public void close() {
        while (!open.isEmpty()) {
            try {
                open.pop().close();
            } catch (Exception e) {
                throw new AssertionError("close() failed", e);
            }
        }
    }
}
