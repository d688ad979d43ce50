package dev.arraylike;

import dev.arraylike.internal.checks.Borrow;
/// Notices a change of length in any [ArrayView], including one that is not ours and has no stamp to compare.

final class Watch implements Borrow {
    private final ArrayView<?> view;
    private final long len;
    private final Lender lender;
    private final int stamp;

    /// Whether the stamp counts every change, which spares two calls that the JIT can seldom inline.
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
        // A cow that copies meanwhile gets a new vec, which starts from the stamp that the cow had.
        lender.holder().requireLent(stamp, borrower);
        if (view.longLen() != len) {
            throw new StaleBorrowException("this %s began before its %s changed length from %d to %d. Start it again."
                    .formatted(borrower, view.getClass().getSimpleName(), len, view.longLen()));
        }
    }

    /// The refusal to write a copy back over elements that a callback has written meanwhile.
    static StaleBorrowException overwritten(ArrayView<?> view, String operation) {
        return new StaleBorrowException(
                "this %s was written to while %s() was working on a copy of it. That write was kept, and the copy was dropped."
                        .formatted(view.getClass().getSimpleName(), operation));
    }
}
