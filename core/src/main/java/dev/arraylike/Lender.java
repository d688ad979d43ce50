package dev.arraylike;

/// The base of every container that lends out its elements. It knows whether the handle is still usable and which
/// borrows are still good.
///
/// It has no public members and cannot be extended. It is public so that Java can infer a common type for containers.
public abstract class Lender {
    private static final int MOVED = 1;
    private static final int CLOSED = 3;

    /// Even while the handle is usable, and a borrow is good while it is what the borrower saw. One `int` for
    /// both keeps a vec at 24 bytes. The price is that a borrow left idle for exactly 2^31 changes passes for
    /// good again; the JVM's own checks still keep it from freed memory.
    private int stamp;

    Lender() {}

    /// The lender of storage that the caller wrapped. It never ends a borrow.
    static final class Caller extends Lender {
        static final Lender INSTANCE = new Caller();
    }

    final boolean isLive() {
        return (stamp & 1) == 0;
    }

    final void requireLive() {
        if (!isLive()) {
            throw useAfterEnd();
        }
    }

    /// Starts a borrow. It writes nothing, so concurrent readers may borrow.
    final int lend() {
        int seen = stamp;
        if ((seen & 1) != 0) {
            throw useAfterEnd();
        }
        return seen;
    }

    final boolean stillLends(int seen) {
        return stamp == seen;
    }

    final void endBorrows() {
        setStamp(stamp + 2);
    }

    final void markMoved() {
        setStamp(MOVED);
    }

    final void markClosed() {
        setStamp(CLOSED);
    }

    private void setStamp(int next) {
        stamp = next;
        if (Trace.ENABLED) {
            Trace.record(this, "this " + name() + " " + lastEvent() + " here");
        }
    }

    /// What `toString` shows for a handle that is no longer usable.
    final String describeEnd() {
        return name() + (stamp == MOVED ? "(moved)" : "(closed)");
    }

    final StaleBorrowException staleBorrow(String borrower) {
        String advice =
                isLive() ? "Borrow it again, or detach() a slice first." : "To keep a slice, detach() it first.";
        String message = "this %s was borrowed before its %s %s. %s".formatted(borrower, name(), lastEvent(), advice);
        return Trace.explain(this, message, StaleBorrowException::new);
    }

    private IllegalStateException useAfterEnd() {
        return stamp == MOVED
                ? Trace.explain(
                        this,
                        "this " + name() + " was moved. Use the owner that took its elements, or copy them instead.",
                        UseAfterMoveException::new)
                : Trace.explain(
                        this,
                        "this " + name() + " was closed. Close it later, or copy what you need first.",
                        UseAfterCloseException::new);
    }

    private String lastEvent() {
        return isLive() ? "changed length or capacity" : stamp == MOVED ? "was moved" : "was closed";
    }

    private String name() {
        return getClass().getSimpleName();
    }
}
