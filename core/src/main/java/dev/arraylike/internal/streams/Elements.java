package dev.arraylike.internal.streams;

/// Feeds the elements of a borrow to a consumer of type `C`.
public interface Elements<C> {
    /// Passes the elements in `[from, to)` to `action`, and checks the borrow before each.
    void each(long from, long to, C action);
}
