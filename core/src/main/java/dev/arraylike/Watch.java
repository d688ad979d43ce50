package dev.arraylike;

import dev.arraylike.internal.checks.Borrow;
import dev.arraylike.internal.checks.Checks;

/// Detects a change of length in any [ArrayView]. That includes a user's implementation, which has no stamp to
/// compare.
final class Watch implements Borrow {
    private final ArrayView<?> view;
    private final long len;
    private final Lender lender;
    private final int stamp;

    /// Whether every change of length also changes the stamp. If so, [#check] skips two virtual calls that the JIT
    /// can seldom inline. That almost doubles the speed of iterating over `asList()`.
    private final boolean stampSuffices;

    Watch(ArrayView<?> view) {
        this.view = view;
        len = view.longLen();
        lender = view instanceof Lender own ? own : Lender.Caller.INSTANCE;
        stamp = lender.holder().lend();
        stampSuffices = view instanceof Lender own && own.stampsEveryChange();
    }

    @Override
    public long len() {
        return len;
    }

    @Override
    public void check(String borrower) {
        if (!stampSuffices || !lender.stillLends(stamp)) {
            checkFully(borrower);
        }
    }

    private void checkFully(String borrower) {
        // Look up the holder again: a cow may have copied its elements to a new vec. That vec starts with the
        // stamp that the cow had.
        lender.holder().requireLent(stamp, borrower);
        if (view.longLen() != len) {
            throw new StaleBorrowException("this %s began before its %s changed length from %d to %d. Start it again."
                    .formatted(borrower, Checks.className(view), len, view.longLen()));
        }
    }

    /// The exception for a callback that wrote to the container while `operation` worked on a copy. Writing the
    /// copy back would lose that write.
    static StaleBorrowException overwritten(ArrayView<?> view, String operation) {
        return new StaleBorrowException(
                "this %s was written to while %s() was working on a copy of it. That write was kept, and the copy was dropped."
                        .formatted(Checks.className(view), operation));
    }
}
