package dev.arraylike.internal.checks;

/// Records a container's length, and detects whether the container has changed since.
public interface Borrow {
    /// The length when the borrow began.
    public long len();

    /// Throws if the container has changed. `borrower` names the holder of this borrow in the message, such as
    /// "iterator".
    public void check(String borrower);
}
