package dev.arraylike.internal.checks;

/// A container's length at one moment, and whether it has changed since.
public interface Borrow {
    /// The length when the borrow began.
    public long len();

    /// Throws if the container has changed. `borrower` is what the message calls the user of this borrow.
    public void check(String borrower);
}
