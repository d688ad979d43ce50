package dev.arraylike.internal.streams;

/// The elements of a borrow, for consumers of the type `C`.
public interface Elements<C> {
    /// Passes those in `[from, to)` to `action`, and checks the borrow before each.
    void each(long from, long to, C action);
}
